// Finds the vertex under the pointer, on the exact mesh.
#pragma once

#include "figure/figure.h"

namespace clipspace {

/// `reach` is how far from the pointer a vertex may lie when no face is hit, in pixels.
std::optional<Pick> pickInObserver(const Pipeline& pipeline, const Figure& figure, const Vec2& pixel, double reach);

/// `pixel` is in OpenGL's window coordinates.
std::optional<Pick> pickInCamera(const Pipeline& pipeline, const Vec2& pixel, double reach);

} // namespace clipspace
