#include "workspace/file_commands.h"

#include "models/model_file.h"
#include "workspace/pasting.h"

namespace clipspace {
namespace {

/// The document's own, or that of the last file, or the one that the program was started in.
Path likeliestFolder(const Workspace& workspace) {
    Path file = workspace.document.source().path;
    if (file.empty() && !workspace.settings.recentFiles.empty()) file = pathFromText(workspace.settings.recentFiles[0]);
    return workspace.host.system.files.isFolder(file.parent_path()) ? file.parent_path() : absolutePath("");
}

} // namespace

void chooseFileToOpen(Workspace& workspace, std::string title, std::vector<std::string> extensions, DeedWithFile then) {
    workspace.prompt = FilePrompt{.purpose = FilePrompt::Purpose::Open,
                                  .title = std::move(title),
                                  .folder = likeliestFolder(workspace),
                                  .extensions = std::move(extensions),
                                  .then = std::move(then)};
}

void chooseFileToSave(Workspace& workspace, std::string title, const std::string& suggestion, DeedWithFile then) {
    workspace.prompt = FilePrompt{.purpose = FilePrompt::Purpose::Save,
                                  .title = std::move(title),
                                  .folder = likeliestFolder(workspace),
                                  .name = suggestion,
                                  .extensions = {extensionOf(pathFromText(suggestion))},
                                  .then = std::move(then)};
}

std::string suggestedName(const Document& document, std::string_view extension) {
    std::string_view name = document.source().name;
    if (name.starts_with(kLessonPrefix)) name.remove_prefix(kLessonPrefix.size());
    return textOf(pathFromText(name).stem()) + std::string(extension);
}

void saveThen(Workspace& workspace, const Deed& then) {
    if (!workspace.files.hasOwnFile()) {
        saveUnderNewNameThen(workspace, then);
        return;
    }
    workspace.files.save();
    then(workspace);
}

void saveUnderNewNameThen(Workspace& workspace, const Deed& then) {
    const char* title = workspace.player.hasLesson() ? "Save a copy of the lesson" : "Save the scene";
    chooseFileToSave(workspace, title, suggestedName(workspace.document, ".json"),
                     [then](Workspace& later, const Path& path) {
                         later.files.saveAs(path);
                         then(later);
                     });
}

void afterUnsavedCheck(Workspace& workspace, const Deed& then) {
    const Document& document = workspace.document;
    if (!document.hasUnsavedChanges()) {
        then(workspace);
        return;
    }
    SaveChangesPrompt prompt{.documentName = document.source().fileName(), .then = then};
    const std::vector<Drafts::Unsaved> unsaved = document.unsavedWork();
    if (!unsaved.empty() && allOf(unsaved, [](const Drafts::Unsaved& work) { return work.isPutAside; })) {
        prompt.bringBack = [page = unsaved.back().page](Workspace& later) {
            if (page != later.document.page()) later.player.goToPage(page);
            later.animator.finish();
            later.document.undo();
        };
    }
    workspace.prompt = prompt;
}

void askToQuit(Workspace& workspace) {
    afterUnsavedCheck(workspace, [](Workspace& later) { later.isQuitting = true; });
}

Path likeliestOf(const std::vector<Path>& files, const std::vector<std::string>& extensions) {
    for (const std::string& extension : extensions) {
        for (const Path& file : files) {
            if (extensionOf(file) == extension) return file;
        }
    }
    return files.at(0);
}

void openDropped(Workspace& workspace, const std::vector<Path>& files) {
    if (files.empty()) return;
    const Path file = likeliestOf(files, openableExtensions());
    const Files& disk = workspace.host.system.files;
    if (isTextOfMatrices(disk, file)) {
        previewMatrices(workspace, disk.read(file, kPastedLimit), fileNameOf(file));
    } else {
        workspace.files.startOpening(textOf(file));
    }
}

void offerRecovery(Workspace& workspace) {
    const std::vector<Path> files = workspace.files.recoverable();
    if (files.empty()) return;
    workspace.prompt = RestorePrompt{files[0], originOfRecovered(workspace.host.system.files, files[0])};
}

std::vector<std::string> openableExtensions() {
    std::vector<std::string> extensions{".json"};
    append(extensions, modelExtensions());
    return extensions;
}

} // namespace clipspace
