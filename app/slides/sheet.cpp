#include "slides/sheet.h"

#include "figure/label_placer.h"
#include "figure/palette.h"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace clipspace {

void Sheet::arrow(std::vector<Vec2> points, const Color& color, double width, double headLength, bool isDashed) {
    const Vec2 tip = points.back();
    while (points.size() > 2 && glm::distance(points[points.size() - 2], tip) < headLength) points.pop_back();
    const Vec2 shaft = tip - points[points.size() - 2];
    const double length = glm::length(shaft);
    if (length < 1) return;

    const Vec2 head = shaft * (std::min(headLength, 0.8 * length) / length);
    const Vec2 side = 0.38 * Vec2(-head.y, head.x);
    points.back() = tip - 0.9 * head;
    line(std::move(points), color, width, isDashed);
    area({tip, tip - head + side, tip - head - side}, color);
    line({tip - 0.05 * head, tip - head + side, tip - head - side, tip - 0.05 * head}, color,
         1); // It smooths the edges.
}

void Sheet::add(const Sheet& other, const Vec2& at, double scale) {
    for (Stamp stamp : other.stamps) {
        for (Vec2& point : stamp.points) point = at + scale * point;
        stamp.size *= scale;
        stamps.push_back(std::move(stamp));
    }
}

std::vector<Vec2> outlineOf(const PageBox& box, double rounding) {
    const PageBox inner = box.grown(Vec2(-rounding));
    const std::array corners{inner.high, Vec2(inner.low.x, inner.high.y), inner.low, Vec2(inner.high.x, inner.low.y)};
    std::vector<Vec2> outline;
    for (int corner = 0; corner < 4; ++corner) {
        for (int angle = 0; angle <= (rounding > 0 ? 90 : 0); angle += 30) {
            outline.push_back(corners[corner] +
                              rounding * Vec2(cosDegrees(90 * corner + angle), sinDegrees(90 * corner + angle)));
        }
    }
    return outline;
}

} // namespace clipspace
