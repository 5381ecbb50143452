#include "ui/shell/frame_pacer.h"

#include "ui/shell/frame_report.h"

namespace clipspace {

bool FramePacer::advanceTo(double now) {
    const double elapsed = now - lastTime_.value_or(now);
    lastTime_ = now;
    if (wasMoving_) workspace_.advance(elapsed); // A motion that has only just begun has not been through the sleep.

    const bool hasNews = workspace_.poll(now, interface_.isButtonHeld());
    const bool noticeHasGone = workspace_.notices.age(elapsed);
    if (wasMoving_ || hasNews || noticeHasGone || now >= interface_.wakeAt()) framesOwed_ = std::max(framesOwed_, 1);
    if (!interface_.input.empty() || interface_.hasRequests()) noteActivity();
    wasMoving_ = workspace_.isMoving();
    return framesOwed_ > 0;
}

void FramePacer::drawFrame(const Surface& surface, double now) {
    interface_.frame(surface, now);
    framesOwed_ = std::max(framesOwed_ - 1, 0);
    ++frames_;
    wasMoving_ = workspace_.isMoving();
}

double FramePacer::secondsBetweenPolls() const {
    if (workspace_.files.load()) return 0.05; // Often enough for a progress bar, which must not slow the load.
    return workspace_.awaitsNews() ? 0.01 : 0.3;
}

double FramePacer::secondsToSleep(double now) const {
    if (framesOwed_ > 0 || !interface_.input.empty()) return 0;
    return std::clamp(interface_.wakeAt() - now, 0.0, secondsBetweenPolls());
}

/// A tooltip may still be on its way, but not a finer picture.
bool FramePacer::isSettled() const {
    const bool isFrameDue =
        framesOwed_ > 0 || interface_.wakeAt() <= interface_.gui().now + Views::kSecondsUntilStill + 0.02;
    return !isFrameDue && interface_.input.empty() && !interface_.hasRequests() && !workspace_.isMoving() &&
           !workspace_.awaitsNews();
}

std::string FramePacer::report() const {
    return frames_ == 0 ? "" : textOfReport({frames_, isSettled(), workspace_, interface_.gui()});
}

} // namespace clipspace
