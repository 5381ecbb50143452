// Models as flat shapes: what the shaders do to them, done on the CPU.
#pragma once

#include "figure/depth_order.h"

#include <optional>
#include <span>
#include <vector>

namespace clipspace {

struct ModelPage {
    Mat4 clipFromDisplay; ///< NDC then fills the page.
    Vec2 size;
    Figure::Clipped clipped;
    RenderOptions render;
    float lineWidth = 1;
    std::optional<bool> keptWinding = {}; ///< With culling, whether it is the counter-clockwise faces that stay.
};

/// Throws InputError past the limit for a vector picture.
std::vector<Shape> shapesOf(std::span<const Figure::Model> models, const ModelPage& page);

} // namespace clipspace
