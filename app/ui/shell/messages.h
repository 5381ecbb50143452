// The hint for a newcomer, the progress of loads and exports, faults and notices.
#pragma once

#include "ui/shell/frame.h"

namespace clipspace {

/// They are stacked up from the bottom of the area.
void drawMessages(const Frame& frame, Rect area);

} // namespace clipspace
