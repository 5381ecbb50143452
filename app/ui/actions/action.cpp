#include "ui/actions/action.h"

namespace clipspace {

const std::vector<Action>& allActions() {
    static const std::vector<Action> kActions = [] {
        std::vector<Action> actions;
        for (const auto part : {fileActions, exportActions, editActions, lessonActions, labActions, railActions,
                                observerActions, appearanceActions}) {
            append(actions, part());
        }
        return actions;
    }();
    return kActions;
}

const Action& findAction(std::string_view id) {
    for (const Action& action : allActions()) {
        if (action.id == id) return action;
    }
    throw std::logic_error("There is no action " + std::string(id));
}

Deed showing(Page page) {
    return [page](Workspace& workspace) { workspace.prompt = page; };
}

} // namespace clipspace
