// How other APIs and one textbook differ from OpenGL. Each projection is K · (OpenGL's) · H.
#pragma once

#include "math/transforms.h"

#include <array>
#include <string_view>

namespace clipspace {

enum class Convention { OpenGL, Direct3D, Vulkan, WebGPU, Shirley };

/// As scene files spell them, in the enum's order.
inline constexpr std::array<std::string_view, 5> kConventionKeys{"opengl", "direct3d", "vulkan", "webgpu", "shirley"};

struct ConventionTraits {
    std::string_view title;
    std::string_view summary;
    Handedness handedness = Handedness::Right;
    double ndcNear = -1, ndcFar = 1;
    bool ndcYDown = false;
    bool windowYDown = false;
    bool rowVectors = false;
};

const ConventionTraits& traitsOf(Convention convention);
std::string_view keyOf(Convention convention);

/// H: mirrors z where the camera looks down +z. It is its own inverse.
Mat4 viewMirror(Convention convention);

/// K: takes OpenGL's clip coordinates to the convention's.
Mat4 clipFromGlClip(Convention convention, const Mat4& glProjection);

Mat4 projectionIn(Convention convention, const Mat4& glProjection);
Mat4 viewportMatrixIn(Convention convention, const Viewport& viewport);

/// The same rectangle as glViewport takes it: measured from the bottom of the window.
Viewport asGlViewport(Convention convention, Viewport viewport, double windowHeight);

/// Takes the convention's window x and y to OpenGL's, and leaves depth alone.
Mat4 glWindowFromWindow(Convention convention, double windowHeight);

} // namespace clipspace
