#include "hosts/desktop/window/window_place.h"

#include <GLFW/glfw3.h>

namespace clipspace {
namespace {

/// A monitor, less its task bars.
struct WorkArea {
    glm::ivec2 corner{0};
    glm::ivec2 size{0};

    explicit WorkArea(GLFWmonitor* monitor) { glfwGetMonitorWorkarea(monitor, &corner.x, &corner.y, &size.x, &size.y); }
    bool holds(const glm::ivec2& point) const { return glm::clamp(point, corner, corner + glm::max(size, 0)) == point; }
};

/// It can be taken by its title bar, and is no larger than that screen.
bool isUsable(const WindowPlace& place) {
    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    return anyOf(std::span(monitors, static_cast<size_t>(count)), [&](GLFWmonitor* monitor) {
        const WorkArea area(monitor);
        return area.holds(place.corner + glm::ivec2(place.size.x / 2, 0)) &&
               glm::min(place.size, area.size) == place.size;
    });
}

/// On a laptop's small screen, it is maximised.
std::optional<WindowPlace> firstPlace(GLFWwindow* window) {
    const glm::ivec2 roomForFrame(20, 80);
    GLFWmonitor* monitor = glfwGetPrimaryMonitor();
    if (!monitor) return std::nullopt;
    const WorkArea area(monitor);
    const glm::ivec2 largest = area.size - roomForFrame;
    if (largest.x < 1 || largest.y < 1) return std::nullopt;

    glm::ivec2 wanted;
    glfwGetWindowSize(window, &wanted.x, &wanted.y);
    const glm::ivec2 size = glm::min(glm::max(wanted, area.size * 3 / 4), largest);
    return WindowPlace{.corner = area.corner + (area.size - size) / 2, .size = size, .isMaximized = size.y < wanted.y};
}

} // namespace

void placeWindow(GLFWwindow* window, const std::optional<WindowPlace>& remembered) {
    const std::optional<WindowPlace> place = remembered && isUsable(*remembered) ? remembered : firstPlace(window);
    if (!place) return;
    glfwSetWindowSize(window, place->size.x, place->size.y);
    glfwSetWindowPos(window, place->corner.x, place->corner.y);
    if (place->isMaximized) glfwMaximizeWindow(window);
}

std::optional<WindowPlace> placeOfWindow(GLFWwindow* window, std::optional<WindowPlace> remembered) {
    if (glfwGetWindowMonitor(window) || glfwGetWindowAttrib(window, GLFW_ICONIFIED)) return remembered;
    if (glfwGetWindowAttrib(window, GLFW_MAXIMIZED)) {
        if (!remembered) remembered = firstPlace(window);
        if (remembered) remembered->isMaximized = true;
        return remembered;
    }
    WindowPlace place;
    glfwGetWindowPos(window, &place.corner.x, &place.corner.y);
    glfwGetWindowSize(window, &place.size.x, &place.size.y);
    return place;
}

} // namespace clipspace
