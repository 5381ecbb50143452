#pragma once

// The parts of the window that show an open lab.

#include "ui/shell/ui.h"

namespace clipspace {

void drawLabSidebar(Ui& ui, const Rect& rect);
void drawLabTab(Ui& ui, const Rect& rect);

const Color& colorOf(const Palette& palette, Status status);

} // namespace clipspace
