#pragma once

#include <memory>
#include <stdexcept>
#include <string>

struct GLFWwindow;

namespace clipspace {

/// There is no display, or no OpenGL 3.3. The message says what was found and what to try.
struct NoOpenGl : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Owns GLFW and one window with a current, forward-compatible 3.3 core context. The window starts hidden.
class GlWindow {
public:
    GlWindow(int width, int height, bool scaleToMonitor);
    ~GlWindow();
    GlWindow(const GlWindow&) = delete;
    GlWindow& operator=(const GlWindow&) = delete;
    GLFWwindow* handle() const { return window_; }

private:
    GLFWwindow* window_ = nullptr;
};

/// A current context with nothing on screen: surfaceless EGL where there is one, or else a hidden window.
class HeadlessContext {
public:
    HeadlessContext();
    ~HeadlessContext();
    HeadlessContext(const HeadlessContext&) = delete;
    HeadlessContext& operator=(const HeadlessContext&) = delete;

private:
    bool startEgl(std::string& found);

    void* eglDisplay_ = nullptr;
    std::unique_ptr<GlWindow> window_;
};

} // namespace clipspace
