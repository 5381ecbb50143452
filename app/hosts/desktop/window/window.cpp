#include "hosts/desktop/window/window.h"

#include "gl/gl_errors.h"
#include "hosts/desktop/window/context.h"
#include "hosts/desktop/window/frame_report.h"
#include "hosts/desktop/window/full_screen.h"
#include "hosts/desktop/window/window_input.h"
#include "hosts/desktop/window/window_place.h"

#include <GLFW/glfw3.h>
#include <fmt/format.h>

#include <chrono>
#include <thread>

namespace clipspace {
namespace {

/// ImGui shows the effect of an event a frame or two after it, and an edit takes one more.
constexpr int kFramesAfterEvent = 3;
const glm::ivec2 kUsualWindowSize(1600, 900);

Surface surfaceOf(GLFWwindow* window) {
    Surface surface;
    glfwGetFramebufferSize(window, &surface.size.x, &surface.size.y);
    glfwGetWindowContentScale(window, &surface.contentScale, nullptr);
    if (glfwGetWindowAttrib(window, GLFW_ICONIFIED)) surface.size = {0, 0};
    return surface;
}

/// Sleeps until there is something new to show, and draws it.
class WindowLoop {
public:
    WindowLoop(Workspace& workspace, const WindowOptions& options)
        : workspace_(workspace), options_(options),
          window_(options.size.value_or(kUsualWindowSize).x, options.size.value_or(kUsualWindowSize).y, !options.size) {
        if (!options.size) placeWindow(window_.handle(), workspace.settings.window);
        glfwSwapInterval(1);
        glfwShowWindow(window_.handle());
    }

    void run() {
        double before = glfwGetTime();
        while (!workspace_.isQuitting) {
            const bool wasMoving = workspace_.isMoving();
            wait();
            const double now = glfwGetTime();
            const double elapsed = now - std::exchange(before, now);
            if (wasMoving) workspace_.advance(elapsed);

            const bool hasNews = workspace_.poll(now, interface_.isButtonHeld());
            const bool noticeHasGone = workspace_.notices.age(elapsed);
            if (wasMoving || hasNews || noticeHasGone || now >= interface_.wakeAt()) {
                framesOwed_ = std::max(framesOwed_, 1);
            }
            if (input_.takeActivity() || !interface_.input.empty()) framesOwed_ = kFramesAfterEvent;
            if (framesOwed_ > 0) draw(now);
            if (workspace_.prompt) bringToFront();
            if (placePulse_.isDue(now) || workspace_.isQuitting) rememberPlace();
        }
    }

private:
    double secondsBetweenPolls() const {
        if (workspace_.files.load()) return 0.05; // Often enough for a progress bar, which must not slow the load.
        return workspace_.awaitsNews() ? 0.01 : 0.3;
    }

    void wait() const {
        double seconds = secondsBetweenPolls();
        if (isVisible_) seconds = framesOwed_ > 0 ? 0 : std::min(seconds, interface_.wakeAt() - glfwGetTime());
        if (seconds > 0) {
            glfwWaitEventsTimeout(seconds);
        } else {
            glfwPollEvents();
        }
    }

    void draw(double now) {
        fullScreen_.set(workspace_.presentation.isOn, workspace_.settings.monitor);
        const Surface surface = surfaceOf(window_.handle());
        isVisible_ = surface.size.x > 0 && surface.size.y > 0;
        if (!isVisible_) {
            if (interface_.hasRequests())
                interface_.frame({.size = kUsualWindowSize}, now); // It may be asked to close.
            return;
        }

        interface_.frame(surface, now);
        glfwSwapBuffers(window_.handle());
        --framesOwed_;
        ++frames_;
        input_.updateCursor();
        updateTitle();
        try {
            checkGlErrors();
        } catch (const std::runtime_error& error) {
            fmt::print(stderr, "warning: {}\n", error.what());
        }
        if (!options_.reportFile.empty()) {
            writeFrameReport(options_.reportFile, {frames_, isSettled(now), workspace_, interface_.gui()});
        }
    }

    /// So that a question is never asked where it cannot be seen.
    void bringToFront() {
        if (glfwGetWindowAttrib(window_.handle(), GLFW_ICONIFIED)) {
            glfwRestoreWindow(window_.handle());
            glfwFocusWindow(window_.handle());
        }
    }

    /// A size that a script has asked for is not the user's choice.
    void rememberPlace() {
        if (!options_.size) workspace_.settings.window = placeOfWindow(window_.handle(), workspace_.settings.window);
    }

    void updateTitle() {
        const std::string title = workspace_.windowTitle();
        if (std::exchange(title_, title) != title) glfwSetWindowTitle(window_.handle(), title.c_str());
    }

    /// A tooltip may still be on its way, but not a finer picture.
    bool isSettled(double now) const {
        const bool isFrameDue = framesOwed_ > 0 || interface_.wakeAt() <= now + Views::kSecondsUntilStill + 0.02;
        return !isFrameDue && interface_.input.empty() && !workspace_.isMoving() && !workspace_.awaitsNews();
    }

    Workspace& workspace_;
    const WindowOptions& options_;
    GlWindow window_;
    FullScreen fullScreen_{window_.handle()};
    Interface interface_{workspace_, Quality()};
    WindowInput input_{window_.handle(), interface_};
    std::string title_;
    Pulse placePulse_{0.25};
    int framesOwed_ = kFramesAfterEvent;
    size_t frames_ = 0;
    bool isVisible_ = true;
};

} // namespace

void runWindow(Workspace& workspace, const WindowOptions& options) {
    WindowLoop(workspace, options).run();
}

bool endsBeforeWindowIsDue(const Load& load) {
    using namespace std::chrono_literals;
    const auto due = std::chrono::steady_clock::now() + 700ms;
    while (!load.job.isDone() && std::chrono::steady_clock::now() < due) std::this_thread::sleep_for(1ms);
    return load.job.isDone();
}

} // namespace clipspace
