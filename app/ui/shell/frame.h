// What the shell has in one frame. It gives each panel only the part of this that the panel needs.
#pragma once

#include "ui/actions/actions.h"
#include "ui/widgets/editor.h"

namespace clipspace {

struct Frame {
    Gui& gui;
    const Workspace& workspace;
    Requests& requests;

    const Editor editor{gui, workspace.document, requests};
    const Actions actions{workspace, requests};

    template <typename Value>
    void changeSetting(Value Settings::*setting, std::type_identity_t<Value> value) const {
        requests.perform([=](Workspace& changed) { changed.settings.*setting = value; });
    }
};

} // namespace clipspace
