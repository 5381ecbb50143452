#pragma once

#include "ui/shell/ui.h"

namespace clipspace {

/// One fixed, computed layout with draggable splitters: there are no floating windows to lose.
void drawLayout(Ui& ui, const Rect& screen);

} // namespace clipspace
