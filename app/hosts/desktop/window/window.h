#pragma once

#include "workspace/app_state.h"

namespace clipspace {

struct WindowOptions {
    std::optional<glm::ivec2> size; ///< In pixels. Without it, what suits the monitor.
    bool offersRecovery = true;

    /// After every frame, this file gets the frame's number and where each control is: scripts and tests drive the
    /// window by it.
    Path reportFile;
};

/// Runs the window until the user quits. Throws NoOpenGl.
void runWindow(AppState& app, const WindowOptions& options);

} // namespace clipspace
