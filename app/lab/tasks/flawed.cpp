#include "lab/tasks/flawed.h"

#include "math/convention.h"
#include "math/transforms.h"

#include <array>
#include <numbers>
#include <utility>

namespace clipspace {
namespace {

Mat4 withTranslationInBottomRow(Mat4 m) {
    for (int i = 0; i < 3; ++i) std::swap(m[3][i], m[i][3]);
    return m;
}

Mat4 withCorner(Mat4 m, double value) {
    m[3][3] = value;
    return m;
}

Mat4 withTranslationNegated(Mat4 m) {
    m[3] *= Vec4(-1, -1, -1, 1);
    return m;
}

Mat4 withWrongSignInW(Mat4 m, Convention convention) {
    m[2][3] = -projectionIn(convention, perspectiveWarp(1, 2))[2][3];
    return m;
}

Mat4 productOf(const Mat4& a, const Mat4& b, bool isElementwise) {
    return isElementwise ? glm::matrixCompMult(a, b) : a * b;
}

Mat4 withDepthFromZero(const Mat4& m) {
    return translation({0, 0, 0.5}) * scaling({1, 1, 0.5}) * m;
}

Mat4 lookingDownPlusZ(Mat4 projection, const Flaw& flaw) {
    projection[2] *= contains(flaw.ways, Way::OffCentreCellsKept) ? Vec4(1, 1, -1, -1) : Vec4(-1);
    return projection;
}

Mat4 withFlawedCell(const Mat4& m, const Flaw& flaw) {
    switch (flaw.mistake) {
    case Mistake::Transposed: return glm::transpose(m);
    case Mistake::TranslationInBottomRow: return withTranslationInBottomRow(m);
    case Mistake::ZeroStart: return flaw.ways.empty() ? withCorner(m, 0) : m;
    case Mistake::TranslationSign: return withTranslationNegated(m);
    case Mistake::CornerLeftOne: return withCorner(m, 1);
    case Mistake::DepthZeroToOne: return withDepthFromZero(m);
    default: return m;
    }
}

} // namespace

double flawedAngle(double angle, const Flaws& flaws) {
    if (flaws.has(Mistake::DegreesAsRadians)) angle = glm::degrees(angle);
    if (const Flaw* rough = flaws.find(Mistake::RoughPi)) angle *= rough->value / std::numbers::pi;
    return flaws.has(Mistake::OppositeRotation) ? -angle : angle;
}

Mat4 flawedProduct(const Mat4& a, const Mat4& b, const Flaws& flaws) {
    const bool isElementwise = flaws.has(Mistake::ElementwiseProduct);
    return flaws.has(Mistake::WrongOrder) ? productOf(b, a, isElementwise) : productOf(a, b, isElementwise);
}

std::array<size_t, 3> flawedOrderOfThree(const Flaws& flaws) {
    if (flaws.has(Mistake::WrongOrder, Way::OrderACB)) return {0, 2, 1};
    if (flaws.has(Mistake::WrongOrder, Way::OrderBAC)) return {1, 0, 2};
    if (flaws.has(Mistake::WrongOrder, Way::OrderBCA)) return {1, 2, 0};
    if (flaws.has(Mistake::WrongOrder, Way::OrderCAB)) return {2, 0, 1};
    if (flaws.has(Mistake::WrongOrder, Way::OrderCBA)) return {2, 1, 0};
    return {0, 1, 2};
}

Mat4 flawedProduct(const Mat4& a, const Mat4& b, const Mat4& c, const Flaws& flaws) {
    const std::array factors{a, b, c};
    const auto [left, middle, right] = flawedOrderOfThree(flaws);
    const auto isElementwiseUnless = [&](Way way) {
        return flaws.has(Mistake::ElementwiseProduct) && !flaws.has(Mistake::ElementwiseProduct, way);
    };
    const Mat4 firstProduct = productOf(factors[left], factors[middle], isElementwiseUnless(Way::OnlyInSecondProduct));
    return productOf(firstProduct, factors[right], isElementwiseUnless(Way::OnlyInFirstProduct));
}

Mat4 translationFromZeros(const Vec3& offset) {
    return translation(offset) - kIdentity;
}

Mat4 flawedTranslation(const Vec3& offset, const Flaws& flaws) {
    return flaws.has(Mistake::ZeroStart, Way::TranslationFromZeros) ? translationFromZeros(offset)
                                                                    : translation(offset);
}

Numbers withFlawedCells(Mat4 m, const Flaws& flaws) {
    for (const Flaw& flaw : flaws.list) m = withFlawedCell(m, flaw);
    return numbersOf(m);
}

Numbers withFlawedProjectionCells(Mat4 m, Convention convention, const Flaws& flaws) {
    for (const Flaw& flaw : flaws.list) {
        switch (flaw.mistake) {
        case Mistake::LeftHanded: m = lookingDownPlusZ(m, flaw); break;
        case Mistake::WSign: m = withWrongSignInW(m, convention); break;
        default: m = withFlawedCell(m, flaw);
        }
    }
    return numbersOf(m);
}

std::vector<Flaw> elementwiseProductsOfThree() {
    return {{Mistake::ElementwiseProduct},
            {Mistake::ElementwiseProduct, {Way::OnlyInFirstProduct}},
            {Mistake::ElementwiseProduct, {Way::OnlyInSecondProduct}}};
}

std::vector<Flaw> roughPis() {
    std::vector<Flaw> flaws;
    const auto add = [&](double pi) { flaws.push_back({.mistake = Mistake::RoughPi, .value = pi}); };
    for (const double pi : {3.14, 3.1, 3.0, 3.141, 3.142, 3.1415, 3.1416, 22.0 / 7}) add(pi);
    for (const double radiansInDegree : {0.017, 0.0174, 0.0175}) add(180 * radiansInDegree);
    for (const double degreesInRadian : {57.0, 57.29, 57.3}) add(180 / degreesInRadian);
    return flaws;
}

std::vector<Flaw> wrongOrdersOfThree() {
    std::vector<Flaw> flaws;
    for (const Way order : {Way::OrderACB, Way::OrderBAC, Way::OrderBCA, Way::OrderCAB, Way::OrderCBA}) {
        flaws.push_back({Mistake::WrongOrder, {order}});
    }
    return flaws;
}

std::vector<Flaw> allFlawsOf(std::initializer_list<std::vector<Flaw>> lists) {
    std::vector<Flaw> all;
    for (const std::vector<Flaw>& list : lists) append(all, list);
    return all;
}

} // namespace clipspace
