// Where the explained window lies on the screen. Its pixels are OpenGL's, counted from the bottom left.
#pragma once

#include "math/transforms.h"
#include "ui/drawing/rect.h"

namespace clipspace {

struct WindowFrame {
    Rect rect;
    Vec2 window;

    double zoom() const { return rect.width() / window.x; }
    Point screenOf(const Vec2& pixel) const {
        constexpr double kFarthestDrawn = 50; // In windows. Much farther, a float would overflow.
        const Point share(glm::clamp(pixel / window, -kFarthestDrawn, kFarthestDrawn));
        return rect.bottomLeft() + share * rect.size() * Point(1, -1);
    }
    Vec2 pixelOf(const Point& screen) const {
        return Vec2((screen - rect.bottomLeft()) / rect.size()) * window * Vec2(1, -1);
    }
    Rect rectOf(const Viewport& viewport) const {
        return {screenOf({viewport.x, viewport.y + viewport.height}),
                screenOf({viewport.x + viewport.width, viewport.y})};
    }
};

} // namespace clipspace
