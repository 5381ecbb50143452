#include "workspace/motion.h"

#include "base/input_error.h"

namespace clipspace {

namespace {

constexpr int kCentisecondsPerFrame = 5, kCentisecondsAtRest = 90;
constexpr double kSecondsPerFrame = kCentisecondsPerFrame / 100.0;

} // namespace

Motion::Motion(AppState& app, MotionKind kind, std::optional<double> seconds)
    : app_(app), kind_(kind), scene_(app.work.scene), view_(app.work.view) {
    const std::string& name = app.work.document().name;
    if (kind == MotionKind::Step && !app.player.lesson())
        throw InputError("--animate: " + name + " is not a lesson, so it has no step to play.");
    if (kind == MotionKind::Clock && !app.work.pipeline().usesTime)
        throw InputError(
            name +
            ": Nothing in it depends on time, so the clock moves nothing. For the rail's sweep, give --view observer.");
    const double usual = kind == MotionKind::Step ? app.player.step().seconds : kind == MotionKind::Sweep ? 6 : 4;
    intervals_ = std::max<size_t>(1, static_cast<size_t>(std::round(seconds.value_or(usual) / kSecondsPerFrame)));
    if (kind == MotionKind::Sweep) intervals_ = (intervals_ + 4) / 5 * 5; // A frame falls on each space.
}

std::vector<int> Motion::centiseconds() const {
    std::vector<int> delays(intervals_ + (kind_ != MotionKind::Clock), kCentisecondsPerFrame);
    for (size_t i = 0; i < delays.size() && kind_ != MotionKind::Clock;
         i += kind_ == MotionKind::Sweep ? intervals_ / 5 : intervals_)
        delays[i] = kCentisecondsAtRest;
    return delays;
}

void Motion::pose(size_t frame) {
    const double along = static_cast<double>(frame) / static_cast<double>(intervals_),
                 seconds = static_cast<double>(frame) * kSecondsPerFrame;
    Workspace& work = app_.work;
    if (kind_ == MotionKind::Clock) work.view.time = view_.time + seconds;
    if (kind_ == MotionKind::Sweep) {
        const size_t each = intervals_ / 5, passed = frame / each;
        work.view = view_;
        work.view.stage =
            1 + static_cast<double>(passed) + ramp(0, static_cast<double>(each), static_cast<double>(frame % each));
    }
    if (kind_ != MotionKind::Step) return;
    const LessonStep& before = app_.player.lesson()->before(app_.player.index());
    work.startFrom(before.scene, before.view);
    work.view.stage = app_.player.step().fromStage.value_or(before.view.stage);
    app_.animator.morphTo(scene_, view_, 1);
    app_.animator.advance(along);
    work.view.time = view_.time + (view_.playing ? seconds : 0);
}

} // namespace clipspace
