#include "hosts/desktop/window/window.h"

#include "base/input_error.h"
#include "gl/context.h"
#include "hosts/desktop/window/full_screen.h"
#include "hosts/desktop/window/window_input.h"

#include "ui/widgets/imgui_compat.h"

#include <fmt/core.h>

#include <fstream>

namespace clipspace {
namespace {

/// ImGui shows the effect of an event a frame or two after it.
constexpr int kFramesAfterEvent = 3;
constexpr double kSecondsBetweenFileChecks = 0.3;

void fitToMonitor(GLFWwindow* window) {
    GLFWmonitor* monitor = glfwGetPrimaryMonitor();
    if (!monitor) return;
    glm::ivec2 corner, area, size;
    glfwGetMonitorWorkarea(monitor, &corner.x, &corner.y, &area.x, &area.y);
    glfwGetWindowSize(window, &size.x, &size.y);
    if (area.x < 1 || area.y < 1) return;
    size = glm::min(glm::max(size, area * 3 / 4), area);
    glfwSetWindowSize(window, size.x, size.y);
    glfwSetWindowPos(window, corner.x + (area.x - size.x) / 2, corner.y + (area.y - size.y) / 2);
}

Surface surfaceOf(GLFWwindow* window) {
    Surface surface;
    glfwGetFramebufferSize(window, &surface.size.x, &surface.size.y);
    glfwGetWindowContentScale(window, &surface.contentScale, nullptr);
    if (glfwGetWindowAttrib(window, GLFW_ICONIFIED)) surface.size = {0, 0};
    return surface;
}

void writeReport(const Path& path, size_t frames, bool settled, const AppState& app, const Memory& memory) {
    const Path draft = pathFromText(textOf(path) + ".new");
    {
        std::ofstream report(draft);
        report << fmt::format("frames\t{}\nsettled\t{}\nstage\t{}\n", frames, int{settled}, app.work.view.stage);
        report << fmt::format("presenting\t{}\n", int{app.presentation.on});
        if (app.player.lesson())
            report << fmt::format("step\t{}\t{}\n", app.player.index() + 1, static_cast<int>(app.player.phase()));
        for (size_t i = 0; app.lab && app.lab->report() && i < app.lab->report()->tasks.size(); ++i) {
            const TaskResult& result = app.lab->report()->tasks[i];
            report << fmt::format("task\t{}\t{}\n", result.entry.task->id, keyOf(result.status));
        }
        for (const auto& notice : app.notices.list()) report << "notice\t" << notice.text << "\n";
        for (const Fault& fault : app.work.faults()) report << "fault\t" << fault.path << "\n";
        for (const auto& widget : memory.widgets) {
            const Rect& r = widget.second;
            report << fmt::format("control\t{}\t{:.0f}\t{:.0f}\t{:.0f}\t{:.0f}\n", widget.first, r.min.x, r.min.y,
                                  r.width(), r.height());
        }
    }
    std::error_code ignored;
    std::filesystem::rename(draft, path, ignored);
}

class WindowLoop {
public:
    WindowLoop(AppState& app, const WindowOptions& options)
        : app_(app), options_(options), window_(options.size.value_or(glm::ivec2(1600, 900)).x,
                                                options.size.value_or(glm::ivec2(1600, 900)).y, !options.size),
          interface_(app, true, 4), input_(window_.handle(), interface_) {
        if (!options.size) fitToMonitor(window_.handle());
        glfwSwapInterval(1);
        glfwShowWindow(window_.handle());
        const auto recoverable = options.offersRecovery ? app.files.recoverable() : std::vector<Path>();
        if (!recoverable.empty())
            interface_.memory.dialog = {.kind = Dialog::Kind::Recover, .folder = recoverable.front()};
    }

    void run() {
        for (double before = glfwGetTime(); !app_.quitting;) {
            const bool wasMoving = app_.animator.isMoving();
            wait();
            const double now = glfwGetTime(), elapsed = now - std::exchange(before, now);
            if (wasMoving) app_.animator.advance(elapsed);
            if (input_.takeActivity() || !interface_.input.empty()) framesOwed_ = kFramesAfterEvent;
            const bool filesChanged = app_.poll(now, ImGui::IsAnyMouseDown());
            if (app_.notices.age(elapsed) || filesChanged || wasMoving || now >= interface_.memory.wakeAt)
                framesOwed_ = std::max(framesOwed_, 1);
            if (framesOwed_ > 0) draw(now);
        }
    }

private:
    void wait() {
        const double longest = app_.files.loading() ? 0.05 : app_.awaitsNews() ? 0.01 : kSecondsBetweenFileChecks;
        const double seconds = !visible_         ? longest
                               : framesOwed_ > 0 ? 0
                                                 : std::min(interface_.memory.wakeAt - glfwGetTime(), longest);
        if (seconds > 0)
            glfwWaitEventsTimeout(seconds);
        else
            glfwPollEvents();
    }

    void draw(double now) {
        fullScreen_.set(app_.presentation.on, app_.settings.monitor);
        interface_.memory.monitors = FullScreen::monitorNames();
        const Surface surface = surfaceOf(window_.handle());
        visible_ = surface.size.x > 0 && surface.size.y > 0;
        if (!visible_) return;
        interface_.frame(surface, now);
        glfwSwapBuffers(window_.handle());
        --framesOwed_;
        input_.updateCursor();
        if (const std::string title = app_.windowTitle(); title != title_)
            glfwSetWindowTitle(window_.handle(), (title_ = title).c_str());
        try {
            checkGlErrors();
        } catch (const std::runtime_error& error) {
            fmt::print(stderr, "warning: {}\n", error.what());
        }
        if (options_.reportFile.empty()) return;
        const bool settled = framesOwed_ == 0 && interface_.input.empty() && !app_.animator.isMoving() &&
                             !app_.awaitsNews() && interface_.memory.wakeAt > now + 0.17;
        writeReport(options_.reportFile, ++frames_, settled, app_, interface_.memory);
    }

    AppState& app_;
    const WindowOptions& options_;
    GlWindow window_;
    FullScreen fullScreen_{window_.handle()};
    Interface interface_;
    WindowInput input_;
    std::string title_;
    int framesOwed_ = kFramesAfterEvent;
    size_t frames_ = 0;
    bool visible_ = true;
};

} // namespace

void runWindow(AppState& app, const WindowOptions& options) {
    WindowLoop(app, options).run();
    app.files.closeCleanly();
}

} // namespace clipspace
