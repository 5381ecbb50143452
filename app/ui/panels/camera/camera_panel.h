// The explained window: the camera's picture between rulers, with its viewport's rectangle.
#pragma once

#include "ui/actions/actions.h"
#include "ui/drawing/views.h"
#include "ui/panels/camera/camera_input.h"

namespace clipspace {

class CameraPanel {
public:
    explicit CameraPanel(Views& views) : views_(views) {}
    /// `vertexShader` is a student's, to draw with in place of the plain one. It may be empty.
    void draw(const Editor& editor, const Actions& actions, Rect area, const std::string& vertexShader);

private:
    void drawPicture(const Editor& editor, Rect area, const std::string& vertexShader);

    Views& views_;
    CameraInput input_;
};

} // namespace clipspace
