// The FileKeeper's opening and reloading.
#include "models/model_file.h"
#include "scene/object_edits.h"
#include "workspace/workspace.h"

namespace clipspace {
namespace {

/// A placeholder has no files, but the one that it stands for may yet appear.
std::vector<Path> filesOfModel(const std::string& name, const Mesh& mesh) {
    std::vector<Path> files;
    if (mesh.isPlaceholder) files.push_back(pathFromText(fileOfMesh(name)));
    for (const std::string& file : mesh.sourceFiles) files.push_back(pathFromText(file));
    return files;
}

/// The result holds only meshes and warnings.
Load::Read readerOfModels(const std::vector<std::string>& names) {
    return [names](const Loading& loading) {
        LoadedDocument models;
        MeshShelf shelf(loading, models.warnings);
        for (const std::string& name : names) models.meshes[name] = shelf.meshNamed(name);
        return models;
    };
}

Load::Read readerOfDocument(const std::string& name) {
    return [name](const Loading& loading) { return loadDocument(name, Leniency::MissingModels, loading); };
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

void FileKeeper::startOpening(const std::string& name, Load::Read read, Deed then) {
    start(Load::Purpose::Open, name, std::move(read));
    load_->afterOpening = std::move(then);
}

void FileKeeper::startAddingModel(const Path& path) {
    start(Load::Purpose::AddModel, textOf(path), [path](const Loading& loading) {
        const Model model = readModel(absolutePath(path), loading);
        return LoadedDocument{.meshes = model.meshes, .warnings = model.warnings, .model = model};
    });
}

void FileKeeper::startRecovering(const Path& file) {
    const auto read = [file](const Loading& loading) { return loadRecovered(file, loading); };
    startOpening(textOf(file), read, [this, file](Workspace&) {
        document_.markRecovered();
        recoveredFrom_ = file;
        const Path& origin = document_.source().path;
        if (system_.files.isFile(origin)) {
            start(Load::Purpose::RejoinOrigin, textOf(origin), readerOfDocument(textOf(origin)));
        }
    });
}

void FileKeeper::cancelLoad() {
    if (load_) load_->job.cancel();
}

void FileKeeper::open(LoadedDocument source) {
    notices_.clear();
    dropRecoveryFile();
    recoveredFrom_.clear();
    document_.open(std::move(source));
    announce();
    onArrival_(Arrival::Opened);
}

/// What follows from any document's being opened.
void FileKeeper::announce() {
    forgetLessonTexts();
    const LoadedDocument& source = document_.source();
    notices_.warnings(source.warnings);
    if (!source.path.empty()) settings_.noteRecent(source.path);
    watchAfresh();
}

std::string FileKeeper::notReloadedWarning() const {
    return document_.source().fileName() +
           " has changed on disk. It was not reloaded, since that would discard your edits. "
           "Open it again to take the new one.";
}

void FileKeeper::watchAfresh() {
    notices_.dismiss(notReloadedWarning());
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
    case Load::Purpose::Open:
        opening_ = [this, loaded, then = load_->afterOpening](Workspace& workspace) {
            open(loaded);
            then(workspace);
        };
        return;
    case Load::Purpose::AddModel: {
        const std::string name = textOf(pathFromText(load_->name).stem());
        select(document_.view, document_.scene, addModel(document_.scene, name, *loaded.model));
        takeModels(loaded);
        return;
    }
    case Load::Purpose::RejoinOrigin:
        document_.rejoinOrigin(std::move(loaded));
        onArrival_(Arrival::Refreshed);
        return;
    case Load::Purpose::ReloadDocument:
    case Load::Purpose::ReloadModels: break;
    }

    notices_.clear();
    takeModels(loaded);
    const std::string name = fileNameOf(pathFromText(load_->name));
    if (load_->purpose == Load::Purpose::ReloadDocument) {
        fileIsNewer_ = !document_.reload(loaded);
        if (fileIsNewer_) {
            notices_.warning(notReloadedWarning());
            return;
        }
        kept_.reset(); // The recovery file has the old wording.
        forgetLessonTexts();
        onArrival_(Arrival::Refreshed);
    }
    notices_.news("Reloaded " + name + ".");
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
        fileIsNewer_ = true; // Until it has been read.
        start(Load::Purpose::ReloadDocument, textOf(source.path), readerOfDocument(textOf(source.path)));
        return true;
    }

    std::vector<std::string> models;
    const auto hasChanged = [&](const Path& file) { return changed.contains(file); };
    for (const auto& [name, mesh] : document_.meshes()) {
        if (anyOf(filesOfModel(name, *mesh), hasChanged)) models.push_back(name);
    }
    if (!models.empty()) start(Load::Purpose::ReloadModels, fileOfMesh(models[0]), readerOfModels(models));
    return !changed.empty();
}

bool FileKeeper::poll(double now, bool userIsBusy) {
    if (!userIsBusy) keepRecoveryFile(now);
    if (load_) {
        if (load_->job.isDone() && !userIsBusy && !document_.isInTransit) finishLoad();
        return true;
    }
    if (userIsBusy) return false;
    return watchPulse_.isDue(now) && reloadIfChanged();
}

} // namespace clipspace
