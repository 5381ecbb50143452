// What a step shows beside the views: one matrix, a table, or the heart of one of the tabs.
#pragma once

#include "ui/drawing/gpu_readings.h"
#include "ui/widgets/editor.h"

namespace clipspace {

/// It is measured first, so that the views can have the rest of the room.
struct StepPanel {
    Point size{0};
    std::function<void(const Rect&)> draw = [](const Rect&) {};
};

/// `space` is the one that the rail is heading for. The result lasts for this frame.
StepPanel stepPanel(const Editor& editor, GpuReadings& gpu, Panel panel, Space space);

} // namespace clipspace
