// The observer's heading, and the switches that belong to the space shown.
#pragma once

#include "figure/caption.h"
#include "ui/actions/actions.h"
#include "ui/widgets/editor.h"

namespace clipspace {

void drawObserverHeader(const Editor& editor, const Actions& actions, Rect row, const Caption& caption);
/// They are cut from the bottom of the area.
void drawObserverSwitches(const Editor& editor, Rect& area, const RailPose& pose);

} // namespace clipspace
