// The bottom panel. Each of its tabs is a function, in a file of its own.
#pragma once

#include "ui/drawing/gpu_readings.h"
#include "ui/widgets/editor.h"
#include "workspace/lab/lab_session.h"

namespace clipspace {

/// `lab` is null unless one is open.
void drawTabs(const Editor& editor, GpuReadings& gpu, const LabSession* lab, Rect area);

void drawVertexTab(const Editor& editor, Rect area);
void drawCodeTab(const Editor& editor, Rect area);
void drawDepthTab(const Editor& editor, Rect area);
void drawClippingTab(const Editor& editor, Rect area);
void drawPixelsTab(const Editor& editor, GpuReadings& gpu, Rect area);
void drawLabTab(const Editor& editor, const LabSession& session, Rect area);

} // namespace clipspace
