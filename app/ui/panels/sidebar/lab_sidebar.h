// The lab's tasks with their results, and what the student's program has said.
#pragma once

#include "ui/panels/sidebar/sidebar.h"

namespace clipspace {

void drawLabSidebar(const Editor& editor, const Actions& actions, const LabSession& session, Sidebar& sceneSidebar,
                    Rect rect);

const Color& colorOfStatus(const Palette& palette, Status status);

} // namespace clipspace
