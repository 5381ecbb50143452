#include "ui/actions/action.h"

namespace clipspace {

std::vector<KeyPress> Action::keysOn(const Host& host) const {
    if (!isOffered(host)) return {};
    std::vector<KeyPress> usable = keys;
    const auto isBrowsers = [](const KeyPress& press) {
        return press.held.control &&
               contains(std::array{Key::L, Key::N, Key::D, Key::Plus, Key::Minus, Key::Digit0}, press.key);
    };
    if (host.isPage()) std::erase_if(usable, isBrowsers);
    return usable;
}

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
