#include "hosts/desktop/window/work_area.h"

#include "workspace/settings.h"

#include <optional>

namespace clipspace {

bool WorkArea::holds(const WindowPlace& place, const WindowBorders& frame) const {
    const glm::ivec2 titleBar = place.corner + glm::ivec2(place.size.x / 2, -frame.leftAndTop.y);
    const bool isInReach = glm::clamp(titleBar, corner, corner + glm::max(size, 0)) == titleBar;
    return isInReach && glm::min(place.size, size) == place.size;
}

std::optional<WindowPlace> WorkArea::placeFor(const glm::ivec2& wanted, const WindowBorders& frame) const {
    const glm::ivec2 margins(20, 20);
    const glm::ivec2 room = size - frame.leftAndTop - frame.rightAndBottom;
    const glm::ivec2 fitted = glm::min(glm::max(wanted, size * 3 / 4), room - margins);
    if (fitted.x < 1 || fitted.y < 1) return std::nullopt;
    return WindowPlace{
        .corner = corner + frame.leftAndTop + (room - fitted) / 2, .size = fitted, .isMaximized = fitted.y < wanted.y};
}

} // namespace clipspace
