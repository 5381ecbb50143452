// What the rasteriser does to one triangle, and what a depth buffer can tell apart.
#pragma once

#include "math/matrix.h"

#include <array>

namespace clipspace {

struct Fragment {
    Vec3 weights;       ///< Of the three corners, with perspective correction.
    Vec3 screenWeights; ///< Without it.
    double ndcDepth = 0;
    double w = 1;
};

/// The fragment that a triangle in OpenGL's clip coordinates leaves at a point of NDC, if it covers that point.
/// The triangle may pass behind the eye. The near and far planes are not tested.
std::optional<Fragment> fragmentAt(const std::array<Vec4, 3>& triangle, const Vec2& ndc);

/// Depth along the view direction, read from any projection matrix in OpenGL's convention.
class DepthCurve {
public:
    explicit DepthCurve(const Mat4& glProjection);

    /// Empty where the matrix sends no point of the axis there.
    std::optional<double> distanceAt(double ndcDepth) const;
    std::optional<double> ndcDepthAt(double distance) const;

    /// How far apart two surfaces at this distance must be to differ by one step of the buffer.
    /// `range` is the width of the depth range.
    std::optional<double> stepAt(double distance, int bits, double range) const;

private:
    double a_, b_, c_, d_; // NDC z = (a·distance + b) / (c·distance + d)
};

} // namespace clipspace
