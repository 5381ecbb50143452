#include "ui/lessons/lesson_controls.h"

#include "figure/ink.h"
#include "slides/maths/maths.h"
#include "slides/maths/typeset.h"
#include "slides/slide.h"
#include "ui/panels/camera/camera_options.h"
#include "ui/panels/sidebar/parameters_panel.h"
#include "ui/panels/sidebar/sidebar_row.h"
#include "ui/panels/sidebar/step_fields.h"

#include <fmt/format.h>

namespace clipspace {

StepControls::StepControls(const Editor& editor, const std::vector<std::string>& names, const Slide& slide)
    : editor_(editor), slide_(slide), hasStereo_(contains(names, "stereo")) {
    for (const std::string& name : names) add(name);
}

void StepControls::add(const std::string& name) {
    const Scene& scene = editor_.scene();
    if (const Parameter* parameter = findParameter(scene, name)) {
        parameters_.push_back(parameter);
    } else if (name == "camera") {
        addSteps(scene.camera, Arrow::View);
    } else if (name == "projection") {
        addSteps(scene.projection, Arrow::Projection);
    } else if (name == "viewport") {
        steps_.push_back({&scene.viewport, Arrow::Viewport});
    } else if (const Object* object = findObjectNamed(scene, name)) {
        addSteps(object->transform, Arrow::Model);
    }
}

void StepControls::addSteps(std::span<const SceneStep> steps, Arrow arrow) {
    for (const SceneStep& step : steps) steps_.push_back({&step, arrow});
}

size_t StepControls::slidersAcross(float width) const {
    if (!editor_.gui.isPresenting) return 1;
    return std::max<size_t>(1, static_cast<size_t>(width / editor_.gui.px(140)));
}

float StepControls::height(float width) const {
    const size_t across = slidersAcross(width);
    size_t rows = (parameters_.size() + across - 1) / across;
    for (const StepAndArrow& control : steps_) rows += control.step->kind->rows.size();
    if (hasStereo_) rows += 2;
    return editor_.gui.px(kSidebarRowHeight) * static_cast<float>(rows);
}

/// The symbol that the slide knows it by, in that symbol's colour.
std::string StepControls::labelOf(const Parameter& parameter) const {
    const std::string symbol = slide_.symbolOf(parameter.name);
    const auto ink = slide_.inks.find(symbol);
    if (ink == slide_.inks.end()) return markupOfSymbol(symbol);
    return fmt::format("[{}|{}]", kInkKeys[indexOf(ink->second)], markupOfSymbol(symbol));
}

void StepControls::drawParameter(const Parameter& parameter, Rect label, const Rect& place) const {
    const auto meaning = slide_.bindings.find(slide_.symbolOf(parameter.name));
    const bool isAngle = meaning != slide_.bindings.end() && meaning->second.kind == Maths::Kind::Degrees;
    editor_.gui.markup(label, labelOf(parameter), editor_.gui.palette.dim);
    parameterSlider(editor_, "parameter/" + parameter.name, place, parameter, isAngle ? "°" : "");
}

void StepControls::drawSlidersSideBySide(Rect& column) const {
    const Gui& gui = editor_.gui;
    const size_t across = std::min(slidersAcross(column.width()), parameters_.size());
    std::vector<float> labelWidths(across);
    for (size_t i = 0; i < parameters_.size(); ++i) {
        labelWidths[i % across] =
            std::max(labelWidths[i % across], gui.widthOfMarkup(labelOf(*parameters_[i])) + gui.px(8));
    }
    Rect row;
    for (size_t i = 0; i < parameters_.size(); ++i) {
        if (i % across == 0) row = column.cutTop(gui.px(kSidebarRowHeight)).shrunk(gui.px(6), gui.px(1));
        const auto stillToCome = static_cast<float>(across - i % across);
        Rect cell = row.cutLeft(std::floor(row.width() / stillToCome)).shrunk(gui.px(6), 0);
        const Rect label = cell.cutLeft(labelWidths[i % across]);
        drawParameter(*parameters_[i], label, cell);
    }
}

void StepControls::draw(Rect& column) const {
    const Gui& gui = editor_.gui;
    if (gui.isPresenting) {
        drawSlidersSideBySide(column);
    } else {
        for (const Parameter* parameter : parameters_) {
            const SidebarRow row = cutSidebarRow(gui, column);
            drawParameter(*parameter, row.label, row.fields);
        }
    }
    for (size_t i = 0; i < steps_.size(); ++i) {
        drawFields(editor_, column, fmt::format("control/{}", i), *steps_[i].step, steps_[i].arrow);
    }
    if (hasStereo_) drawStereoSliders(editor_, column);
}

} // namespace clipspace
