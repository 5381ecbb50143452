#include "hosts/desktop/window/full_screen.h"

#include <GLFW/glfw3.h>
#include <glm/glm.hpp>

#include <algorithm>
#include <span>

namespace clipspace {
namespace {

std::span<GLFWmonitor*> connectedMonitors() {
    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    return {monitors, static_cast<size_t>(count)};
}

} // namespace

std::vector<std::string> FullScreen::monitorNames() {
    std::vector<std::string> names;
    for (GLFWmonitor* monitor : connectedMonitors()) {
        std::string name = glfwGetMonitorName(monitor);
        while (std::find(names.begin(), names.end(), name) != names.end()) name += "′";
        names.push_back(name);
    }
    return names;
}

GLFWmonitor* FullScreen::monitorFor(const std::string& name) const {
    const auto names = monitorNames();
    if (const auto chosen = std::find(names.begin(), names.end(), name); chosen != names.end())
        return connectedMonitors()[static_cast<size_t>(chosen - names.begin())];
    for (GLFWmonitor* monitor : connectedMonitors()) {
        glm::ivec2 corner;
        glfwGetMonitorPos(monitor, &corner.x, &corner.y);
        const GLFWvidmode* mode = glfwGetVideoMode(monitor);
        const glm::ivec2 middle = corner_ + size_ / 2 - corner;
        if (mode && middle.x >= 0 && middle.y >= 0 && middle.x < mode->width && middle.y < mode->height) return monitor;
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
    if (const GLFWvidmode* mode = wanted ? glfwGetVideoMode(wanted) : nullptr)
        glfwSetWindowMonitor(window_, wanted, 0, 0, mode->width, mode->height, mode->refreshRate);
    else
        glfwSetWindowMonitor(window_, nullptr, corner_.x, corner_.y, size_.x, size_.y, GLFW_DONT_CARE);
    glfwFocusWindow(window_);
}

} // namespace clipspace
