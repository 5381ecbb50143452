// The arrow above one matrix of the vertex tab. Its label opens a menu of forms, copies and merges.
#pragma once

#include "figure/chain_reading.h"
#include "ui/widgets/editor.h"

namespace clipspace {

void drawLegTitle(const Editor& editor, const Rect& span, const Leg& leg);

/// The start of the ids of its controls.
std::string idOfLeg(const Leg& leg);

} // namespace clipspace
