// "Why can't I see it?", with a button that mends it.
#pragma once

#include "ui/widgets/editor.h"

namespace clipspace {

/// At the bottom of the area. It draws nothing while the selected object shows.
void drawProblemCard(const Editor& editor, const Rect& area);

} // namespace clipspace
