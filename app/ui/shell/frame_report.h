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

std::string textOfReport(const FrameReport& report);

} // namespace clipspace
