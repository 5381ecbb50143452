#include "workspace/file_keeper.h"

#include "base/input_error.h"
#include "io/lesson_file.h"
#include "models/obj/obj_file.h"
#include "scene/builtin_meshes.h"
#include "scene/object_edits.h"

#include <algorithm>
#include <utility>

namespace clipspace {
namespace {

using Level = Notices::Level;

std::vector<Path> filesOf(const std::string& name, const Mesh& mesh) {
    std::vector<Path> files;
    if (mesh.isPlaceholder) files.push_back(pathFromText(name));
    for (const std::string& file : mesh.sourceFiles) files.push_back(pathFromText(file));
    return files;
}

LoadedDocument loadModels(const std::vector<std::string>& names, Progress& progress) {
    LoadedDocument models;
    for (const std::string& name : names) {
        const MeshPtr& mesh = models.meshes[name] = std::make_shared<const Mesh>(readObj(pathFromText(name), progress));
        models.warnings.insert(models.warnings.end(), mesh->warnings.begin(), mesh->warnings.end());
    }
    return models;
}

} // namespace

FileKeeper::FileKeeper(Workspace& workspace, Settings& settings, Notices& notices,
                       const std::optional<Path>& recoveryFolder)
    : workspace_(workspace), settings_(settings), notices_(notices) {
    if (recoveryFolder) recovery_.emplace(*recoveryFolder);
    watchFiles();
}

void FileKeeper::load(Purpose purpose, const std::string& name) {
    purpose_ = purpose;
    load_ = std::make_unique<BackgroundLoad>(name, [purpose, name](Progress& progress) {
        if (purpose == Purpose::Recover) return Recovery::load(pathFromText(name), progress);
        if (purpose == Purpose::AddModel) return loadModels({textOf(absolutePath(pathFromText(name)))}, progress);
        return loadDocument(name, MissingModels::UsePlaceholders, progress);
    });
}

void FileKeeper::adopt(std::unique_ptr<BackgroundLoad> started) {
    purpose_ = Purpose::Open;
    load_ = std::move(started);
}

void FileKeeper::open(LoadedDocument document) {
    notices_.clear();
    for (const std::string& warning : document.warnings) notices_.add(Level::Warning, warning);
    if (!document.path.empty()) settings_.noteRecent(document.path);
    workspace_.open(std::move(document));
    diskIsNewer_ = false;
    watchFiles();
    onDocument(false);
}

void FileKeeper::addModel(const LoadedDocument& model) {
    const auto& entry = *model.meshes.begin();
    const Id id = clipspace::addModel(workspace_.scene, entry.first, *entry.second);
    workspace_.setMesh(entry.first, entry.second);
    workspace_.refresh();
    select(workspace_.view, workspace_.pipeline(), id);
    for (const Path& file : filesOf(entry.first, *entry.second)) watched_[file] = stampOf(file);
    for (const std::string& warning : model.warnings) notices_.add(Level::Warning, warning);
}

void FileKeeper::takeReloaded(LoadedDocument document) {
    notices_.clear();
    for (const std::string& warning : document.warnings) notices_.add(Level::Warning, warning);
    notices_.add(Level::News, "Reloaded " + textOf(pathFromText(load_->name()).filename()) + ".");
    for (const auto& entry : document.meshes) {
        workspace_.setMesh(entry.first, entry.second);
        for (const Path& file : filesOf(entry.first, *entry.second)) watched_.try_emplace(file, stampOf(file));
    }
    if (!reloadsScene_) return;
    diskIsNewer_ = workspace_.hasUnsavedChanges(); // An edit may have begun while it loaded.
    if (diskIsNewer_) return;
    workspace_.reload(std::move(document));
    onDocument(true);
}

void FileKeeper::finishLoad() {
    try {
        LoadedDocument document = load_->take();
        if (purpose_ == Purpose::AddModel)
            addModel(document);
        else if (purpose_ == Purpose::Reload)
            takeReloaded(std::move(document));
        else
            open(std::move(document));
        if (purpose_ == Purpose::Recover) {
            workspace_.markRecovered();
            recoveredFrom_ = pathFromText(load_->name());
        }
    } catch (const Cancelled&) {
        notices_.add(Level::News, "Loading was cancelled.");
    } catch (const std::bad_alloc&) {
        notices_.add(Level::Error,
                     load_->name() + ": There is not enough memory to open it. Close other programs, or simplify it.");
    } catch (const std::exception& error) {
        notices_.add(Level::Error, error.what());
    }
    load_.reset();
}

bool FileKeeper::hasSceneFile() const {
    return workspace_.document().kind == LoadedDocument::Kind::Scene && !workspace_.document().path.empty();
}

void FileKeeper::refuseUnreadable() const {
    for (const Fault& fault : workspace_.faults()) { // The file would be refused when it was opened again.
        if (fault.unreadable) throw InputError("Nothing was saved. First mend " + fault.path + ": " + fault.message);
    }
}

std::string FileKeeper::backUp(const Path& target, bool losesLesson) {
    const LoadedDocument& document = workspace_.document();
    const bool changedOnDisk = diskIsNewer_ || (watched_.contains(target) && watched_[target] != stampOf(target));
    if (target != document.path || !isFile(target) || !(document.hadComments || losesLesson || changedOnDisk))
        return "";
    Path backup = pathFromText(textOf(target) + ".bak");
    for (int copy = 2; isFile(backup); ++copy) backup = pathFromText(textOf(target) + ".bak" + std::to_string(copy));
    writeFileAtomically(backup, readFile(target, {kLargestSceneFile, "a scene file is 16 MiB"}));
    return " What the file held before is in " + textOf(backup.filename()) + ".";
}

bool FileKeeper::addLessonStep(const Path& path) {
    try {
        refuseUnreadable();
        const Path target = absolutePath(path);
        const std::string text =
            lessonWithStep(workspace_.document().lesson, workspace_.scene, workspace_.view, target.parent_path());
        Progress progress;
        LoadedDocument document =
            parseDocument(text, textOf(target), target.parent_path(), MissingModels::UsePlaceholders, progress);
        document.path = target;
        const std::string backup = backUp(target, false);
        writeFileAtomically(target, text);
        open(std::move(document));
        notices_.add(Level::News, "Added a step to " + textOf(target.filename()) + ". Word it in any editor." + backup);
        return true;
    } catch (const InputError& error) {
        notices_.add(Level::Error, error.what());
        return false;
    }
}

bool FileKeeper::saveAs(const Path& path) {
    try {
        refuseUnreadable();
        const Path target = absolutePath(path);
        const std::string backup = backUp(target, workspace_.document().lesson.has_value());
        saveScene(target, workspace_.scene, workspace_.view);
        workspace_.markSaved(target);
        settings_.noteRecent(target);
        diskIsNewer_ = false;
        watchFiles();
        onDocument(true);
        notices_.add(Level::News, "Saved " + textOf(target.filename()) + "." + backup);
        return true;
    } catch (const InputError& error) {
        notices_.add(Level::Error, error.what());
        return false;
    }
}

void FileKeeper::watchFiles() {
    watched_.clear();
    if (const Path& path = workspace_.document().path; !path.empty()) watched_[path] = stampOf(path);
    for (const auto& entry : workspace_.meshes()) {
        for (const Path& file : filesOf(entry.first, *entry.second)) watched_[file] = stampOf(file);
    }
}

bool FileKeeper::reloadIfChanged() {
    std::map<Path, FileStamp> changed;
    for (const auto& entry : watched_) {
        const FileStamp stamp = stampOf(entry.first);
        if (stamp != entry.second && stamp != FileStamp()) changed[entry.first] = stamp;
    }
    // A file that is still being written is left until two looks agree.
    if (std::exchange(settling_, changed) != changed || changed.empty()) return false;
    for (const auto& entry : changed) watched_[entry.first] = entry.second;

    const LoadedDocument& document = workspace_.document();
    reloadsScene_ = document.kind != LoadedDocument::Kind::Model && changed.contains(document.path);
    if (reloadsScene_ && workspace_.hasUnsavedChanges()) {
        reloadsScene_ = false;
        diskIsNewer_ = true;
        notices_.add(Level::Warning, textOf(document.path.filename()) +
                                         " has changed on disk. It was not reloaded, since that would "
                                         "discard your edits. Open it again to take the new one.");
    }
    if (reloadsScene_) {
        load(Purpose::Reload, textOf(document.path));
        return true;
    }
    std::vector<std::string> models;
    for (const auto& entry : workspace_.meshes()) {
        const auto files = filesOf(entry.first, *entry.second);
        if (std::any_of(files.begin(), files.end(), [&](const Path& file) { return changed.contains(file); }))
            models.push_back(entry.first);
    }
    if (models.empty()) return true;
    purpose_ = Purpose::Reload;
    load_ = std::make_unique<BackgroundLoad>(models[0],
                                             [models](Progress& progress) { return loadModels(models, progress); });
    return true;
}

void FileKeeper::keepRecoveryFile(double now) {
    if (!recovery_ || now - keptAt_ < 0.5 || !workspace_.hasUnsavedChanges() || kept_ == workspace_.scene) return;
    const auto& faults = workspace_.faults();
    if (std::any_of(faults.begin(), faults.end(), [](const Fault& fault) { return fault.unreadable; })) return;
    kept_ = workspace_.scene;
    keptAt_ = now;
    try {
        recovery_->keep(workspace_.scene, workspace_.view, hasSceneFile() ? workspace_.document().path : Path());
        if (!recoveredFrom_.empty()) Recovery::discard(std::exchange(recoveredFrom_, {}));
    } catch (const InputError& error) {
        notices_.add(Level::Warning, std::string("Unsaved work is not protected against a crash. ") + error.what());
    }
}

bool FileKeeper::poll(double now, bool userIsBusy) {
    if (load_) {
        if (load_->waitFor(0) && !userIsBusy) finishLoad();
        return true;
    }
    if (kept_ && !workspace_.hasUnsavedChanges()) closeCleanly();
    if (userIsBusy) return false;
    keepRecoveryFile(now);
    if (now - checkedAt_ < 0.2) return false;
    checkedAt_ = now;
    return reloadIfChanged();
}

void FileKeeper::closeCleanly() {
    if (recovery_) recovery_->clear();
    kept_.reset();
}

} // namespace clipspace
