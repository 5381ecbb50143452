#include "ui/actions/actions.h"

namespace clipspace {

void addLabActions(std::vector<Action>& actions) {
    const auto open = [](Ui& ui) {
        browse(ui, Dialog::Kind::OpenFile, "Choose a lab's lab.json. Its program will be run", {".json"},
               [](Ui& later, const Path& path) {
                   later.app.attempt([&] {
                       const Path folder = readLab(path.parent_path()).folder;
                       later.app.files.open(labDocument(folder));
                       later.app.lab.emplace(later.work, folder);
                   });
               });
    };
    actions.push_back({"open-lab",
                       "Lab",
                       "Open a lab…",
                       "Draw the scene with your own code. Make a lab with: clipspace lab new DIR --language python",
                       {},
                       [open](Ui& ui) { afterUnsavedCheck(ui, open); }});
    actions.push_back({"close-lab",
                       "Lab",
                       "Close the lab",
                       "Go back to the right matrices",
                       {},
                       [](Ui& ui) { ui.app.lab.reset(); },
                       [](Ui& ui) { return ui.app.lab.has_value(); }});
}

} // namespace clipspace
