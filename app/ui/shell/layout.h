// One fixed, computed layout with draggable splitters: there are no floating windows to lose.
#pragma once

#include "ui/shell/panels.h"

namespace clipspace {

void drawLayout(const Frame& frame, Panels& panels);

} // namespace clipspace
