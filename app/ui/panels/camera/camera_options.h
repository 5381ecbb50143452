// The switches of the fixed hardware, and stereo.
#pragma once

#include "ui/actions/actions.h"
#include "ui/widgets/editor.h"

namespace clipspace {

void fillCameraOptions(const Editor& editor, const Actions& actions, Menu& menu);
/// Two rows of a sidebar.
void drawStereoSliders(const Editor& editor, Rect& column);

} // namespace clipspace
