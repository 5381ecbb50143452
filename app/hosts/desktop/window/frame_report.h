// What --report writes after each frame: lines of tab-separated words, by which scripts and tests drive the window.
#pragma once

#include "ui/widgets/gui.h"
#include "workspace/workspace.h"

namespace clipspace {

struct FrameReport {
    size_t frames;
    bool isSettled; ///< Nothing more will change without input.
    const Workspace& workspace;
    const Gui& gui;
};

/// A reader sees the whole of one report. It is written every frame, so it does not wait for the disk.
void writeFrameReport(const Path& path, const FrameReport& report);

} // namespace clipspace
