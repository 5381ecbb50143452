#include "math/raster.h"

#include <cmath>

namespace clipspace {
namespace {

std::optional<double> finite(double value) {
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

} // namespace

std::optional<Fragment> fragmentAt(const std::array<Vec4, 3>& triangle, const Vec2& ndc) {
    // Seen from the sample, the weights are the areas of the three triangles opposite the corners. Leaving out the
    // divide gives the weights in clip space, which are the perspective-correct ones.
    const Vec2 a = Vec2(triangle[0]) - ndc * triangle[0].w;
    const Vec2 b = Vec2(triangle[1]) - ndc * triangle[1].w;
    const Vec2 c = Vec2(triangle[2]) - ndc * triangle[2].w;
    const Vec3 areas(b.x * c.y - b.y * c.x, c.x * a.y - c.y * a.x, a.x * b.y - a.y * b.x);
    const Vec3 weights = areas / (areas.x + areas.y + areas.z);
    if (!isFinite(weights) || weights.x < 0 || weights.y < 0 || weights.z < 0) return std::nullopt;

    const Vec4 clip = weights.x * triangle[0] + weights.y * triangle[1] + weights.z * triangle[2];
    if (clip.w <= 0) return std::nullopt;
    return Fragment{weights, weights * Vec3(triangle[0].w, triangle[1].w, triangle[2].w) / clip.w, clip.z / clip.w,
                    clip.w};
}

DepthCurve::DepthCurve(const Mat4& glProjection)
    : a_(-glProjection[2][2]), b_(glProjection[3][2]), c_(-glProjection[2][3]), d_(glProjection[3][3]) {}

std::optional<double> DepthCurve::distanceAt(double ndcDepth) const {
    return finite((ndcDepth * d_ - b_) / (a_ - ndcDepth * c_));
}

std::optional<double> DepthCurve::ndcDepthAt(double distance) const {
    return finite((a_ * distance + b_) / (c_ * distance + d_));
}

std::optional<double> DepthCurve::stepAt(double distance, int bits, double range) const {
    const double w = c_ * distance + d_;
    const double slope = (a_ * d_ - b_ * c_) / (w * w) * range / 2;
    return finite(1 / (std::abs(slope) * (std::ldexp(1.0, bits) - 1)));
}

} // namespace clipspace
