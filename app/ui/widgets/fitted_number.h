// A number in the room that there is for it.
#pragma once

#include "ui/drawing/canvas.h"

namespace clipspace {

/// With fewer digits, or an exponent, if that is what makes it fit.
std::string fittedNumber(const Canvas& canvas, double value, int decimals, float width, Font font);

} // namespace clipspace
