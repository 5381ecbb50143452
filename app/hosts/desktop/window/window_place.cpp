#include "hosts/desktop/window/window_place.h"

#include "hosts/desktop/window/work_area.h"

#include <GLFW/glfw3.h>

namespace clipspace {
namespace {

WorkArea workAreaOf(GLFWmonitor* monitor) {
    WorkArea area;
    glfwGetMonitorWorkarea(monitor, &area.corner.x, &area.corner.y, &area.size.x, &area.size.y);
    return area;
}

WindowBorders frameOf(GLFWwindow* window) {
    WindowBorders frame;
    glfwGetWindowFrameSize(window, &frame.leftAndTop.x, &frame.leftAndTop.y, &frame.rightAndBottom.x,
                           &frame.rightAndBottom.y);
    return frame;
}

bool isOnSomeMonitor(const WindowPlace& place, const WindowBorders& frame) {
    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    return anyOf(std::span(monitors, static_cast<size_t>(count)),
                 [&](GLFWmonitor* monitor) { return workAreaOf(monitor).holds(place, frame); });
}

std::optional<WindowPlace> firstPlace(GLFWwindow* window) {
    GLFWmonitor* monitor = glfwGetPrimaryMonitor();
    if (!monitor) return std::nullopt;
    glm::ivec2 wanted;
    glfwGetWindowSize(window, &wanted.x, &wanted.y);
    return workAreaOf(monitor).placeFor(wanted, frameOf(window));
}

} // namespace

bool hasKnownPlace(GLFWwindow* window) {
    glfwGetError(nullptr); // This clears any older one.
    glfwGetWindowPos(window, nullptr, nullptr);
    return glfwGetError(nullptr) == GLFW_NO_ERROR;
}

void placeWindow(GLFWwindow* window, const std::optional<WindowPlace>& remembered) {
    const bool canGoBack = remembered && (!hasKnownPlace(window) || isOnSomeMonitor(*remembered, frameOf(window)));
    const std::optional<WindowPlace> place = canGoBack ? remembered : firstPlace(window);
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
