#pragma once

#include "figure/palette.h"

namespace clipspace {

/// Dresses ImGui's own menus, scroll bars and text boxes in the palette.
void applyStyle(const Palette& palette, float scale);

} // namespace clipspace
