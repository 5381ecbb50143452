#include "figure/view_volume.h"

#include "math/raster.h"

#include <cmath>

namespace clipspace {

std::optional<WorldVolume> WorldVolume::of(const Pipeline& pipeline) {
    const auto worldFromView = inverseOf(pipeline.viewFromWorld);
    const auto viewFromClip = inverseOf(pipeline.glClipFromView());
    if (!worldFromView || !viewFromClip) return std::nullopt;
    return WorldVolume{*worldFromView * *viewFromClip};
}

std::array<Vec4, 4> WorldVolume::face(size_t plane) const {
    const auto axis = static_cast<int>(plane / 2);
    const Vec3 middle = plane % 2 == 0 ? -axisVector(axis) : axisVector(axis);
    const Vec3 a = axisVector((axis + 1) % 3);
    const Vec3 b = axisVector((axis + 2) % 3);
    return {at(middle - a - b), at(middle + a - b), at(middle + a + b), at(middle - a + b)};
}

std::optional<Vec4> WorldVolume::apex() const {
    const Vec3 eye = divided(worldFromGlClip[2]); // The one point whose clip x, y and w are all zero.
    if (!isFinite(eye) || std::abs(worldFromGlClip[2].w) < 1e-12 * std::abs(worldFromGlClip[3].w)) return std::nullopt;
    return asPoint(eye);
}

double depthWorthShowing(const Pipeline& pipeline) {
    const DepthCurve curve(pipeline.glProjection);
    const double n = curve.distanceAt(-1).value_or(0);
    const Mat4 glViewFromWorld = pipeline.glViewFromWorld();
    double farthest = 4 * std::abs(n);
    for (const PlacedObject& object : pipeline.objects) {
        if (!object.mesh || !object.visible) continue;
        const Vec3 middle = divided(glViewFromWorld * (object.worldFromObject * asPoint(object.mesh->bounds.center())));
        if (isFinite(middle)) farthest = std::max(farthest, glm::length(middle));
    }
    const double depth = curve.ndcDepthAt(2 * farthest).value_or(1);
    return depth > -1 && depth < 1 ? depth : 1;
}

} // namespace clipspace
