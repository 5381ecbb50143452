// The whole program, apart from its window: everything here can be driven and tested with no display.
#pragma once

#include "workspace/animator.h"
#include "workspace/file_keeper.h"
#include "workspace/lab_session.h"
#include "workspace/lesson_player.h"
#include "workspace/picture_export.h"

namespace clipspace {

struct AppState {
    AppState(LoadedDocument document, Settings userSettings, const std::optional<Path>& recoveryFolder);

    Settings settings;
    Notices notices;
    Workspace work;
    Animator animator{work};
    LessonPlayer player{work, animator};
    FileKeeper files;
    std::optional<LabSession> lab;
    std::optional<PictureExport> exporting;
    struct Presentation {
        bool on = false, blank = false, pointer = false;
    } presentation;
    bool quitting = false;

    /// Looks at the disk, the lab and the export. Returns whether anything on screen has changed.
    bool poll(double now, bool userIsBusy);
    /// Whether work in the background will soon have news.
    bool awaitsNews() const { return files.loading() || exporting || (lab && lab->busy()); }

    /// Runs an edit, and shows why if it is refused.
    void attempt(const std::function<void()>& edit);

    std::string windowTitle() const;
    const Palette& palette() const { return paletteOf(presentation.on ? Theme::Projector : settings.theme); }
};

} // namespace clipspace
