// The parts of a lesson step, which the sidebar and the presentation lay out in their own ways.
#pragma once

#include "ui/panels/panels.h"

namespace clipspace {

/// The step's text, question or answer, from the top of the box. Returns its height; without `draw`, only that.
float drawStepWords(Ui& ui, const Rect& box, bool draw);

/// Cuts its rows from `column`. The rail is left to the caller.
void drawStepControls(Ui& ui, Rect& column, const std::vector<std::string>& controls);
float heightOfControls(Ui& ui, float width, const std::vector<std::string>& controls);

Point sizeOfPanel(Ui& ui, Panel panel);
void drawPanel(Ui& ui, const Rect& rect, Panel panel);

void drawLessonSidebar(Ui& ui, const Rect& rect);
void drawPresentation(Ui& ui, const Rect& screen);
void drawLessonGallery(Ui& ui, Rect area);

} // namespace clipspace
