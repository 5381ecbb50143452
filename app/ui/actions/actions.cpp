#include "ui/actions/actions.h"

#include <algorithm>
#include <stdexcept>

namespace clipspace {

const std::vector<Action>& allActions() {
    static const std::vector<Action> kActions = [] {
        std::vector<Action> actions;
        addFileActions(actions);
        addExportActions(actions);
        addEditActions(actions);
        addLessonActions(actions);
        addLabActions(actions);
        addViewActions(actions);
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

void runAction(Ui& ui, std::string_view id) {
    const Action& action = findAction(id);
    if (action.enabled(ui)) ui.app.attempt([&] { action.run(ui); });
}

void runShortcuts(Ui& ui) {
    const bool menuIsOpen = ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopupId | ImGuiPopupFlags_AnyPopupLevel);
    if (!ui.memory.typing.id.empty() || ui.memory.dialog.kind != Dialog::Kind::None || menuIsOpen ||
        ImGui::IsAnyMouseDown())
        return;
    for (const KeyPress& press : ui.keys) {
        const auto matches = [&](const Action& action) {
            return std::find(action.keys.begin(), action.keys.end(), press) != action.keys.end() && action.enabled(ui);
        };
        const auto found = std::find_if(allActions().begin(), allActions().end(), matches);
        if (found != allActions().end()) runAction(ui, found->id);
    }
}

std::string keyText(const KeyPress& press) {
    static const std::map<int, std::string> kNames{{GLFW_KEY_SPACE, "Space"},     {GLFW_KEY_DELETE, "Delete"},
                                                   {GLFW_KEY_ESCAPE, "Esc"},      {GLFW_KEY_HOME, "Home"},
                                                   {GLFW_KEY_LEFT, "←"},          {GLFW_KEY_RIGHT, "→"},
                                                   {GLFW_KEY_PAGE_UP, "Page Up"}, {GLFW_KEY_PAGE_DOWN, "Page Down"},
                                                   {GLFW_KEY_EQUAL, "plus"},      {GLFW_KEY_MINUS, "minus"}};
    const std::string name = kNames.contains(press.key) ? kNames.at(press.key)
                             : press.key >= GLFW_KEY_F1 ? "F" + std::to_string(press.key - GLFW_KEY_F1 + 1)
                                                        : std::string(1, static_cast<char>(press.key));
    return (press.mods & kCommand ? (kUsesCommandKey ? "Cmd+" : "Ctrl+") : "") +
           std::string(press.mods & GLFW_MOD_SHIFT ? "Shift+" : "") + name;
}

bool actionItem(Ui& ui, std::string_view id) {
    const Action& action = findAction(id);
    return menuItem(ui, action.label, action.tip, action.checked(ui), action.enabled(ui),
                    action.keys.empty() ? "" : keyText(action.keys[0]));
}

void actionMenu(Ui& ui, std::string_view menu) {
    for (const Action& action : allActions()) {
        if (action.menu == menu && actionItem(ui, action.id)) runAction(ui, action.id);
    }
}

} // namespace clipspace
