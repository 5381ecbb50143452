// The large areas behind the panels. They are cleared or blitted, which a software renderer does far faster than it
// draws them.
#pragma once

#include "gl/render_target.h"
#include "ui/drawing/easel.h"

namespace clipspace {

class Backdrops {
public:
    void fill(const Rect& rect, const Color& color) { waiting_.push_back({.rect = rect, .color = color}); }
    /// The picture need not have been drawn yet.
    void show(const Rect& rect, const RenderTarget& picture) {
        waiting_.push_back({.rect = rect, .picture = &picture});
    }
    /// Lays them down in order, and forgets them.
    void layOn(const Surface& surface);

private:
    struct Backdrop {
        Rect rect;
        Color color{0};
        const RenderTarget* picture = nullptr;
    };

    std::vector<Backdrop> waiting_;
};

} // namespace clipspace
