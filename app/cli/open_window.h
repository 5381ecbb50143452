#pragma once

#include "cli/commands.h"
#include "hosts/desktop/window/window.h"

namespace clipspace {

/// Runs the window with the user's settings, and saves them afterwards. `prepare` is called before it opens.
void runWithSettings(LoadedDocument document, const WindowArguments& arguments,
                     const std::function<void(AppState&)>& prepare);

} // namespace clipspace
