#pragma once

// The two views as vectors. Neither needs OpenGL.

#include "figure/palette.h"
#include "scene/view_state.h"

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

} // namespace clipspace
