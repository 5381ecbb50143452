// The sidebar's folding sections: model, view, projection and viewport.
#pragma once

#include "ui/widgets/editor.h"

namespace clipspace {

void drawMatrixSections(const Editor& editor, Rect& column);

} // namespace clipspace
