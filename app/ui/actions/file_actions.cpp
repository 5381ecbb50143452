// New, open, save and quit.
#include "models/model_file.h"
#include "scene/object_edits.h"
#include "ui/actions/action.h"
#include "workspace/file_commands.h"

namespace clipspace {
namespace {

void startNewScene(Workspace& workspace) {
    LoadedDocument document;
    document.name = "untitled";
    document.scene = emptyScene();
    addObject(document.scene, 0, "cube");
    workspace.files.open(std::move(document));
}

void openTruck(Workspace& workspace) {
    workspace.files.open(startingDocument());
}

void browseToOpen(Workspace& workspace) {
    chooseFileToOpen(workspace, "Open a scene or a model", openableExtensions(),
                     [](Workspace& later, const Path& path) { later.files.startOpening(textOf(path)); });
}

void browseToAddModel(Workspace& workspace) {
    chooseFileToOpen(workspace, "Add a model", modelExtensions(),
                     [](Workspace& later, const Path& path) { later.files.startAddingModel(path); });
}

void browseToSaveStep(Workspace& workspace) {
    chooseFileToSave(workspace, "Save this step as a scene", "scene.json",
                     [](Workspace& later, const Path& path) { later.files.saveSceneCopy(path); });
}

void stay(Workspace& /*workspace*/) {}

} // namespace

std::vector<Action> fileActions() {
    return {
        {.id = "new",
         .group = Group::File,
         .label = "New scene",
         .tip = "Start from one cube",
         .keys = {{Key::N, kControl}},
         .run = [](Workspace& workspace) { afterUnsavedCheck(workspace, startNewScene); }},
        {.id = "truck",
         .group = Group::File,
         .label = "The truck",
         .tip = "The scene that clipspace starts with",
         .run = [](Workspace& workspace) { afterUnsavedCheck(workspace, openTruck); }},
        {.id = "open",
         .group = Group::File,
         .label = "Open…",
         .tip = "A scene, a lesson, or a model: OBJ, glTF, STL or PLY. Dropping a file on the window opens it too",
         .keys = {{Key::O, kControl}},
         .run = browseToOpen},
        {.id = "add-model",
         .group = Group::File,
         .label = "Add a model…",
         .tip = "Add an OBJ, glTF, STL or PLY file to this scene",
         .run = browseToAddModel},
        {.id = "save",
         .group = Group::Save,
         .label = "Save",
         .tip = "Save the scene, or the whole lesson",
         .keys = {{Key::S, kControl}},
         .run = [](Workspace& workspace) { saveThen(workspace, stay); }},
        {.id = "save-as",
         .group = Group::Save,
         .label = "Save as…",
         .tip = "Save it under another name",
         .keys = {{Key::S, kControlShift}},
         .run = [](Workspace& workspace) { saveUnderNewNameThen(workspace, stay); }},
        {.id = "save-step",
         .group = Group::Save,
         .label = "Save this step as a scene…",
         .tip = "Only what is on screen, without the lesson",
         .run = browseToSaveStep,
         .isEnabled = [](const Workspace& workspace) { return workspace.player.hasLesson(); }},
        {.id = "quit",
         .group = Group::Quit,
         .label = "Quit",
         .tip = "It asks first if there are unsaved changes",
         .keys = {{Key::Q, kControl}},
         .run = askToQuit,
         .isOffered = isOnDesktop},
    };
}

} // namespace clipspace
