// One table of actions feeds the menus, the keys and the F1 page. Each file of this folder adds a part of it.
#pragma once

#include "ui/widgets/buttons.h"
#include "workspace/workspace.h"

namespace clipspace {

/// The part of a menu that lists an action.
enum class Group {
    None, ///< For a key alone.
    File,
    Save,
    Share,
    Export,
    Quit,
    Undo,
    Paste,
    Object,
    Tools,
    Symbols,
    Spaces,
    Look,
    Shading,
    Theme,
    Zoom,
    Lessons,
    Steps,
    Authoring,
    Present,
    Lab,
    Help,
    Version,
};

using Condition = std::function<bool(const Workspace&)>;

struct Action {
    std::string id;
    Group group = Group::None;
    std::string label = {};
    std::string tip = {};
    std::vector<KeyPress> keys = {}; ///< Menus show the first.
    Deed run = {};
    Condition isEnabled = [](const Workspace&) { return true; };
    Condition isChecked = [](const Workspace&) { return false; };
    /// What a host cannot do is absent from its menus and its keys.
    std::function<bool(const Host&)> isOffered = [](const Host&) { return true; };

    /// Its keys, less those that a browser has uses of its own for.
    std::vector<KeyPress> keysOn(const Host& host) const;
    bool canRun(const Workspace& workspace) const { return isOffered(workspace.host) && isEnabled(workspace); }
};

/// Where two have the same key, the earlier one that is enabled gets it.
const std::vector<Action>& allActions();
/// Throws std::logic_error if there is none.
const Action& findAction(std::string_view id);

inline bool isOnDesktop(const Host& host) {
    return !host.isPage();
}

/// The deed that opens this dialog.
Deed showing(Page page);

// The table's parts.
std::vector<Action> fileActions();
std::vector<Action> exportActions();
std::vector<Action> editActions();
std::vector<Action> lessonActions();
std::vector<Action> labActions();
std::vector<Action> railActions();
std::vector<Action> observerActions();
std::vector<Action> appearanceActions();

} // namespace clipspace
