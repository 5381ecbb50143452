#include "workspace/motion.h"

#include "workspace/scene_blend.h"

namespace clipspace {
namespace {

constexpr int kCentisecondsPerFrame = 5;
constexpr int kCentisecondsAtRest = 90;
constexpr double kSecondsPerFrame = kCentisecondsPerFrame / 100.0;

double secondsAt(size_t frame) {
    return static_cast<double>(frame) * kSecondsPerFrame;
}

} // namespace

Motion::Motion(Workspace& workspace, MotionKind kind, std::optional<double> seconds)
    : workspace_(workspace), kind_(kind), scene_(workspace.document.scene), view_(workspace.document.view) {
    const std::string& name = workspace.document.source().name;
    if (kind == MotionKind::Step && !workspace.player.hasLesson()) {
        throw InputError("--animate: " + name + " is not a lesson, so it has no step to play.");
    }
    if (kind == MotionKind::Clock && !workspace.document.pipeline().usesTime) {
        throw InputError(
            name +
            ": Nothing in it depends on time, so the clock moves nothing. For the rail's sweep, give --view observer.");
    }

    const double frames = std::round(seconds.value_or(usualSeconds()) / kSecondsPerFrame);
    intervals_ = std::max<size_t>(1, static_cast<size_t>(frames));
    while (kind == MotionKind::Sweep && intervals_ % kArrows.size() != 0) ++intervals_; // A frame falls on each space.
}

double Motion::usualSeconds() const {
    if (kind_ == MotionKind::Step) return workspace_.player.step().seconds;
    return kind_ == MotionKind::Sweep ? 6 : 4;
}

std::vector<int> Motion::centiseconds() const {
    // The clock runs on into the next loop, so it has no last frame and no rests.
    std::vector<int> delays(intervals_, kCentisecondsPerFrame);
    if (kind_ == MotionKind::Clock) return delays;

    const size_t betweenRests = kind_ == MotionKind::Sweep ? intervals_ / kArrows.size() : intervals_;
    for (size_t frame = 0; frame < intervals_; frame += betweenRests) delays[frame] = kCentisecondsAtRest;
    delays.push_back(kCentisecondsAtRest);
    return delays;
}

void Motion::pose(size_t frame) {
    switch (kind_) {
    case MotionKind::Clock: workspace_.document.view.time = view_.time + secondsAt(frame); break;
    case MotionKind::Sweep: poseSweep(frame); break;
    case MotionKind::Step: poseStep(frame); break;
    }
}

void Motion::poseSweep(size_t frame) {
    const size_t perArrow = intervals_ / kArrows.size();
    const Space lastPassed = kSpaces[frame / perArrow];
    ViewState& view = workspace_.document.view;
    view = view_;
    view.stage = stageOf(lastPassed) + ramp(0, static_cast<double>(perArrow), static_cast<double>(frame % perArrow));
}

void Motion::poseStep(size_t frame) {
    Document& document = workspace_.document;
    const LessonPlayer& player = workspace_.player;
    const LessonStep& last = player.lesson().page(player.index());
    SceneAndView before{last.scene, last.view};
    startFrom(before, player.step());
    document.scene = scene_;
    document.view = view_;
    workspace_.animator.morphFrom(before, 1);
    workspace_.animator.advance(static_cast<double>(frame) / static_cast<double>(intervals_));
    document.view.time = view_.playing ? view_.time + secondsAt(frame) : view_.time;
}

} // namespace clipspace
