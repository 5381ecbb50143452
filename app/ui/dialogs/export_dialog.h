#pragma once

#include "ui/shell/ui.h"

namespace clipspace {

/// The body of the dialog that exports a picture.
void drawExportDialog(Ui& ui, Rect area, Rect buttons);

} // namespace clipspace
