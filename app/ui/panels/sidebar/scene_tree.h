// The scene's objects, as a tree whose rows can be selected, renamed and dragged.
#pragma once

#include "ui/actions/actions.h"
#include "ui/widgets/editor.h"

namespace clipspace {

class SceneTree {
public:
    /// `tallest` is how high it may grow before it scrolls, unless the user has chosen its height.
    void draw(const Editor& editor, const Actions& actions, Rect& column, float tallest);
    void startRenaming(TextEntry& typing, const Object& object);

    int chosenRows = 0; ///< As Settings::treeRows.

private:
    /// The way to the selected object, when it was last brought into view.
    std::vector<Id> revealed_;
};

} // namespace clipspace
