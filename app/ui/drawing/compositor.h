// Puts a frame together from its backdrops and Dear ImGui's triangles. It keeps the last frame and draws only where
// the new one differs, since in software the panels would otherwise take longer than the scene.
#pragma once

#include "gl/program.h"
#include "ui/drawing/backdrops.h"
#include "ui/drawing/damage.h"
#include "ui/drawing/easel.h"

namespace clipspace {

class Compositor {
public:
    /// Fills the whole surface. `drawing` is of no use afterwards.
    void compose(const std::vector<Backdrop>& backdrops, ImDrawData& drawing, const Surface& surface);

private:
    void layDown(const Backdrop& backdrop, const Rect& area);
    void copyPicture(const RenderTarget& picture, const Rect& rect);

    /// Its top row comes first, as a window's does. A software renderer then has only memory to copy.
    RenderTarget frame_;
    Damage damage_;
    LazyProgram copy_{"picture.vert", "copy.frag"};
    VertexArray emptyArray_;
};

} // namespace clipspace
