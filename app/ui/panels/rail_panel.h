// object → world → view → clip → NDC → window, with a handle that scrubs the observer through them, and the clock.
#pragma once

#include "ui/widgets/editor.h"

namespace clipspace {

void drawRail(const Editor& editor, const Rect& rect);

} // namespace clipspace
