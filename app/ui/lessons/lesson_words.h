// A step's text, or its question with the choices, or its answer. The sidebar and the presentation both show it.
#pragma once

#include "ui/widgets/editor.h"
#include "workspace/lesson_player.h"

namespace clipspace {

/// From the top of the box. Returns its height.
float drawStepWords(const Editor& editor, const LessonPlayer& player, const Rect& box);
float heightOfStepWords(const Editor& editor, const LessonPlayer& player, float width);

} // namespace clipspace
