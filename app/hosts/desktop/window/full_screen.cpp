#include "hosts/desktop/window/full_screen.h"

#include "base/lists.h"
#include "hosts/desktop/window/window_place.h"

#include <GLFW/glfw3.h>
#include <glm/glm.hpp>

#include <span>

namespace clipspace {
namespace {

std::span<GLFWmonitor*> connectedMonitors() {
    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    return {monitors, static_cast<size_t>(count)};
}

bool isOnMonitor(const glm::ivec2& place, GLFWmonitor* monitor) {
    glm::ivec2 corner;
    glfwGetMonitorPos(monitor, &corner.x, &corner.y);
    const GLFWvidmode* mode = glfwGetVideoMode(monitor);
    const glm::ivec2 inside = place - corner;
    return mode && inside.x >= 0 && inside.y >= 0 && inside.x < mode->width && inside.y < mode->height;
}

} // namespace

std::vector<std::string> FullScreen::monitorNames() {
    std::vector<std::string> names;
    for (GLFWmonitor* monitor : connectedMonitors()) {
        std::string name = glfwGetMonitorName(monitor);
        while (contains(names, name)) name += "′";
        names.push_back(name);
    }
    return names;
}

GLFWmonitor* FullScreen::monitorFor(const std::string& name) const {
    const std::span<GLFWmonitor*> monitors = connectedMonitors();
    if (const auto chosen = positionOf(monitorNames(), name)) return monitors[*chosen];

    // A projector is the last to be plugged in.
    if (!hasKnownPlace(window_) && !monitors.empty()) return monitors.back();

    for (GLFWmonitor* monitor : monitors) {
        if (isOnMonitor(corner_ + size_ / 2, monitor)) return monitor;
    }
    return glfwGetPrimaryMonitor();
}

void FullScreen::set(bool on, const std::string& monitorName) {
    GLFWmonitor* current = glfwGetWindowMonitor(window_);
    if (on && !current) {
        glfwGetWindowPos(window_, &corner_.x, &corner_.y);
        glfwGetWindowSize(window_, &size_.x, &size_.y);
    }
    GLFWmonitor* wanted = on ? monitorFor(monitorName) : nullptr;
    if (wanted == current) return;
    if (const GLFWvidmode* mode = wanted ? glfwGetVideoMode(wanted) : nullptr) {
        glfwSetWindowMonitor(window_, wanted, 0, 0, mode->width, mode->height, mode->refreshRate);
    } else {
        glfwSetWindowMonitor(window_, nullptr, corner_.x, corner_.y, size_.x, size_.y, GLFW_DONT_CARE);
    }
    glfwFocusWindow(window_);
}

} // namespace clipspace
