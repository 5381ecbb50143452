#include "ui/actions/actions.h"

namespace clipspace {

void Actions::request(std::string_view id) const {
    requests_.perform([action = &findAction(id)](Workspace& workspace) {
        // An action is about a lesson's step, and not about the way there.
        if (workspace.animator.isMorphing()) {
            workspace.animator.finish();
            workspace.document.evaluate();
        }
        if (action->canRun(workspace)) action->run(workspace);
    });
}

const Action* Actions::actionFor(const KeyPress& press) const {
    for (const Action& action : allActions()) {
        if (contains(action.keysOn(workspace_.host), press) && action.canRun(workspace_)) return &action;
    }
    return nullptr;
}

void Actions::addItem(Menu& menu, std::string_view id) const {
    const Action& action = findAction(id);
    if (!action.isOffered(workspace_.host)) return;
    MenuItem entry{.label = action.label,
                   .tip = action.tip,
                   .isChecked = action.isChecked(workspace_),
                   .isEnabled = action.isEnabled(workspace_)};
    const std::vector<KeyPress> keys = action.keysOn(workspace_.host);
    if (!keys.empty()) entry.keys = keyText(keys[0], workspace_.host.shortcutKeyName());
    if (menu.item(entry)) request(id);
}

void Actions::addGroups(Menu& menu, const std::vector<Group>& groups) const {
    for (const Group group : groups) {
        const auto isListed = [&](const Action& action) {
            return action.group == group && action.isOffered(workspace_.host);
        };
        if (group != groups.front() && anyOf(allActions(), isListed)) menu.separator();
        for (const Action& action : allActions()) {
            if (action.group == group) addItem(menu, action.id);
        }
    }
}

} // namespace clipspace
