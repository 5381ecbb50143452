// What is drawn on and around the camera's picture.
#pragma once

#include "ui/drawing/canvas.h"
#include "ui/panels/camera/window_frame.h"
#include "workspace/document.h"

namespace clipspace {

void drawRulers(const Canvas& canvas, const WindowFrame& frame, Convention convention);

/// The viewport's rectangle, the picked vertex and triangle, and the magnifier's place.
void drawCameraMarks(const Canvas& canvas, const WindowFrame& frame, const Document& document);

} // namespace clipspace
