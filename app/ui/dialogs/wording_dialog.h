// Words a lesson's step.
#pragma once

#include "io/lesson_writer.h"
#include "scene/lesson.h"
#include "ui/dialogs/dialog.h"

namespace clipspace {

class WordingDialog : public Dialog {
public:
    explicit WordingDialog(const LessonStep& step) : words_{step.title, step.text, step.more} {}

private:
    Point size() const override { return {760, 400}; }
    void draw(Gui& gui, Requests& requests, Rect area, Rect buttons) override;

    StepWords words_;
};

} // namespace clipspace
