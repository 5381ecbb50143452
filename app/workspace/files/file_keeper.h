// Keeps the workspace and the disk in step: opens, saves, reloads, and keeps the recovery file.
#pragma once

#include "base/files.h"
#include "workspace/background_load.h"
#include "workspace/notices.h"
#include "workspace/recovery.h"
#include "workspace/settings.h"
#include "workspace/workspace.h"

namespace clipspace {

class FileKeeper {
public:
    enum class Purpose { Open, AddModel, Recover, Reload };

    /// Without a recovery folder it keeps no recovery file.
    FileKeeper(Workspace& workspace, Settings& settings, Notices& notices, const std::optional<Path>& recoveryFolder);

    /// A failure becomes a notice, and leaves the workspace as it was.
    void load(Purpose purpose, const std::string& name);
    void adopt(std::unique_ptr<BackgroundLoad> started);
    void open(LoadedDocument document);
    BackgroundLoad* loading() const { return load_.get(); }

    /// Whether Save can go ahead without asking for a name.
    bool hasSceneFile() const;
    bool save() { return saveAs(workspace_.document().path); }
    bool saveAs(const Path& path);
    /// Writes the open lesson, or a new one, with the scene and the view as its last step, and opens that.
    bool addLessonStep(const Path& path);

    /// Call it a few times a second. Returns whether anything on screen has changed.
    bool poll(double now, bool userIsBusy);

    std::vector<Path> recoverable() const { return recovery_ ? recovery_->orphans() : std::vector<Path>(); }

    /// The user has saved the work, or chosen not to.
    void closeCleanly();

    /// Called after a document is opened, or reloaded (true).
    std::function<void(bool)> onDocument = [](bool) {};

private:
    void refuseUnreadable() const;
    /// Keeps a copy of a file whose comments, or whose changes on disk, saving would lose. Returns a sentence if so.
    std::string backUp(const Path& target, bool losesLesson);
    void finishLoad();
    void takeReloaded(LoadedDocument document);
    void addModel(const LoadedDocument& model);
    void watchFiles();
    bool reloadIfChanged();
    void keepRecoveryFile(double now);

    Workspace& workspace_;
    Settings& settings_;
    Notices& notices_;
    std::optional<Recovery> recovery_;
    std::optional<Scene> kept_;
    double keptAt_ = -1e9, checkedAt_ = -1e9;
    Path recoveredFrom_;

    std::unique_ptr<BackgroundLoad> load_;
    Purpose purpose_ = Purpose::Open;
    bool reloadsScene_ = false;
    std::map<Path, FileStamp> watched_, settling_;
    bool diskIsNewer_ = false;
};

} // namespace clipspace
