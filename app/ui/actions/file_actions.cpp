#include "scene/object_edits.h"
#include "ui/actions/actions.h"

namespace clipspace {
namespace {

using Purpose = FileKeeper::Purpose;

LoadedDocument newDocument() {
    LoadedDocument document;
    document.name = "untitled";
    document.scene = emptyScene();
    addObject(document.scene, 0, "cube");
    return document;
}

} // namespace

void browse(Ui& ui, Dialog::Kind kind, std::string title, std::vector<std::string> extensions,
            std::function<void(Ui&, const Path&)> then) {
    const LoadedDocument& document = ui.work.document();
    const auto& recent = ui.app.settings.recentFiles;
    Path folder = !document.path.empty() ? document.path.parent_path()
                  : recent.empty()       ? Path()
                                         : pathFromText(recent[0]).parent_path();
    if (!isFolder(folder)) folder = absolutePath("");
    const std::string stem = document.lesson ? "scene" : textOf(pathFromText(document.name).stem());
    const std::string name = kind == Dialog::Kind::SaveFile ? stem + extensions[0] : "";
    ui.memory.dialog = {kind, std::move(title), name, folder, std::move(extensions), std::move(then)};
}

void saveThen(Ui& ui, bool askForName, std::function<void(Ui&)> then) {
    if (!askForName && ui.app.files.hasSceneFile()) {
        if (ui.app.files.save()) then(ui);
        return;
    }
    browse(ui, Dialog::Kind::SaveFile, "Save the scene", {".json"},
           [next = std::move(then)](Ui& later, const Path& path) {
               if (later.app.files.saveAs(path)) next(later);
           });
}

void afterUnsavedCheck(Ui& ui, std::function<void(Ui&)> then) {
    if (!ui.work.hasUnsavedChanges()) return then(ui);
    ui.memory.dialog = {.kind = Dialog::Kind::Unsaved,
                        .then = [next = std::move(then)](Ui& later, const Path&) { next(later); }};
}

void requestOpen(Ui& ui, const std::string& name) {
    afterUnsavedCheck(ui, [name](Ui& later) { later.app.files.load(Purpose::Open, name); });
}

void addFileActions(std::vector<Action>& actions) {
    actions.push_back({"new", "File", "New scene", "Start from one cube", {{GLFW_KEY_N, kCommand}}, [](Ui& ui) {
                           afterUnsavedCheck(ui, [](Ui& later) { later.app.files.open(newDocument()); });
                       }});
    actions.push_back({"truck", "File", "The truck", "The scene that clipspace starts with", {}, [](Ui& ui) {
                           afterUnsavedCheck(ui, [](Ui& later) { later.app.files.open(startingDocument()); });
                       }});
    actions.push_back({"open",
                       "File",
                       "Open…",
                       "A scene, a lesson or an OBJ model. Dropping a file on the window opens it too",
                       {{GLFW_KEY_O, kCommand}},
                       [](Ui& ui) {
                           browse(ui, Dialog::Kind::OpenFile, "Open a scene or a model", {".json", ".obj"},
                                  [](Ui& later, const Path& path) { requestOpen(later, textOf(path)); });
                       }});
    actions.push_back({"add-model", "File", "Add a model…", "Add an OBJ file to this scene", {}, [](Ui& ui) {
                           browse(ui, Dialog::Kind::OpenFile, "Add a model", {".obj"}, [](Ui& later, const Path& path) {
                               later.app.files.load(Purpose::AddModel, textOf(path));
                           });
                       }});
    actions.push_back({"save", "Save", "Save", "Save the scene", {{GLFW_KEY_S, kCommand}}, [](Ui& ui) {
                           saveThen(ui, false, [](Ui&) {});
                       }});
    actions.push_back({"save-as",
                       "Save",
                       "Save as…",
                       "Save the scene under another name",
                       {{GLFW_KEY_S, kCommand | GLFW_MOD_SHIFT}},
                       [](Ui& ui) { saveThen(ui, true, [](Ui&) {}); }});
    actions.push_back(
        {"quit", "Quit", "Quit", "It asks first if there are unsaved changes", {{GLFW_KEY_Q, kCommand}}, [](Ui& ui) {
             afterUnsavedCheck(ui, [](Ui& later) { later.app.quitting = true; });
         }});
}

} // namespace clipspace
