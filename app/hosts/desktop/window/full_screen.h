#pragma once

#include <glm/vec2.hpp>

#include <string>
#include <vector>

struct GLFWwindow;
struct GLFWmonitor;

namespace clipspace {

/// Moves a window to a whole monitor and back.
class FullScreen {
public:
    explicit FullScreen(GLFWwindow* window) : window_(window) {}

    /// A monitor that is not there, or no name, stands for the one that the window is on.
    void set(bool on, const std::string& monitorName);

    /// Each is different, even for two monitors of one make.
    static std::vector<std::string> monitorNames();

private:
    GLFWmonitor* monitorFor(const std::string& name) const;

    GLFWwindow* window_;
    glm::ivec2 corner_{0}, size_{0};
};

} // namespace clipspace
