// Opening and closing a lab.
#include "ui/actions/action.h"
#include "workspace/file_commands.h"

namespace clipspace {
namespace {

void openLab(Workspace& workspace, const Path& labFile) {
    const Path folder = readLab(workspace.host.system.files, labFile.parent_path()).folder;
    const auto read = [folder](const Loading& loading) { return labDocument(folder, loading); };
    workspace.files.startOpening(textOf(folder), read, [folder](Workspace& later) {
        later.lab.emplace(later.document, later.host.system, folder);
    });
}

void sayWhereLabIs(Workspace& workspace) {
    workspace.notices.warning("A lab runs your own Python or C++, which a web page cannot. Get the desktop clipspace "
                              "from your course, or build it: "
                              "see Help ▸ Manual ▸ Installing.");
}

bool runsPrograms(const Host& host) {
    return host.system.processes != nullptr;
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
         .run = browseToLab,
         .isOffered = runsPrograms},
        {.id = "about-lab",
         .group = Group::Lab,
         .label = "Labs need the desktop program…",
         .tip = "Where to get it",
         .run = sayWhereLabIs,
         .isOffered = [](const Host& host) { return !runsPrograms(host); }},
        {.id = "close-lab",
         .group = Group::Lab,
         .label = "Close the lab",
         .tip = "Go back to the right matrices",
         .run = [](Workspace& workspace) { workspace.lab.reset(); },
         .isEnabled = [](const Workspace& workspace) { return workspace.lab.has_value(); },
         .isOffered = runsPrograms},
    };
}

} // namespace clipspace
