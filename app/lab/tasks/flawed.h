// The mistakes that several tasks share.
#pragma once

#include "lab/tasks/flaws.h"
#include "lab/tasks/numbers.h"
#include "math/convention.h"

#include <array>
#include <vector>

namespace clipspace {

/// The angle in degrees that the code really turns by.
double flawedAngle(double angle, const Flaws& flaws);

/// a·b, or a·b·c, in whatever order and by whatever product the flaws have.
Mat4 flawedProduct(const Mat4& a, const Mat4& b, const Flaws& flaws);
Mat4 flawedProduct(const Mat4& a, const Mat4& b, const Mat4& c, const Flaws& flaws);

/// A translation written into a matrix of zeros.
Mat4 translationFromZeros(const Vec3& offset);
Mat4 flawedTranslation(const Vec3& offset, const Flaws& flaws);

/// Makes, in order, the mistakes that change cells of a finished matrix.
Numbers withFlawedCells(Mat4 m, const Flaws& flaws);
/// The same for a projection, where LeftHanded is one of those.
Numbers withFlawedProjectionCells(Mat4 m, Convention convention, const Flaws& flaws);

/// The places of three factors A·B·C, from left to right, in the order that the flaws write them.
std::array<size_t, 3> flawedOrderOfThree(const Flaws& flaws);

/// ElementwiseProduct, in either or both products of three factors.
std::vector<Flaw> elementwiseProductsOfThree();

/// RoughPi, for each value that people type.
std::vector<Flaw> roughPis();

/// WrongOrder, in each of the five other orders of three factors.
std::vector<Flaw> wrongOrdersOfThree();

/// One list of flaws, made of several.
std::vector<Flaw> allFlawsOf(std::initializer_list<std::vector<Flaw>> lists);

} // namespace clipspace
