// For a projector: only the views, the step's words, and the matrix and controls that matter now.
#pragma once

#include "ui/shell/panels.h"

namespace clipspace {

void drawPresentation(const Frame& frame, Panels& panels);

} // namespace clipspace
