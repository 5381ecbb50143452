#include "workspace/animator.h"

#include <algorithm>
#include <cmath>

namespace clipspace {
namespace {

void blendNumber(const Number& from, Number& to, double t) {
    if (from.isLiteral() && to.isLiteral()) to.literal += (from.literal - to.literal) * (1 - t);
}

void blendStep(const SceneStep& from, SceneStep& to, double t) {
    if (from.kind != to.kind || from.inverse != to.inverse) return;
    for (size_t i = 0; i < to.values.size(); ++i) blendNumber(from.values[i], to.values[i], t);
}

void blendSteps(const Steps& from, Steps& to, double t) {
    if (from.size() != to.size()) return;
    for (size_t i = 0; i < to.size(); ++i) blendStep(from[i], to[i], t);
}

void blendObjects(const std::vector<Object>& from, std::vector<Object>& to, double t) {
    for (size_t i = 0; i < std::min(from.size(), to.size()); ++i) {
        if (from[i].name != to[i].name) continue;
        blendSteps(from[i].transform, to[i].transform, t);
        to[i].opacity += ((from[i].hidden ? 0 : from[i].opacity) - to[i].opacity) * (1 - t);
        blendObjects(from[i].children, to[i].children, t);
    }
}

} // namespace

Scene blendScenes(const Scene& from, const Scene& to, double t) {
    Scene scene = to;
    if (t >= 1) return scene;
    for (const Parameter& old : from.parameters) {
        if (Parameter* parameter = findParameter(scene, old.name))
            parameter->value += (old.value - parameter->value) * (1 - t);
    }
    blendObjects(from.objects, scene.objects, t);
    blendSteps(from.camera, scene.camera, t);
    blendSteps(from.projection, scene.projection, t);
    if (from.window == to.window) blendStep(from.viewport, scene.viewport, t);
    scene.stereo.separation += (from.stereo.separation - to.stereo.separation) * (1 - t);
    scene.stereo.convergence += (from.stereo.convergence - to.stereo.convergence) * (1 - t);
    return scene;
}

void Animator::glideTo(double stage) {
    const double from = workspace_.view.stage;
    const auto& unfolded = workspace_.view.unfolded;
    const bool inDetail = std::find(unfolded.begin(), unfolded.end(), true) != unfolded.end();
    if (from != stage)
        glide_ = Glide{from, stage, (inDetail ? 2.2 : 0.9) * std::sqrt(std::abs(stage - from))};
    else
        glide_.reset();
}

void Animator::morphTo(Scene scene, ViewState view, double seconds) {
    const double from = workspace_.view.stage, to = view.stage;
    const Scene before = workspace_.scene;
    const auto left = static_cast<size_t>(std::round(from)) - 1;
    const Viewpoint there = view.viewpoints[left];
    if (std::abs(from - to) >= 1) view.viewpoints[left] = workspace_.view.viewpoints[left];
    workspace_.startFrom(scene, view);
    glide_ = Glide{from, to, seconds};
    morph_ = Morph{before, std::move(scene), workspace_.pipeline(), left, there, seconds};
    advance(0);
}

void Animator::advance(double seconds) {
    advance(seconds, true);
}

void Animator::advance(double seconds, bool withClock) {
    const auto progress = [&](auto& motion) {
        motion.elapsed += seconds;
        return motion.elapsed >= motion.seconds ? 1 : ramp(0, motion.seconds, motion.elapsed);
    };
    if (withClock && workspace_.view.playing) workspace_.view.time += seconds;
    if (glide_) {
        const double t = progress(*glide_);
        workspace_.view.stage = std::clamp(glide_->to + (glide_->from - glide_->to) * (1 - t), 1.0, 6.0);
        if (t >= 1) glide_.reset();
    }
    if (morph_) {
        const double t = progress(*morph_);
        workspace_.scene = blendScenes(morph_->from, morph_->to, t);
        if (t < 1) return;
        if (std::abs(workspace_.view.stage - 1 - static_cast<double>(morph_->spaceLeft)) >= 1)
            workspace_.view.viewpoints[morph_->spaceLeft] = morph_->viewpointThere;
        morph_.reset();
    }
}

void Animator::stop() {
    glide_.reset();
    morph_.reset();
}

} // namespace clipspace
