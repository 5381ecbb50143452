// The left column: the scene tree, the parameters, then a folding section for each matrix.
#pragma once

#include "ui/panels/sidebar/scene_tree.h"

namespace clipspace {

class Sidebar {
public:
    void draw(const Editor& editor, const Actions& actions, const Rect& rect);
    /// At the end of a column that scrolls already.
    void drawInColumn(const Editor& editor, const Actions& actions, Rect& column, float tallestTree);

    SceneTree tree;
    /// A lesson and a lab have sidebars of their own, which hold this one only when the user asks for it.
    bool isAskedFor = false;
};

} // namespace clipspace
