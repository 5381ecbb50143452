// Moves the workspace on in time, and says when a frame is needed, so that an idle host draws nothing.
#pragma once

#include "ui/shell/interface.h"

namespace clipspace {

class FramePacer {
public:
    FramePacer(Workspace& workspace, Interface& shown) : workspace_(workspace), interface_(shown) {}

    /// Something has happened to the window.
    void noteActivity() { framesOwed_ = kFramesAfterEvent; }
    /// Call it after each sleep. Returns whether to draw.
    bool advanceTo(double now);
    void drawFrame(const Surface& surface, double now);

    /// How long the host may sleep, if no input comes.
    double secondsToSleep(double now) const;
    /// The same where nothing can be drawn, as in a window that is minimised.
    double secondsBetweenPolls() const;

    /// What --report writes, as of the last frame. Empty until there has been one.
    std::string report() const;

private:
    /// ImGui shows the effect of an event a frame or two after it, and an edit takes one more.
    static constexpr int kFramesAfterEvent = 3;

    bool isSettled() const;

    Workspace& workspace_;
    Interface& interface_;
    std::optional<double> lastTime_;
    bool wasMoving_ = false;
    int framesOwed_ = kFramesAfterEvent;
    size_t frames_ = 0;
};

} // namespace clipspace
