// The observer's heading, and the switches that belong to the space shown.
#pragma once

#include "figure/caption.h"
#include "ui/actions/actions.h"
#include "ui/widgets/editor.h"

namespace clipspace {

/// It depends on the width alone, so that the picture holds still as the caption changes.
float heightOfObserverHeader(const Gui& gui, float width);
void drawObserverHeader(const Editor& editor, const Actions& actions, Rect row, const Caption& caption);
/// They are cut from the bottom of the area.
void drawObserverSwitches(const Editor& editor, Rect& area, const RailPose& pose);

} // namespace clipspace
