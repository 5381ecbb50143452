// Carries GLFW's events to the interface, and the pointer's shape back.
#pragma once

#include "ui/shell/interface.h"

#include <functional>
#include <map>
#include <span>
#include <utility>

struct GLFWwindow;
struct GLFWcursor;

namespace clipspace {

class WindowInput {
public:
    WindowInput(GLFWwindow* window, Interface& target);
    ~WindowInput();
    WindowInput(const WindowInput&) = delete;
    WindowInput& operator=(const WindowInput&) = delete;

    /// Whether anything has happened to the window since the last call.
    bool takeActivity() { return std::exchange(isActive_, false); }
    void updateCursor();

    /// Called from inside GLFW, when the system asks for the window's picture.
    std::function<void()> onExposed = [] {};

private:
    /// For a callback. It counts as activity.
    static WindowInput& of(GLFWwindow* window);
    void listen();
    void onKey(int key, int scancode, int action, int mods);
    void onButton(int button, int action, int mods);
    void onMove(double x, double y);
    void onLeave();
    void onDrop(std::span<const char*> names);

    GLFWwindow* window_;
    Interface& interface_;
    InputQueue& queue_;
    std::map<int, GLFWcursor*> cursors_; ///< By ImGui's name for the shape.
    int cursor_ = -1;
    bool isActive_ = true;
};

} // namespace clipspace
