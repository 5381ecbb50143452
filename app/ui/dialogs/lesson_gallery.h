// Every built-in lesson, each with a picture of one of its steps.
#pragma once

#include "gl/renderer.h"
#include "io/lesson_file.h"
#include "slides/sheet.h"
#include "ui/dialogs/dialog.h"

#include <map>
#include <set>
#include <string>
#include <utility>

namespace clipspace {

class LessonGallery : public Dialog {
public:
    /// `solved` is as in the settings.
    LessonGallery(Renderer& renderer, std::set<std::string> solved) : renderer_(renderer), solved_(std::move(solved)) {}

private:
    /// A step's own figure is a sheet, and a view is a picture.
    struct Cover {
        Shot shot;
        Sheet sheet;
        RenderTarget picture;
    };

    Point size() const override { return {1160, 650}; }
    void draw(Gui& gui, Requests& requests, Rect area, Rect buttons) override;
    void showCover(Gui& gui, const LessonEntry& lesson, const Rect& rect);
    void drawCover(const Gui& gui, const LessonEntry& entry, Cover& cover);

    Renderer& renderer_;
    std::set<std::string> solved_;
    std::map<std::string, Cover> covers_;
    int coversLeftInFrame_ = 0;
};

} // namespace clipspace
