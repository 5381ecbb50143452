// One table of actions feeds the menus, the keys and the F1 page.
#pragma once

#include "ui/widgets/widgets.h"

namespace clipspace {

struct Action {
    std::string id;
    std::string menu; ///< The group that it is listed in. Empty for a key alone.
    std::string label, tip;
    std::vector<KeyPress> keys;
    std::function<void(Ui&)> run;
    std::function<bool(Ui&)> enabled = [](Ui&) { return true; };
    std::function<bool(Ui&)> checked = [](Ui&) { return false; };
};

const std::vector<Action>& allActions();
const Action& findAction(std::string_view id);
void runAction(Ui& ui, std::string_view id);

/// Runs the actions whose keys were pressed in this frame.
void runShortcuts(Ui& ui);

/// "Ctrl+Shift+Z"
std::string keyText(const KeyPress& press);

/// Returns whether it was chosen, without running it.
bool actionItem(Ui& ui, std::string_view id);
void actionMenu(Ui& ui, std::string_view menu);

void selectNew(Ui& ui, Id object);

/// These ask about unsaved changes first.
void requestOpen(Ui& ui, const std::string& name);
void afterUnsavedCheck(Ui& ui, std::function<void(Ui&)> then);
void saveThen(Ui& ui, bool askForName, std::function<void(Ui&)> then);

/// Opens the file browser.
void browse(Ui& ui, Dialog::Kind kind, std::string title, std::vector<std::string> extensions,
            std::function<void(Ui&, const Path&)> then);

// The table's parts.
void addFileActions(std::vector<Action>& actions);
void addExportActions(std::vector<Action>& actions);
void addEditActions(std::vector<Action>& actions);
void addLessonActions(std::vector<Action>& actions);
void addLabActions(std::vector<Action>& actions);
void addViewActions(std::vector<Action>& actions);

inline constexpr int kCommand = kUsesCommandKey ? GLFW_MOD_SUPER : GLFW_MOD_CONTROL;

} // namespace clipspace
