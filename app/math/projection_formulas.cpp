#include "math/projection_formulas.h"

namespace clipspace {
namespace {

/// The two cells that make the depth: clip z = scale · z + offset.
struct DepthCells {
    Formula scale;
    Formula offset;
};

bool depthStartsAtZero(const Step& step) {
    return traitsOf(step.convention).ndcNear == 0;
}

DepthCells perspectiveDepth(const Step& step, const Formula& n, const Formula& f) {
    if (depthStartsAtZero(step)) return {-f / (f - n), -f * n / (f - n)};
    return {-(f + n) / (f - n), -2 * f * n / (f - n)};
}

DepthCells orthoDepth(const Step& step, const Formula& n, const Formula& f) {
    if (depthStartsAtZero(step)) return {-1 / (f - n), -n / (f - n)};
    return {-2 / (f - n), -(f + n) / (f - n)};
}

/// A y that points down negates the second row, and a camera that looks down +z the third column.
MatrixFormula withSignsOf(Convention convention, MatrixFormula formula) {
    const ConventionTraits& traits = traitsOf(convention);
    for (size_t i = 0; i < 4; ++i) {
        if (traits.ndcYDown) formula.at(1, i) = -formula.at(1, i);
        if (traits.handedness == Handedness::Left) formula.at(i, 2) = -formula.at(i, 2);
    }
    return formula;
}

/// Marschner and Shirley write n and f as the planes' z values, which are negative.
Step withSignedPlanes(Step step) {
    step.values[step.kind->fieldNamed("near")] *= -1;
    step.values[step.kind->fieldNamed("far")] *= -1;
    return step;
}

// clang-format off
MatrixFormula shirleyPerspective(const Step& step) {
    const auto [fovy, a, n, f] = fieldSymbols<4>(withSignedPlanes(step));
    return {.symbols = {fovy, a, n, f},
            .cells = {-1 / (a * tan(fovy / 2)), 0,                  0,                 0,
                      0,                        -1 / tan(fovy / 2), 0,                 0,
                      0,                        0,                  (f + n) / (n - f), 2 * f * n / (f - n),
                      0,                        0,                  1,                 0}};
}

MatrixFormula shirleyFrustum(const Step& step) {
    const auto [l, r, b, t, n, f] = fieldSymbols<6>(withSignedPlanes(step));
    return {.symbols = {l, r, b, t, n, f},
            .cells = {2 * n / (r - l), 0,               (l + r) / (l - r), 0,
                      0,               2 * n / (t - b), (b + t) / (b - t), 0,
                      0,               0,               (f + n) / (n - f), 2 * f * n / (f - n),
                      0,               0,               1,                 0}};
}

MatrixFormula shirleyOrtho(const Step& step) {
    const auto [l, r, b, t, n, f] = fieldSymbols<6>(withSignedPlanes(step));
    return {.symbols = {l, r, b, t, n, f},
            .cells = {2 / (r - l), 0,           0,           -(r + l) / (r - l),
                      0,           2 / (t - b), 0,           -(t + b) / (t - b),
                      0,           0,           2 / (n - f), -(n + f) / (n - f),
                      0,           0,           0,           1}};
}

} // namespace

MatrixFormula perspectiveFormula(const Step& step) {
    if (step.convention == Convention::Shirley) return shirleyPerspective(step);
    const auto [fovy, a, n, f] = fieldSymbols<4>(step);
    const DepthCells depth = perspectiveDepth(step, n, f);
    return withSignsOf(step.convention,
                       {.symbols = {fovy, a, n, f},
                        .cells = {1 / (a * tan(fovy / 2)), 0,                 0,           0,
                                  0,                       1 / tan(fovy / 2), 0,           0,
                                  0,                       0,                 depth.scale, depth.offset,
                                  0,                       0,                 -1,          0}});
}

MatrixFormula frustumFormula(const Step& step) {
    if (step.convention == Convention::Shirley) return shirleyFrustum(step);
    const auto [l, r, b, t, n, f] = fieldSymbols<6>(step);
    const DepthCells depth = perspectiveDepth(step, n, f);
    return withSignsOf(step.convention,
                       {.symbols = {l, r, b, t, n, f},
                        .cells = {2 * n / (r - l), 0,               (r + l) / (r - l), 0,
                                  0,               2 * n / (t - b), (t + b) / (t - b), 0,
                                  0,               0,               depth.scale,       depth.offset,
                                  0,               0,               -1,                0}});
}

MatrixFormula orthoFormula(const Step& step) {
    if (step.convention == Convention::Shirley) return shirleyOrtho(step);
    const auto [l, r, b, t, n, f] = fieldSymbols<6>(step);
    const DepthCells depth = orthoDepth(step, n, f);
    return withSignsOf(step.convention,
                       {.symbols = {l, r, b, t, n, f},
                        .cells = {2 / (r - l), 0,           0,           -(r + l) / (r - l),
                                  0,           2 / (t - b), 0,           -(t + b) / (t - b),
                                  0,           0,           depth.scale, depth.offset,
                                  0,           0,           0,           1}});
}

MatrixFormula warpFormula(const Step& step) {
    const auto [n, f] = fieldSymbols<2>(step);
    return {.symbols = {n, f},
            .cells = {n, 0, 0,     0,
                      0, n, 0,     0,
                      0, 0, n + f, n * f,
                      0, 0, -1,    0}};
}
// clang-format on

} // namespace clipspace
