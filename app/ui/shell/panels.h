// The panels that remember something from one frame to the next. The usual layout and the presentation share them.
#pragma once

#include "ui/drawing/gpu_readings.h"
#include "ui/panels/camera/camera_panel.h"
#include "ui/panels/observer/observer_panel.h"
#include "ui/panels/sidebar/sidebar.h"
#include "ui/shell/frame.h"

namespace clipspace {

class Panels {
public:
    Panels(Renderer& renderer, const Quality& quality) : views(renderer, quality), gpu(renderer) {}

    /// The scene's, the lesson's or the lab's.
    void drawSidebar(const Frame& frame, const Rect& rect);
    /// With the messages over it.
    void drawObserver(const Frame& frame, const Rect& rect);
    void drawCamera(const Frame& frame, const Rect& rect);

    void drawPicture(const Frame& frame, const Rect& rect, Picture picture);

    /// In place of the views and the tabs, for a step that has figures or a board.
    void drawSlide(const Frame& frame, Rect area, const LessonStep& step);

    Views views;
    GpuReadings gpu;
    Sidebar sidebar;

private:
    ObserverPanel observer_{views};
    CameraPanel camera_{views};
};

} // namespace clipspace
