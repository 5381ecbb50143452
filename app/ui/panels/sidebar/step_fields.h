// The fields of one step, in the rows that its kind asks for. They take the colour of the step's arrow.
#pragma once

#include "ui/widgets/editor.h"

namespace clipspace {

/// A labelled row of the sidebar for each, and then its fault.
void drawFields(const Editor& editor, Rect& column, const std::string& id, const SceneStep& step, Arrow arrow);

void drawFieldRow(const Editor& editor, Rect rect, const std::string& id, const SceneStep& step, const FieldRow& row,
                  Arrow arrow);
/// Takes no room if the step has an answer.
void drawFault(const Editor& editor, Rect& column, const std::string& id, const SceneStep& step);

} // namespace clipspace
