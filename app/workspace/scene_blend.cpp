#include "workspace/scene_blend.h"

#include "io/lesson_writer.h"
#include "scene/lesson.h"
#include "slides/slide.h"

namespace clipspace {
namespace {

/// Written so that a number which is the same at both ends stays exactly as it is.
void blendValue(double from, double& to, double t) {
    to += (from - to) * (1 - t);
}

void blendStep(const SceneStep& from, SceneStep& to, double t) {
    if (from.kind != to.kind || from.inverse != to.inverse) return;
    for (size_t i = 0; i < to.values.size(); ++i) {
        if (from.values[i].isLiteral() && to.values[i].isLiteral()) {
            blendValue(from.values[i].literal, to.values[i].literal, t);
        }
    }
}

void blendSteps(const Steps& from, Steps& to, double t) {
    if (from.size() != to.size()) return;
    for (size_t i = 0; i < to.size(); ++i) blendStep(from[i], to[i], t);
}

void blendObjects(const std::vector<Object>& from, std::vector<Object>& to, double t) {
    for (size_t i = 0; i < std::min(from.size(), to.size()); ++i) {
        if (from[i].name != to[i].name) continue;
        blendSteps(from[i].transform, to[i].transform, t);
        blendValue(from[i].hidden ? 0 : from[i].opacity, to[i].opacity, t);
        blendObjects(from[i].children, to[i].children, t);
    }
}

} // namespace

Scene blendScenes(const Scene& from, const Scene& to, double t) {
    Scene scene = to;
    if (t >= 1) return scene;
    for (const Parameter& old : from.parameters) {
        if (Parameter* parameter = findParameter(scene, old.name)) blendValue(old.value, parameter->value, t);
    }
    blendObjects(from.objects, scene.objects, t);
    if (cameraKindOf(from) == cameraKindOf(to)) blendSteps(from.camera, scene.camera, t);
    blendSteps(from.projection, scene.projection, t);
    if (from.window == to.window) blendStep(from.viewport, scene.viewport, t);
    blendValue(from.stereo.separation, scene.stereo.separation, t);
    blendValue(from.stereo.convergence, scene.stereo.convergence, t);
    return scene;
}

void startFrom(SceneAndView& before, const LessonStep& step) {
    before.view.stage = step.fromStage.value_or(before.view.stage);

    // A new figure appears as it is, but for what the step says should move.
    if (!slideOf(step).figures.empty()) before.scene.parameters = step.scene.parameters;
    for (const auto& [name, value] : step.start) {
        if (Parameter* parameter = findParameter(before.scene, name)) parameter->value = value;
    }
}

} // namespace clipspace
