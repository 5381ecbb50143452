// Opening and closing a lab.
#include "ui/actions/action.h"
#include "workspace/file_commands.h"

namespace clipspace {
namespace {

void openLab(Workspace& workspace, const Path& labFile) {
    const System& system = workspace.host.system;
    const Path folder = readLab(system.files, labFile.parent_path()).folder;
    workspace.files.open(labDocument(system, folder));
    workspace.lab.emplace(workspace.document, system, folder);
}

void browseToLab(Workspace& workspace) {
    chooseFileToOpen(workspace, "Choose a lab's lab.json. Its program will be run", {".json"}, openLab);
}

} // namespace

std::vector<Action> labActions() {
    return {
        {.id = "open-lab",
         .group = Group::Lab,
         .label = "Open a lab…",
         .tip = "Draw the scene with your own code. Make a lab with: clipspace lab new DIR --language python",
         .run = [](Workspace& workspace) { afterUnsavedCheck(workspace, browseToLab); }},
        {.id = "close-lab",
         .group = Group::Lab,
         .label = "Close the lab",
         .tip = "Go back to the right matrices",
         .run = [](Workspace& workspace) { workspace.lab.reset(); },
         .isEnabled = [](const Workspace& workspace) { return workspace.lab.has_value(); }},
    };
}

} // namespace clipspace
