// clipspace, with no command: the window.
#pragma once

#include "cli/commands.h"
#include "io/document_file.h"
#include "workspace/prompts.h"

namespace clipspace {

/// Runs the window with the user's settings, and saves them afterwards. `prepare` is called before it opens.
void runWindowOn(const System& system, LoadedDocument document, const WindowArguments& arguments, const Deed& prepare);

} // namespace clipspace
