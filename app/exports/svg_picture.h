// The two views as vectors. Neither needs OpenGL.
#pragma once

#include "figure/palette.h"
#include "scene/view_state.h"
#include "slides/sheet.h"

#include <string>

namespace clipspace {

struct SvgOptions {
    glm::ivec2 size;
    const Palette& palette;
    bool transparent = false;
    float scale = 1; ///< Of text and lines.
    bool captioned = true;
    std::string title = {};
};

// These throw InputError for what vectors cannot show.
std::string observerSvg(const Pipeline& pipeline, const ViewState& view, const SvgOptions& options);
std::string cameraSvg(const Pipeline& pipeline, const ViewState& view, const SvgOptions& options);

// The same views for a slide. They leave out what a sheet cannot hold: textures, and the picture on the near plane.
Sheet observerSheet(const Pipeline& pipeline, const ViewState& view, const Vec2& size, const Stationery& stationery);
Sheet cameraSheet(const Pipeline& pipeline, const Vec2& size, const Stationery& stationery);

} // namespace clipspace
