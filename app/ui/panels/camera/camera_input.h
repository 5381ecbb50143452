// What the pointer does in the camera's picture: move and resize the viewport, pick, and move the magnifier.
#pragma once

#include "ui/panels/camera/window_frame.h"
#include "ui/widgets/editor.h"

namespace clipspace {

class CameraInput {
public:
    void handle(const Editor& editor, const WindowFrame& frame);

private:
    void dragViewport(const Editor& editor, const WindowFrame& frame, const Hit& hit, glm::ivec2 sides);

    Viewport viewportAtPress_;
};

} // namespace clipspace
