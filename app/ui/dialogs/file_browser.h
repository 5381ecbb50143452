#pragma once

#include "ui/widgets/widgets.h"

namespace clipspace {

/// The body of the dialog that opens or saves a file.
void drawFileBrowser(Ui& ui, Rect area, Rect buttons);

} // namespace clipspace
