#include "ui/actions/actions.h"

namespace clipspace {

void Actions::request(std::string_view id) const {
    requests_.perform([action = &findAction(id)](Workspace& workspace) {
        if (action->isEnabled(workspace)) action->run(workspace);
    });
}

void Actions::requestForKeys(std::span<const KeyPress> pressed) const {
    for (const KeyPress& press : pressed) {
        for (const Action& action : allActions()) {
            if (!contains(action.keys, press) || !action.isEnabled(workspace_)) continue;
            request(action.id);
            break;
        }
    }
}

void Actions::addItem(Menu& menu, std::string_view id) const {
    const Action& action = findAction(id);
    MenuItem entry{.label = action.label,
                   .tip = action.tip,
                   .isChecked = action.isChecked(workspace_),
                   .isEnabled = action.isEnabled(workspace_)};
    if (!action.keys.empty()) entry.keys = keyText(action.keys[0], workspace_.host.shortcutKeyName());
    if (menu.item(entry)) request(id);
}

void Actions::addGroups(Menu& menu, const std::vector<Group>& groups) const {
    for (const Group group : groups) {
        if (group != groups.front()) menu.separator();
        for (const Action& action : allActions()) {
            if (action.group == group) addItem(menu, action.id);
        }
    }
}

} // namespace clipspace
