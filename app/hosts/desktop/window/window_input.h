#pragma once

#include "ui/shell/interface.h"

struct GLFWwindow;
struct GLFWcursor;

namespace clipspace {

/// Carries GLFW's events to the interface, and the pointer's shape back.
class WindowInput {
public:
    WindowInput(GLFWwindow* window, Interface& target);
    ~WindowInput();
    WindowInput(const WindowInput&) = delete;
    WindowInput& operator=(const WindowInput&) = delete;

    /// Whether anything has happened to the window since the last call.
    bool takeActivity() { return std::exchange(active_, false); }
    void updateCursor();

private:
    static WindowInput& of(GLFWwindow* window);
    void onKey(int key, int scancode, int action, int mods);
    void onMove(double x, double y);

    GLFWwindow* window_;
    Interface& interface_;
    std::map<int, GLFWcursor*> cursors_;
    int cursor_ = -1;
    bool active_ = true;
};

} // namespace clipspace
