// The scene tree's menus.
#pragma once

#include "ui/actions/actions.h"
#include "ui/widgets/editor.h"

namespace clipspace {

/// Parent 0 is the top level.
void fillAddObjectMenu(Edits& edits, const Actions& actions, Menu& menu, Id parent);
/// For the selected object.
void fillObjectMenu(const Editor& editor, const Actions& actions, Menu& menu, const Object& object, Id parent);

} // namespace clipspace
