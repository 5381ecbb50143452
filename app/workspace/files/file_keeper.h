// Keeps the document and its files in step. It opens and reloads in file_loading.cpp, and saves and keeps the recovery
// file in file_saving.cpp.
#pragma once

#include "workspace/files/file_watch.h"
#include "workspace/files/recovery.h"
#include "workspace/host.h"
#include "workspace/notices.h"
#include "workspace/settings.h"

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace clipspace {

/// A file that is being read while the window goes on.
struct Load {
    enum class Purpose { Open, AddModel, ReloadDocument, ReloadModels, RejoinOrigin };
    using Read = std::function<LoadedDocument(const Loading&)>;

    Load(Purpose why, std::string fileName, const System& system, Read read);

    const Purpose purpose;
    const std::string name;
    Deed afterOpening = [](Workspace&) {};
    Background<LoadedDocument> job;
};

class FileKeeper {
public:
    /// How the document came to be replaced.
    enum class Arrival { Opened, Refreshed };

    FileKeeper(const Host& host, Document& document, Settings& settings, Notices& notices,
               std::function<void(Arrival)> onArrival);

    /// These read in the background. A failure becomes a notice, and leaves the document as it was.
    void startOpening(const std::string& name);
    /// `then` follows once it has been opened.
    void startOpening(const std::string& name, Load::Read read, Deed then);
    void startAddingModel(const Path& path);
    void startRecovering(const Path& file);
    void adopt(std::unique_ptr<Load> started) { load_ = std::move(started); }
    /// Null unless one is under way.
    const Load* load() const { return load_.get(); }
    void cancelLoad();
    /// Whether a model, material or texture that the document lacked has just turned up. It is about to be loaded.
    bool hasGainedFile() const { return watch_.hasAnyAppeared(); }
    /// Once a document has been read, what opens it. It is for the caller to ask about unsaved work first.
    Deed takeOpening() { return std::exchange(opening_, {}); }

    void open(LoadedDocument source);

    /// Whether Save can go ahead without asking for a name.
    bool hasOwnFile() const;
    // These throw InputError. A lesson is saved whole, with each edit in the step that it was made in.
    void save() { saveAs(document_.source().path); }
    void saveAs(const Path& path);
    /// Writes the open lesson with these changes, or a new one, and opens it at that step.
    void rewriteLesson(const Path& path, const LessonChanges& changes, size_t stepBefore, size_t stepAfter,
                       const std::string& news);

    /// Undo and redo for that. Unsaved edits stand in the way, since they would be lost.
    bool canStepBack() const { return !earlierTexts_.empty() && !document_.hasUnsavedChanges(); }
    bool canStepForward() const { return !laterTexts_.empty() && !document_.hasUnsavedChanges(); }
    void stepBack(size_t stepNow) { swapInText(earlierTexts_, laterTexts_, stepNow); }
    void stepForward(size_t stepNow) { swapInText(laterTexts_, earlierTexts_, stepNow); }
    /// Writes what is on screen as a scene of its own, and leaves the document as it is.
    void saveSceneCopy(const Path& path);

    /// What crashes have left, newest first.
    std::vector<Path> recoverable() const;
    void discardRecoverable(const Path& file) { recovery_->discard(file); }
    /// The user has saved the work, or chosen not to.
    void dropRecoveryFile();

    /// Call it a few times a second. Returns whether anything on screen has changed.
    bool poll(double now, bool userIsBusy);

private:
    /// A lesson's file as it once was, and the step that was on screen.
    struct LessonText {
        std::string text;
        size_t step;
    };

    void start(Load::Purpose purpose, const std::string& name, Load::Read read);
    void finishLoad();
    void forgetLessonTexts();
    void writeAndOpen(const Path& target, const LessonText& version, const std::string& news);
    void swapInText(std::vector<LessonText>& from, std::vector<LessonText>& to, size_t stepNow);
    void take(LoadedDocument loaded);
    void takeModels(const LoadedDocument& loaded);
    void announce();
    std::string notReloadedWarning() const;
    void watchAfresh();
    bool reloadIfChanged();

    void refuseUnreadable() const;
    LoadedDocument readBack(const std::string& text, const Path& target) const;
    std::string backUp(const Path& target, bool writesLesson);
    void finishSaving(const std::string& news);
    std::string recoveryText() const;
    void keepRecoveryFile(double now);

    System system_;
    Document& document_;
    Settings& settings_;
    Notices& notices_;
    std::function<void(Arrival)> onArrival_;

    std::vector<LessonText> earlierTexts_;
    std::vector<LessonText> laterTexts_;

    std::unique_ptr<Load> load_;
    Deed opening_;
    FileWatch watch_;
    Pulse watchPulse_{0.2};
    bool fileIsNewer_ = false; ///< It has changed, and was not reloaded.

    std::optional<Recovery> recovery_;
    Pulse recoveryPulse_{0.5};
    std::optional<std::vector<Scene>> kept_; ///< The unsaved scenes that the recovery file holds.
    Path recoveredFrom_;                     ///< It is removed once the work is in this program's own recovery file.
};

} // namespace clipspace
