// The few controls that matter in a lesson's step. The rail is left to the caller.
#pragma once

#include "slides/slide.h"
#include "ui/widgets/editor.h"

#include <span>
#include <string>
#include <vector>

namespace clipspace {

class StepControls {
public:
    /// `names` are as LessonStep::controls has them.
    StepControls(const Editor& editor, const std::vector<std::string>& names, const Slide& slide);

    float height(float width) const;
    /// Cuts its rows from the column.
    void draw(Rect& column) const;

private:
    struct StepAndArrow {
        const SceneStep* step;
        Arrow arrow;
    };

    void add(const std::string& name);
    void addSteps(std::span<const SceneStep> steps, Arrow arrow);
    size_t slidersAcross(float width) const;
    void drawSlidersSideBySide(Rect& column) const;

    void drawParameter(const Parameter& parameter, Rect label, const Rect& place) const;
    std::string labelOf(const Parameter& parameter) const;

    const Editor& editor_;
    const Slide& slide_;
    std::vector<const Parameter*> parameters_;
    std::vector<StepAndArrow> steps_;
    bool hasStereo_ = false;
};

} // namespace clipspace
