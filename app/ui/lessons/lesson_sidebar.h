// During a lesson, its text and its few controls stand where the scene tree does.
#pragma once

#include "ui/lessons/lesson_words.h"
#include "ui/panels/sidebar/sidebar.h"

namespace clipspace {

void drawLessonSidebar(const Editor& editor, const Actions& actions, const LessonPlayer& player,
                       const ChallengeState& challenge, Sidebar& sceneSidebar, Rect rect);

} // namespace clipspace
