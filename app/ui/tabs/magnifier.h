// The camera's real pixels, enlarged, with a dot on each that the picked triangle covers.
// Pixels are OpenGL's, counted from the bottom left.
#pragma once

#include "math/raster.h"
#include "ui/drawing/gpu_readings.h"
#include "ui/widgets/editor.h"

namespace clipspace {

/// Returns the pixel under the pointer, or else the one that it is centred on.
glm::ivec2 drawMagnifier(const Editor& editor, GpuReadings& gpu, const Rect& rect);

bool canMagnify(const Pipeline& pipeline);
glm::ivec2 magnifiedPixel(const Document& document);

/// Empty where the picked triangle misses the pixel's centre, or is clipped there.
std::optional<Fragment> pickedFragmentAt(const Document& document, const glm::ivec2& pixel);
/// Of what clipping leaves of it, in window coordinates.
std::vector<std::pair<Vec2, Vec2>> edgesOfPickedTriangle(const Document& document);

} // namespace clipspace
