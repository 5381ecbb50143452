#pragma once

#include "scene/pipeline.h"

namespace clipspace {

/// The camera's frustum in the world. It is read from the matrices alone, so it is right for any that a user types.
struct WorldVolume {
    Mat4 worldFromGlClip;

    /// Empty where P·V is singular.
    static std::optional<WorldVolume> of(const Pipeline& pipeline);

    Vec4 at(const Vec3& glNdc) const { return worldFromGlClip * asPoint(glNdc); }

    /// Counter-clockwise from the bottom left.
    std::array<Vec4, 4> section(double glNdcDepth) const {
        return {at({-1, -1, glNdcDepth}), at({1, -1, glNdcDepth}), at({1, 1, glNdcDepth}), at({-1, 1, glNdcDepth})};
    }

    /// On one of the six planes, numbered as in kClipPlaneNames.
    std::array<Vec4, 4> face(size_t plane) const;

    /// Where the projectors meet. Empty where they are parallel.
    std::optional<Vec4> apex() const;
};

/// The NDC depth of the far plane, or of a nearer section where the far plane lies far beyond every model.
double depthWorthShowing(const Pipeline& pipeline);

} // namespace clipspace
