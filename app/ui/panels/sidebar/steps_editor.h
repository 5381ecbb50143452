// A stack of steps that can be added to, reordered and switched off.
#pragma once

#include "ui/widgets/editor.h"

namespace clipspace {

/// Which of the scene's stacks: an object's, the camera's or the projection's.
struct StepList {
    Arrow arrow;
    Id object = 0; ///< For the model's arrow. It must exist.
};

/// `before` is the product of everything that is written to the left of the stack.
void drawSteps(const Editor& editor, Rect& column, const StepList& list, const std::optional<Mat4>& before = {});

} // namespace clipspace
