// The whole program, apart from its window: everything here can be driven and tested with no display.
#pragma once

#include "workspace/animator.h"
#include "workspace/file_keeper.h"

namespace clipspace {

struct AppState {
    AppState(LoadedDocument document, Settings userSettings, const std::optional<Path>& recoveryFolder);

    Settings settings;
    Notices notices;
    Workspace work;
    Animator animator{work};
    FileKeeper files;
    bool quitting = false;

    /// Runs an edit, and shows why if it is refused.
    void attempt(const std::function<void()>& edit);

    std::string windowTitle() const;
};

} // namespace clipspace
