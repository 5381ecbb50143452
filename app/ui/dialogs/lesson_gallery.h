// Every built-in lesson, with a picture of it.
#pragma once

#include "gl/renderer.h"
#include "io/lesson_file.h"
#include "ui/dialogs/dialog.h"

namespace clipspace {

class LessonGallery : public Dialog {
public:
    explicit LessonGallery(Renderer& renderer) : renderer_(renderer) {}

private:
    struct Cover {
        std::optional<Shot> shot;
        RenderTarget picture;
    };

    Point size() const override { return {1160, 650}; }
    void draw(Gui& gui, Requests& requests, Rect area, Rect buttons) override;
    void showCover(Gui& gui, const LessonEntry& lesson, const Rect& rect);

    Renderer& renderer_;
    std::map<std::string, Cover> covers_;
    int coversLeftInFrame_ = 0;
};

} // namespace clipspace
