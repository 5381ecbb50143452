// A step's text, or its question with the choices, or its answer. The sidebar and the presentation both show it.
#pragma once

#include "ui/widgets/editor.h"
#include "workspace/lesson_player.h"
#include "workspace/workspace.h"

namespace clipspace {

/// From the top of the box. Returns its height.
float drawStepWords(const Editor& editor, const LessonPlayer& player, const Rect& box);
float heightOfStepWords(const Editor& editor, const LessonPlayer& player, float width);

struct ChallengeState {
    bool isMet;
    bool wasMet;
};

ChallengeState challengeStateOf(const Workspace& workspace);

// These cut their place from the right of the row, if the step has any use for them.
void drawMoreButton(const Editor& editor, const LessonPlayer& player, Rect& row);
void drawChallengeState(const Canvas& canvas, const ChallengeState& state, Rect& row);

} // namespace clipspace
