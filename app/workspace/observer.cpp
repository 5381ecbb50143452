#include "workspace/observer.h"

#include "figure/framing.h"

#include <cmath>

namespace clipspace {
namespace {

constexpr double kSecondsToEase = 0.45;

/// It zooms at an even rate, and turns the shorter way round.
Orbit orbitBetween(const Orbit& from, const Orbit& to, double t) {
    return {.target = glm::mix(from.target, to.target, t),
            .radius = from.radius * std::pow(to.radius / from.radius, t),
            .yaw = from.yaw + t * std::remainder(to.yaw - from.yaw, 360.0),
            .pitch = glm::mix(from.pitch, to.pitch, t)};
}

} // namespace

void Observer::ease() {
    if (!camera_) return;
    easesFrom_ = camera_->orbit;
    easing_ = {kSecondsToEase};
}

void Observer::advance(double seconds) {
    easing_.elapsed += seconds;
    if (easing_.hasEnded()) stopEasing();
}

void Observer::follow(Document& document, const Animator& animator) {
    if (!size_) return;
    holdOrbits(document.view, animator);
    camera_ = observerCameraAt(document.pipeline(), document.view, document.view.stage, *size_);
    if (easesFrom_) camera_->orbit = orbitBetween(*easesFrom_, camera_->orbit, easing_.fraction());
}

/// The space that the rail rests at keeps its orbit, so that an edit moves the scene and not the observer. The
/// others are fitted afresh when the rail next arrives, unless the user has set them.
void Observer::holdOrbits(ViewState& view, const Animator& animator) const {
    const bool wasResized = camera_ && camera_->lens.size != *size_;
    for (const Space space : kSpaces) {
        Viewpoint& viewpoint = view.viewpointAt(space);
        const double stage = stageOf(space);
        const bool isDestination = animator.destination() == stage;
        const bool isInUse = isDestination || std::abs(view.stage - stage) < 1;
        if (!viewpoint.byUser && (wasResized || !isInUse)) viewpoint.orbit.reset();

        const bool restsHere = view.stage == stage || (isDestination && animator.isMorphing());
        if (restsHere && !viewpoint.orbit) {
            viewpoint.orbit = observerCameraAt(animator.finalPipeline(), view, stage, *size_).orbit;
        }
    }
}

} // namespace clipspace
