#include "hosts/desktop/window/window.h"

#include "gl/gl_errors.h"
#include "hosts/desktop/system/platform.h"
#include "hosts/desktop/window/context.h"
#include "hosts/desktop/window/full_screen.h"
#include "hosts/desktop/window/window_host.h"
#include "hosts/desktop/window/window_input.h"
#include "hosts/desktop/window/window_place.h"
#include "ui/shell/frame_pacer.h"

#include <GLFW/glfw3.h>
#include <fmt/format.h>

#include <chrono>
#include <fstream>
#include <thread>

namespace clipspace {
namespace {

const glm::ivec2 kUsualWindowSize(1600, 900);

Surface surfaceOf(GLFWwindow* window) {
    Surface surface;
    glfwGetFramebufferSize(window, &surface.size.x, &surface.size.y);
    glfwGetWindowContentScale(window, &surface.contentScale, nullptr);
    if (glfwGetWindowAttrib(window, GLFW_ICONIFIED)) surface.size = {0, 0};
    return surface;
}

/// A reader sees the whole of one report. It is written every frame, so it does not wait for the disk.
void writeReport(const Path& path, const std::string& text) {
    const Path draft = pathFromText(textOf(path) + ".new");
    std::ofstream(draft, std::ios::binary) << text;
    std::error_code ignored;
    std::filesystem::rename(draft, path, ignored);
}

/// Sleeps until there is something new to show, and draws it.
class WindowLoop {
public:
    WindowLoop(WindowHost& host, Workspace& workspace, const WindowOptions& options)
        : host_(host), workspace_(workspace), options_(options),
          window_(options.size.value_or(kUsualWindowSize).x, options.size.value_or(kUsualWindowSize).y, !options.size) {
        if (!options.size) placeWindow(window_.handle(), workspace.settings.window);
        // Wayland never lets a hidden window finish a swap that waits for the screen, and tears no picture anyway.
        glfwSwapInterval(isOnWayland_ ? 0 : 1);
        input_.onExposed = [this] { drawIfHeldUp(); };
        glfwShowWindow(window_.handle());
    }

    void run() {
        while (!workspace_.isQuitting) {
            wait();
            turn();
        }
    }

private:
    void wait() {
        constexpr double kSecondsInFrame = 1.0 / 60;
        if (isOnWayland_) {
            std::this_thread::sleep_for(std::chrono::duration<double>(drawnAt_ + kSecondsInFrame - glfwGetTime()));
        }

        const double seconds = isVisible_ ? pacer_.secondsToSleep(glfwGetTime()) : pacer_.secondsBetweenPolls();
        isWaiting_ = true;
        exposures_ = 0;
        if (seconds > 0) {
            glfwWaitEventsTimeout(seconds);
        } else {
            glfwPollEvents();
        }
        isWaiting_ = false;
    }

    void turn() {
        const double now = glfwGetTime();
        if (input_.takeActivity()) pacer_.noteActivity();
        if (Deed answer = host_.takeAnswer()) interface_.request(std::move(answer));
        if (pacer_.advanceTo(now)) draw(now);
        if (workspace_.prompt) bringToFront();
        if (placePulse_.isDue(now) || workspace_.isQuitting) rememberPlace();
    }

    /// While an edge is dragged, Windows and macOS do not return from the wait. They only ask again and again for a
    /// picture.
    void drawIfHeldUp() {
        if (!isWaiting_ || ++exposures_ < 2 || surfaceOf(window_.handle()).size == drawnSize_) return;
        isWaiting_ = false;
        turn();
        isWaiting_ = true;
    }

    void draw(double now) {
        fullScreen_.set(workspace_.presentation.isOn, workspace_.settings.monitor);
        drawnAt_ = now;
        const Surface surface = surfaceOf(window_.handle());
        drawnSize_ = surface.size;
        isVisible_ = surface.size.x > 0 && surface.size.y > 0;
        if (!isVisible_) {
            if (interface_.hasRequests()) {
                interface_.frame({.size = kUsualWindowSize}, now); // It may be asked to close.
            }
            return;
        }

        pacer_.drawFrame(surface, now);
        glfwSwapBuffers(window_.handle());

        input_.updateCursor();
        updateTitle();
        try {
            checkGlErrors();
        } catch (const std::runtime_error& error) {
            printError(fmt::format("warning: {}", error.what()));
        }
        if (!options_.reportFile.empty()) {
            writeReport(options_.reportFile, pacer_.report());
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

    WindowHost& host_;
    Workspace& workspace_;
    const WindowOptions& options_;
    GlWindow window_;
    const bool isOnWayland_ = !hasKnownPlace(window_.handle());
    FullScreen fullScreen_{window_.handle()};
    Interface interface_{workspace_, Quality()};
    WindowInput input_{window_.handle(), interface_};
    std::string title_;
    Pulse placePulse_{0.25};
    FramePacer pacer_{workspace_, interface_};
    bool isVisible_ = true;
    bool isWaiting_ = false;
    int exposures_ = 0; ///< In this wait.
    double drawnAt_ = 0;
    glm::ivec2 drawnSize_{0};
};

} // namespace

void runWindow(WindowHost& host, Workspace& workspace, const WindowOptions& options) {
    WindowLoop(host, workspace, options).run();
}

bool endsBeforeWindowIsDue(const Load& load) {
    using namespace std::chrono_literals;
    const auto due = std::chrono::steady_clock::now() + 700ms;
    while (!load.job.isDone() && std::chrono::steady_clock::now() < due) std::this_thread::sleep_for(1ms);
    return load.job.isDone();
}

} // namespace clipspace
