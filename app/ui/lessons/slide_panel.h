// A step that has figures or a board of its own. The window and the presentation both show it this way.
#pragma once

#include "ui/widgets/editor.h"

#include <functional>
#include <string>
#include <vector>

namespace clipspace {

struct SlideOnScreen {
    const LessonStep& step;
    int clicks;
    std::vector<Picture> pictures;
    std::vector<std::string> controls;
    bool isSettled; ///< It is not on its way from the last step.
};

/// `drawView` draws the observer or the camera.
void drawSlide(const Editor& editor, const SlideOnScreen& shown, const Rect& area,
               const std::function<void(const Rect&, Picture)>& drawView);

} // namespace clipspace
