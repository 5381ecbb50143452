#include "explain/lens_reading.h"

#include "math/number_text.h"
#include "scene/expression.h"

#include <cmath>

namespace clipspace {
namespace {

/// K⁻¹·m·H.
Mat4 inGlTerms(const Mat4& m, Convention convention, const Mat4& ofItsKind) {
    return glm::inverse(clipFromGlClip(convention, ofItsKind)) * m * viewMirror(convention);
}

Mat4 glPerspectiveOf(const Mat4& m, Convention convention) {
    return inGlTerms(m, convention, perspectiveWarp(1, 2));
}

/// After the divide, depth is a + b / distance.
struct DepthRule {
    double a;
    double b;
};

DepthRule depthRuleOf(const Mat4& projection, Convention convention) {
    const double ahead = -viewMirror(convention)[2][2];
    const double wForEachUnit = std::copysign(1.0, projection[2][3] * ahead);
    return {projection[2][2] * ahead / wForEachUnit, projection[3][2] / wForEachUnit};
}

/// The depths of the near and the far plane. Reversed depth is of use only from 0 to 1.
std::pair<double, double> depthsOfPlanes(Convention convention, bool isReversed) {
    const ConventionTraits& traits = traitsOf(convention);
    if (!isReversed) return {traits.ndcNear, traits.ndcFar};
    return traits.ndcNear < traits.ndcFar ? std::pair(1.0, 0.0) : std::pair(0.0, 1.0);
}

/// `lensOf` gives the projection, in this convention, from the matrix that was measured.
std::optional<LensValues> perspectiveValuesOf(const MeasuredMatrix& matrix, Convention convention,
                                              const std::function<Mat4(const Mat4&)>& lensOf) {
    const Mat4 gl = glPerspectiveOf(lensOf(matrix.cells), convention);
    if (gl[2][3] > 0 || !(gl[0][0] * gl[1][1] > 0)) return std::nullopt;

    const ConventionTraits& traits = traitsOf(convention);
    const DepthRule own = depthRuleOf(lensOf(matrix.cells), convention);
    LensValues lens{.convention = convention, .isReversed = own.b * (traits.ndcNear - traits.ndcFar) < 0};
    const std::pair<double, double> depths = depthsOfPlanes(convention, lens.isReversed);
    enum { kLeft, kRight, kBottom, kTop, kNear, kFarGap, kFovy, kAspect };
    const std::vector<Measured> list = matrix.measure([&](const Mat4& m) {
        const Mat4 p = glPerspectiveOf(lensOf(m), convention);
        const DepthRule rule = depthRuleOf(lensOf(m), convention);
        const double n = rule.b / (depths.first - rule.a);
        return std::vector{n * (p[2][0] - 1) / p[0][0],
                           n * (p[2][0] + 1) / p[0][0],
                           n * (p[2][1] - 1) / p[1][1],
                           n * (p[2][1] + 1) / p[1][1],
                           n,
                           (depths.second - rule.a) / rule.b, // One over far, which stays finite.
                           2 * glm::degrees(std::atan(1 / p[1][1])),
                           p[1][1] / p[0][0]};
    });
    if (!(list[kNear].value > 0) || !std::isfinite(list[kNear].value)) return std::nullopt;

    const Measured& gap = list[kFarGap];
    const bool isProduct = !hasFrustumShape(matrix); // Its far hangs on six cells, whose errors may well pull one way.
    lens.isInfinite = gap.value <= (isProduct ? 2 : 1) * gap.doubt;
    double f = Measured{1 / gap.value, 1 / gap.value - 1 / (gap.value + gap.doubt)}.shortest();
    if (lens.isInfinite) f = roundStep(std::min(1 / (std::max(gap.value, 0.0) + 2 * gap.doubt), kLargestNumber));
    const double n = list[kNear].shortest() > 0 ? list[kNear].shortest() : roundedToDigits(list[kNear].value, 1);
    lens.volume = {
        list[kLeft].shortest(), list[kRight].shortest(), list[kBottom].shortest(), list[kTop].shortest(), n, f};
    lens.fovy = list[kFovy].shortest();
    lens.aspect = list[kAspect].shortest();
    lens.isCentred = std::abs(gl[2][0]) + std::abs(gl[2][1]) < 1e-7;
    return lens;
}

/// The P of P·V, less whatever the product has that a centred perspective cannot give.
Mat4 lensInProduct(const Mat4& product, Convention convention) {
    const Mat4 rest = product * glm::inverse(viewInProduct(product, convention));
    const Mat4 lens =
        fromRows({rest[0][0], 0, 0, 0}, {0, rest[1][1], 0, 0}, {0, 0, rest[2][2], rest[3][2]}, {0, 0, rest[2][3], 0});
    return lens / std::abs(rest[2][3]);
}

} // namespace

bool hasFrustumShape(const MeasuredMatrix& matrix) {
    constexpr double kNoise = 1e-6;
    constexpr std::array<size_t, 8> kZeros{1, 3, 4, 7, 8, 9, 12, 13};
    const auto isZero = [&](size_t cell) { return std::abs(cellOf(matrix.cells, cell)) <= kNoise; };
    return allOf(kZeros, isZero) && std::abs(std::abs(matrix.at(3, 2).value) - 1) <= kNoise;
}

bool hasOrthoShape(const MeasuredMatrix& matrix) {
    constexpr std::array<size_t, 6> kZeros{1, 2, 4, 6, 8, 9};
    return allOf(kZeros, [&](size_t cell) { return cellOf(matrix.cells, cell) == 0; });
}

std::optional<LensValues> frustumValuesOf(const MeasuredMatrix& matrix, Convention convention) {
    return perspectiveValuesOf(matrix, convention, [](const Mat4& m) { return m; });
}

// The top two rows of P·V are the camera's right and up, scaled, and the bottom row is its forward.
Mat4 viewInProduct(const Mat4& product, Convention convention) {
    const Mat4 gl = glPerspectiveOf(product, convention) * viewMirror(convention);
    const auto unitRow = [&](int row) { return rowOf(gl, row) / glm::length(Vec3(rowOf(gl, row))); };
    return viewMirror(convention) * fromRows(unitRow(0), unitRow(1), -unitRow(3), {0, 0, 0, 1});
}

std::optional<LensValues> productsLensOf(const MeasuredMatrix& matrix, Convention convention) {
    const std::vector<Measured> departures = matrix.measure([](const Mat4& m) {
        const Vec3 right = glm::normalize(Vec3(rowOf(m, 0)));
        const Vec3 up = glm::normalize(Vec3(rowOf(m, 1)));
        const Vec3 forward(rowOf(m, 3));
        const Vec3 twist = glm::cross(Vec3(rowOf(m, 2)), forward);
        return std::vector{glm::length(forward) - 1,
                           glm::dot(right, up),
                           glm::dot(right, forward),
                           glm::dot(up, forward),
                           twist.x,
                           twist.y,
                           twist.z};
    });
    if (!allOf(departures, [](const Measured& departure) { return departure.mayBe(0); })) return std::nullopt;
    if (!(glm::determinant(viewInProduct(matrix.cells, convention)) > 0)) return std::nullopt;
    return perspectiveValuesOf(matrix, convention, [&](const Mat4& m) { return lensInProduct(m, convention); });
}

LensValues orthoValuesOf(const MeasuredMatrix& matrix, Convention convention) {
    const std::vector<Measured> list = matrix.measure([&](const Mat4& m) {
        // Its bottom row is exact, and the convention's K would carry a nudge of it into the depths.
        const Mat4 gl = inGlTerms(fromRows(rowOf(m, 0), rowOf(m, 1), rowOf(m, 2), {0, 0, 0, 1}), convention, kIdentity);
        const auto goesTo = [&](int axis, double ndc) { return (ndc - gl[3][axis]) / gl[axis][axis]; };
        return std::vector{goesTo(0, -1), goesTo(0, 1), goesTo(1, -1), goesTo(1, 1), -goesTo(2, -1), -goesTo(2, 1)};
    });
    return {.convention = convention,
            .volume = {list[0].shortest(), list[1].shortest(), list[2].shortest(), list[3].shortest(),
                       list[4].shortest(), list[5].shortest()}};
}

} // namespace clipspace
