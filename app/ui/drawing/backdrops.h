// The large areas behind the panels. They are cleared or copied, which a software renderer does far faster than it
// draws Dear ImGui's triangles.
#pragma once

#include "gl/render_target.h"
#include "ui/drawing/rect.h"

namespace clipspace {

struct Backdrop {
    Rect rect;
    Color color{0};
    const RenderTarget* picture = nullptr; ///< In place of the colour.
};

class Backdrops {
public:
    void fill(const Rect& rect, const Color& color) { waiting_.push_back({.rect = rect.rounded(), .color = color}); }
    /// The picture need not have been drawn yet.
    void show(const Rect& rect, const RenderTarget& picture) {
        waiting_.push_back({.rect = rect.rounded(), .picture = &picture});
    }
    /// This frame's, from the back to the front.
    std::vector<Backdrop> take() { return std::exchange(waiting_, {}); }

private:
    std::vector<Backdrop> waiting_;
};

} // namespace clipspace
