// Numbers as people read them. None of these ever writes "-0".
#pragma once

#include "math/matrix.h"

#include <string>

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

} // namespace clipspace
