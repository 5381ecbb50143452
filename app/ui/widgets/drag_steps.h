// How far a number moves when it is dragged. It always lands on a round value.
#pragma once

#include "ui/drawing/keys.h"

namespace clipspace {

/// Shift drags finely, and Ctrl snaps. `travel` is in the interface's units.
double draggedValue(double start, float travel, Unit unit, const Modifiers& held);

/// The same for a slider. `share` is the travel, as a part of the slider's length.
double slidValue(double start, double share, double min, double max, const Modifiers& held);

} // namespace clipspace
