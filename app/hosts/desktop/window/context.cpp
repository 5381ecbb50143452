#include "hosts/desktop/window/context.h"

#include "hosts/desktop/system/platform.h"

#include <glad/gl.h>

#include <GLFW/glfw3.h>
#include <fmt/format.h>

#ifdef CLIPSPACE_HAS_EGL
#include <EGL/egl.h>
#include <EGL/eglext.h>
#endif

namespace clipspace {
namespace {

std::string tooOld(const std::string& found) {
    return fmt::format(
        "clipspace needs OpenGL 3.3, and found {}. Update the graphics driver. In a virtual machine, turn on 3D "
        "acceleration, or install Mesa (libgl1-mesa-dri) and set LIBGL_ALWAYS_SOFTWARE=1.",
        found.empty() ? "no OpenGL at all" : found);
}

/// Describes the current context, however old it is.
std::string describeContext(GLADloadfunc load) {
    const auto getString = reinterpret_cast<PFNGLGETSTRINGPROC>(load("glGetString"));
    if (!getString || !getString(GL_VERSION)) return "";
    return fmt::format("{} on {}", reinterpret_cast<const char*>(getString(GL_VERSION)),
                       reinterpret_cast<const char*>(getString(GL_RENDERER)));
}

bool loadGl33(GLADloadfunc load) {
    return gladLoadGL(load) != 0 && GLAD_GL_VERSION_3_3 != 0;
}

bool startGlfw() {
    glfwInitHint(GLFW_COCOA_CHDIR_RESOURCES, GLFW_FALSE); // Relative paths are the user's.
#ifdef GLFW_PLATFORM_X11
    // Under X11 a window knows which monitor it is on, and most Wayland desktops have X11 too.
    glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
    if (glfwPlatformSupported(GLFW_PLATFORM_X11) && glfwInit()) return true;
    glfwInitHint(GLFW_PLATFORM, GLFW_ANY_PLATFORM);
#endif
    return glfwInit() != 0;
}

std::string versionOfAnyWindow() {
    glfwDefaultWindowHints();
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    GLFWwindow* probe = glfwCreateWindow(16, 16, "clipspace", nullptr, nullptr);
    if (!probe) return "";
    glfwMakeContextCurrent(probe);
    return describeContext(glfwGetProcAddress);
}

} // namespace

GlWindow::GlWindow(int width, int height, bool scaleToMonitor) {
    if (!startGlfw()) {
        const char* reason = nullptr;
        glfwGetError(&reason);
        throw NoOpenGl(fmt::format("There is no display to open a window on ({}). Without one, try: clipspace render "
                                   "FILE --view app -o window.png",
                                   reason ? reason : "GLFW did not start"));
    }
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE); // A presentation must stay up when the other screen is clicked.
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, scaleToMonitor);
    glfwWindowHint(GLFW_DEPTH_BITS, 0); // The views have framebuffers of their own.
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "clipspace");
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "clipspace");
#ifdef GLFW_WAYLAND_APP_ID
    glfwWindowHintString(GLFW_WAYLAND_APP_ID, "clipspace");
#endif
    window_ = glfwCreateWindow(width, height, "clipspace", nullptr, nullptr);
    if (window_) glfwMakeContextCurrent(window_);
    if (!window_ || !loadGl33(glfwGetProcAddress)) {
        const std::string found = versionOfAnyWindow();
        glfwTerminate();
        throw NoOpenGl(tooOld(found));
    }
}

GlWindow::~GlWindow() {
    glfwTerminate();
}

#ifdef CLIPSPACE_HAS_EGL
bool HeadlessContext::startEgl(std::string& found) {
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr);
    if (display == EGL_NO_DISPLAY || !eglInitialize(display, nullptr, nullptr) || !eglBindAPI(EGL_OPENGL_API)) {
        return false;
    }
    const auto makeCurrent = [&](const EGLint* attributes) {
        EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes);
        return context != EGL_NO_CONTEXT && eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context);
    };
    const EGLint core33[] = {EGL_CONTEXT_MAJOR_VERSION,
                             3,
                             EGL_CONTEXT_MINOR_VERSION,
                             3,
                             EGL_CONTEXT_OPENGL_PROFILE_MASK,
                             EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                             EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE,
                             EGL_TRUE,
                             EGL_NONE};
    if (makeCurrent(core33) && loadGl33(eglGetProcAddress)) {
        eglDisplay_ = display;
        return true;
    }
    if (makeCurrent(nullptr)) found = describeContext(eglGetProcAddress);
    eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglTerminate(display);
    return false;
}

HeadlessContext::~HeadlessContext() {
    if (!eglDisplay_) return;
    eglMakeCurrent(eglDisplay_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglTerminate(eglDisplay_);
}
#else
bool HeadlessContext::startEgl(std::string&) {
    return eglDisplay_ != nullptr;
}

HeadlessContext::~HeadlessContext() = default;
#endif

HeadlessContext::HeadlessContext() {
    std::string found;
    if (startEgl(found)) return;
    if (!hasDisplay()) throw NoOpenGl(tooOld(found));
    window_ = std::make_unique<GlWindow>(16, 16, false);
}

} // namespace clipspace
