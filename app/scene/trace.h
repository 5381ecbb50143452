// One point, carried through every space.
#pragma once

#include "math/clipping.h"
#include "scene/pipeline.h"

namespace clipspace {

/// All in the scene's convention, except `glClip`.
struct Trace {
    Vec4 object{0}, world{0}, view{0}, clip{0};
    std::optional<Vec3> ndc, window; ///< Empty where w = 0.
    Vec4 glClip{0};
    std::vector<size_t> outside; ///< Indices of kClipPlaneNames.

    /// NDC and window coordinates come with w = 1.
    std::optional<Vec4> in(Space space) const;
};

/// Without an object, the point is in the world already.
Trace trace(const Pipeline& pipeline, const PlacedObject* object, const Vec4& point);

/// How far in front of the eye the point is, measured along the view direction.
double distanceAlongView(const Pipeline& pipeline, const Trace& traced);

/// The names of the planes that it is outside.
std::vector<std::string> namesOfPlanesOutside(const Trace& traced);

/// The triangle's way through the six planes, in OpenGL's clip coordinates.
std::array<ClipPolygon, 7> clipTriangle(const Pipeline& pipeline, const PlacedObject& object, size_t triangle);

/// Whether single precision explains the difference between the GPU's gl_Position and the trace.
bool gpuAgrees(const Pipeline& pipeline, const PlacedObject* object, const Vec4& point, const Vec4& gpuClip);

/// What the plain shader is given. Far from the origin, a float has too few digits for the true matrices, so the
/// object and the camera are first moved near the origin together. P·V·M is the same.
struct Uniforms {
    Mat4 model, view, projection;
};
Uniforms uniformsFor(const Pipeline& pipeline, const Mat4& worldFromObject, const Vec3& meshOffset);

/// What is taken off a mesh's positions before they become floats. Zero, unless it is far from its own origin.
Vec3 uploadOffset(const Mesh* mesh);

/// The pipeline of the left (−1) or right (+1) eye. It holds no objects.
Pipeline eyePipeline(const Pipeline& pipeline, int side);

} // namespace clipspace
