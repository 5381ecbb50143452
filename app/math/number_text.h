// Numbers as people read them. None of these ever writes "-0".
#pragma once

#include "math/matrix.h"

namespace clipspace {

/// Exactly `decimals` decimals, for columns. Very large values get an exponent.
std::string fixedText(double value, int decimals);

/// Up to `digits` significant digits, for sentences.
std::string shortText(double value, int digits = 4);

/// The shortest text that reads back as the same double.
std::string exactText(double value);

/// "(1, 2.5, 3)"
std::string tupleText(const Vec3& v);

/// The nearest value with that many decimals.
double roundedTo(double value, int decimals);

/// The nearest value with that many significant digits.
double roundedToDigits(double value, int digits);

/// Whether that many decimals show it exactly, so that it may follow "=" and needs no "≈".
bool showsExactly(double value, int decimals);

/// The power of ten of its first digit: 2 for 340, and −1 for 0.5.
int orderOfMagnitude(double value);

/// 1, 2 or 5 times a power of ten, and no more than `limit`.
double roundStep(double limit);

} // namespace clipspace
