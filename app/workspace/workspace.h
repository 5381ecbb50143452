// The running program, apart from its window. It touches the outside only through its host, so all of it can be
// driven and tested with no display and no disk.
//
// A frame has three phases: evaluate(), then the panels read a const Workspace, then apply() makes their edits.
#pragma once

#include "workspace/edits.h"
#include "workspace/files/file_keeper.h"
#include "workspace/lab/lab_session.h"
#include "workspace/lesson_player.h"
#include "workspace/observer.h"

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace clipspace {

struct Presentation {
    bool isOn = false;
    bool isBlank = false;
    bool highlightsPointer = false;
    bool isForExport = false; ///< It has no buttons, and keeps the theme.
};

class Workspace {
public:
    Workspace(Host& programsHost, LoadedDocument first);

    Host& host;
    Notices notices;
    Presentation presentation;
    Settings settings;
    Document document;
    Animator animator{document};
    Observer observer;
    LessonPlayer player{document, animator, notices, presentation.isOn};
    FileKeeper files;
    std::optional<LabSession> lab;
    std::unique_ptr<PictureExport> pictureExport;
    /// What the interface is to ask next. It takes it from here.
    std::optional<Prompt> prompt;
    bool isQuitting = false;

    /// Evaluates the scene, and brings up to date whatever follows it.
    void evaluate();
    /// Makes what the panels have asked for, and empties the list. A gesture that is over becomes one step of undo.
    void apply(Requests& requests, bool gestureIsOver = true);
    /// Does it at once, and shows why if it is refused. For a host's own events, between frames.
    void perform(const Deed& deed);

    /// Moves whatever moves by itself.
    void advance(double seconds);
    bool isMoving() const { return animator.isMoving() || observer.isEasing(); }
    /// Looks at the files, the lab and the export. Returns whether anything on screen has changed.
    bool poll(double now, bool userIsBusy);
    /// Whether work in the background will soon have news.
    bool awaitsNews() const { return files.load() || pictureExport || (lab && lab->isBusy()); }

    /// The user is leaving, and has saved or discarded their work. Throws InputError if the settings cannot be saved.
    void close();

    std::string windowTitle() const;

    /// Whether the challenge on screen is met, now.
    bool isChallengeMet() const { return isChallengeMet_; }
    const Palette& palette() const {
        return paletteOf(presentation.isOn && !presentation.isForExport ? Theme::Projector : settings.theme);
    }

private:
    void onArrival(FileKeeper::Arrival arrival);
    void applyEdits(const std::vector<Edit>& edits);
    bool editsChangeScene(const std::vector<Edit>& edits) const;
    bool pollFiles(double now, bool userIsBusy);
    bool pollExport();
    void checkChallenge();
    /// Throws InputError, once for each change.
    void keepSettings();

    std::optional<Settings> savedSettings_; ///< Empty if their file is damaged.
    Pulse settingsPulse_{0.5};
    bool isChallengeMet_ = false;
};

} // namespace clipspace
