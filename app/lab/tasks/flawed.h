#pragma once

// The mistakes that several tasks share.

#include "lab/tasks/mistake.h"
#include "lab/tasks/numbers.h"

namespace clipspace {

/// The angle in degrees that the code really turns by.
double flawedAngle(double angle, const Flaws& flaws);

/// The product of the factors. WrongOrder's ways are their other orders.
Mat4 flawedProduct(const std::vector<Mat4>& factors, const Flaws& flaws);

/// A translation written into a matrix of zeros.
Mat4 translationFromZeros(const Vec3& offset);

/// Makes, in order, the mistakes that change cells of a finished matrix. ZeroStart's first way is one of them.
Numbers withFlawedCells(Mat4 m, const Flaws& flaws, bool isProjection = false);

} // namespace clipspace
