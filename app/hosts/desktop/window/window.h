// The window and its frame loop.
#pragma once

#include "hosts/desktop/window/window_host.h"
#include "workspace/workspace.h"

#include <optional>

namespace clipspace {

struct WindowOptions {
    std::optional<glm::ivec2> size; ///< In pixels. Without it, what suits the monitor.
    Path reportFile;                ///< See frame_report.h. It may be empty.
};

/// Runs the window until the user quits. Throws NoOpenGl.
void runWindow(WindowHost& host, Workspace& workspace, const WindowOptions& options);

/// Waits for as long as a user would for a window to appear. Returns whether the load has ended by then.
bool endsBeforeWindowIsDue(const Load& load);

} // namespace clipspace
