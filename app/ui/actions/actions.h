// How a panel offers the actions of the table, without being able to do anything else to the workspace.
#pragma once

#include "ui/actions/action.h"
#include "ui/widgets/menu.h"

namespace clipspace {

class Actions {
public:
    Actions(const Workspace& workspace, Requests& requests) : workspace_(workspace), requests_(requests) {}

    /// It runs after this frame, if it is enabled then.
    void request(std::string_view id) const;
    /// Null if the key does nothing now.
    const Action* actionFor(const KeyPress& press) const;
    bool isChecked(std::string_view id) const { return findAction(id).isChecked(workspace_); }

    void addItem(Menu& menu, std::string_view id) const;
    /// With a line between one group and the next.
    void addGroups(Menu& menu, const std::vector<Group>& groups) const;

private:
    const Workspace& workspace_;
    Requests& requests_;
};

} // namespace clipspace
