// The menus, the scene's title, and the few buttons that are always at hand.
#pragma once

#include "ui/shell/frame.h"

namespace clipspace {

void drawMenuBar(const Frame& frame, const Rect& rect);

} // namespace clipspace
