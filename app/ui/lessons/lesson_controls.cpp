// The few controls that matter in a lesson's step.
#include "ui/lessons/lesson_parts.h"

namespace clipspace {
namespace {

struct StepControl {
    SceneStep* step;
    Arrow arrow;
};

struct Controls {
    std::vector<Parameter*> parameters;
    std::vector<StepControl> steps;
    bool stereo = false;
};

Controls findControls(Ui& ui, const std::vector<std::string>& names) {
    Controls found;
    const auto add = [&](std::span<SceneStep> steps, Arrow arrow) {
        for (SceneStep& step : steps) found.steps.push_back({&step, arrow});
    };
    for (const std::string& name : names) {
        const Object* object = findObjectNamed(ui.scene, name);
        if (Parameter* parameter = findParameter(ui.scene, name))
            found.parameters.push_back(parameter);
        else if (name == "camera")
            add(ui.scene.camera, Arrow::View);
        else if (name == "projection")
            add(ui.scene.projection, Arrow::Projection);
        else if (name == "viewport")
            add({&ui.scene.viewport, 1}, Arrow::Viewport);
        else if (object)
            add(findObject(ui.scene, object->id)->transform, Arrow::Model);
        found.stereo |= name == "stereo";
    }
    return found;
}

size_t slidersInRow(const Ui& ui, float width) {
    return std::max<size_t>(1, static_cast<size_t>(width / ui.px(ui.presenting() ? 160 : 400)));
}

} // namespace

float heightOfControls(Ui& ui, float width, const std::vector<std::string>& controls) {
    const Controls found = findControls(ui, controls);
    size_t rows = (found.parameters.size() + slidersInRow(ui, width) - 1) / slidersInRow(ui, width);
    for (const StepControl& control : found.steps) rows += control.step->kind->rows.size();
    return ui.px(25) * static_cast<float>(rows + (found.stereo ? 2 : 0));
}

void drawStepControls(Ui& ui, Rect& column, const std::vector<std::string>& controls) {
    const Controls found = findControls(ui, controls);
    const size_t across = std::min(slidersInRow(ui, column.width()), found.parameters.size());
    Rect row;
    for (size_t i = 0; i < found.parameters.size(); ++i) {
        Parameter& parameter = *found.parameters[i];
        if (!ui.presenting()) {
            drawParameter(ui, column, parameter, false);
            continue;
        }
        if (i % across == 0) row = column.cutTop(ui.px(25)).shrunk(ui.px(6), ui.px(1));
        Rect cell = row.cutLeft(std::floor(row.width() / static_cast<float>(across - i % across))).shrunk(ui.px(6), 0);
        cell.cutLeft(ui.text(cell, parameter.name, ui.palette.dim) + ui.px(8));
        slider(ui, "parameter/" + parameter.name, cell, parameter.value, parameter.min, parameter.max, "");
    }
    for (size_t i = 0; i < found.steps.size(); ++i)
        drawFields(ui, column, "control/" + std::to_string(i), *found.steps[i].step, found.steps[i].arrow);
    if (found.stereo) drawStereoSliders(ui, column);
}

} // namespace clipspace
