#include "workspace/animator.h"

#include "workspace/scene_blend.h"

#include <cmath>

namespace clipspace {

void Animator::glideTo(double stage) {
    constexpr double kSecondsForArrow = 0.9;
    constexpr double kSecondsForUnfoldedArrow = 2.2;
    const double from = document_.view.stage;
    glide_.reset();
    if (from == stage) return;
    const double pace = contains(document_.view.unfolded, true) ? kSecondsForUnfoldedArrow : kSecondsForArrow;
    glide_ = Glide{from, stage, {pace * std::sqrt(std::abs(stage - from))}};
}

void Animator::morphFrom(const SceneAndView& before, double seconds) {
    ViewState& view = document_.view;
    const double from = before.view.stage;
    const auto spaceLeft = static_cast<Space>(std::round(from));
    glide_ = Glide{from, view.stage, {seconds}};
    morph_ = Morph{.from = before.scene,
                   .to = document_.scene,
                   .finalPipeline = document_.pipelineOf(document_.scene, view.time),
                   .spaceLeft = spaceLeft,
                   .viewpointThere = view.viewpointAt(spaceLeft),
                   .easing = {seconds}};
    if (std::abs(from - view.stage) >= 1) view.viewpointAt(spaceLeft) = before.view.viewpointAt(spaceLeft);
    document_.isInTransit = true;
    advance(0);
}

void Animator::advance(double seconds) {
    if (document_.view.playing) document_.view.time += seconds;
    if (glide_) advanceGlide(seconds);
    if (morph_) advanceMorph(seconds);
}

void Animator::advanceGlide(double seconds) {
    glide_->easing.elapsed += seconds;
    const double stage = glide_->to + (glide_->from - glide_->to) * (1 - glide_->easing.fraction());
    document_.view.stage = std::clamp(stage, stageOf(Space::Object), stageOf(Space::Window));
    if (glide_->easing.hasEnded()) glide_.reset();
}

void Animator::advanceMorph(double seconds) {
    morph_->easing.elapsed += seconds;
    document_.scene = blendScenes(morph_->from, morph_->to, morph_->easing.fraction());
    if (!morph_->easing.hasEnded()) return;

    document_.isInTransit = false;
    ViewState& view = document_.view;
    if (std::abs(view.stage - stageOf(morph_->spaceLeft)) >= 1) {
        view.viewpointAt(morph_->spaceLeft) = morph_->viewpointThere;
    }
    morph_.reset();
}

void Animator::finish() {
    if (glide_) advanceGlide(glide_->easing.seconds);
    if (morph_) advanceMorph(morph_->easing.seconds);
}

void Animator::stop() {
    glide_.reset();
    morph_.reset();
}

} // namespace clipspace
