// The FileKeeper's opening and reloading.

#include "workspace/files/file_keeper.h"

#include "models/model_file.h"
#include "scene/object_edits.h"

namespace clipspace {
namespace {

/// A placeholder has no files, but the one that it stands for may yet appear.
std::vector<Path> filesOfModel(const std::string& name, const Mesh& mesh) {
    std::vector<Path> files;
    if (mesh.isPlaceholder) files.push_back(pathFromText(name));
    for (const std::string& file : mesh.sourceFiles) files.push_back(pathFromText(file));
    return files;
}

/// The result holds only meshes and warnings.
Load::Read readerOfModels(const std::vector<std::string>& names) {
    return [names](const Loading& loading) {
        LoadedDocument models;
        for (const std::string& name : names) {
            models.meshes[name] = std::make_shared<const Mesh>(readModel(pathFromText(name), loading));
            append(models.warnings, models.meshes[name]->warnings);
        }
        return models;
    };
}

Load::Read readerOfDocument(const std::string& name) {
    return [name](const Loading& loading) { return loadDocument(name, MissingModels::UsePlaceholders, loading); };
}

} // namespace

Load::Load(Purpose why, std::string fileName, const System& system, Read read)
    : purpose(why), name(std::move(fileName)), job(system.jobs, [system, work = std::move(read)](Progress& progress) {
          return work({system.files, system.jobs, progress});
      }) {}

FileKeeper::FileKeeper(const Host& host, Document& document, Settings& settings, Notices& notices,
                       std::function<void(Arrival)> onArrival)
    : system_(host.system), document_(document), settings_(settings), notices_(notices),
      onArrival_(std::move(onArrival)), watch_(host.system.files) {
    if (!host.places.recoveryFolder.empty()) recovery_.emplace(system_.files, host.places.recoveryFolder);
    announce();
}

void FileKeeper::start(Load::Purpose purpose, const std::string& name, Load::Read read) {
    load_ = std::make_unique<Load>(purpose, name, system_, std::move(read));
}

void FileKeeper::startOpening(const std::string& name) {
    start(Load::Purpose::Open, name, readerOfDocument(name));
}

void FileKeeper::startAddingModel(const Path& path) {
    start(Load::Purpose::AddModel, textOf(path), readerOfModels({textOf(absolutePath(path))}));
}

void FileKeeper::startRecovering(const Path& file) {
    start(Load::Purpose::Recover, textOf(file),
          [file](const Loading& loading) { return loadRecovered(file, loading); });
}

void FileKeeper::cancelLoad() {
    if (load_) load_->job.cancel();
}

void FileKeeper::open(LoadedDocument source) {
    notices_.clear();
    document_.open(std::move(source));
    announce();
    onArrival_(Arrival::Opened);
}

/// What follows from any document's being opened.
void FileKeeper::announce() {
    const LoadedDocument& source = document_.source();
    notices_.warnings(source.warnings);
    if (!source.path.empty()) settings_.noteRecent(source.path);
    watchAfresh();
}

void FileKeeper::watchAfresh() {
    fileIsNewer_ = false;
    watch_.clear();
    if (!document_.source().path.empty()) watch_.watch(document_.source().path);
    for (const auto& [name, mesh] : document_.meshes()) {
        for (const Path& file : filesOfModel(name, *mesh)) watch_.watch(file);
    }
}

void FileKeeper::finishLoad() {
    try {
        take(load_->job.take());
    } catch (const Cancelled&) {
        notices_.news("Loading was cancelled.");
    } catch (const std::bad_alloc&) {
        notices_.error(load_->name + ": There is not enough memory to open it. Close other programs, or simplify it.");
    } catch (const std::exception& error) {
        notices_.error(error.what());
    }
    load_.reset();
}

void FileKeeper::take(LoadedDocument loaded) {
    switch (load_->purpose) {
    case Load::Purpose::Open: open(std::move(loaded)); return;
    case Load::Purpose::Recover:
        open(std::move(loaded));
        document_.markRecovered();
        recoveredFrom_ = pathFromText(load_->name);
        return;
    case Load::Purpose::AddModel: {
        const auto& [name, mesh] = *loaded.meshes.begin();
        select(document_.view, document_.scene, addModel(document_.scene, name, *mesh));
        takeModels(loaded);
        return;
    }
    case Load::Purpose::ReloadDocument:
    case Load::Purpose::ReloadModels: break;
    }

    notices_.clear();
    takeModels(loaded);
    notices_.news("Reloaded " + fileNameOf(pathFromText(load_->name)) + ".");
    if (load_->purpose == Load::Purpose::ReloadModels) return;
    fileIsNewer_ = document_.hasUnsavedChanges(); // An edit may have begun while it loaded.
    if (fileIsNewer_) return;
    document_.reload(std::move(loaded));
    onArrival_(Arrival::Refreshed);
}

void FileKeeper::takeModels(const LoadedDocument& loaded) {
    notices_.warnings(loaded.warnings);
    for (const auto& [name, mesh] : loaded.meshes) {
        document_.setMesh(name, mesh);
        for (const Path& file : filesOfModel(name, *mesh)) watch_.watch(file);
    }
}

/// Returns whether any file had changed.
bool FileKeeper::reloadIfChanged() {
    const std::set<Path> changed = watch_.takeChanged();
    const LoadedDocument& source = document_.source();
    if (source.kind != LoadedDocument::Kind::Model && changed.contains(source.path)) {
        if (!document_.hasUnsavedChanges()) {
            start(Load::Purpose::ReloadDocument, textOf(source.path), readerOfDocument(textOf(source.path)));
            return true;
        }
        fileIsNewer_ = true;
        notices_.warning(fileNameOf(source.path) + " has changed on disk. It was not reloaded, since that would "
                                                   "discard your edits. Open it again to take the new one.");
    }

    std::vector<std::string> models;
    const auto hasChanged = [&](const Path& file) { return changed.contains(file); };
    for (const auto& [name, mesh] : document_.meshes()) {
        if (anyOf(filesOfModel(name, *mesh), hasChanged)) models.push_back(name);
    }
    if (!models.empty()) start(Load::Purpose::ReloadModels, models[0], readerOfModels(models));
    return !changed.empty();
}

bool FileKeeper::poll(double now, bool userIsBusy) {
    if (load_) {
        if (load_->job.isDone() && !userIsBusy) finishLoad();
        return true;
    }
    if (kept_ && !document_.hasUnsavedChanges()) dropRecoveryFile();
    if (userIsBusy) return false;
    keepRecoveryFile(now);
    return watchPulse_.isDue(now) && reloadIfChanged();
}

} // namespace clipspace
