// What an author does to a lesson's steps. Each writes the lesson's file at once, and is one undo.
#pragma once

#include "io/lesson_writer.h"
#include "workspace/workspace.h"

namespace clipspace {

/// With no lesson open, it starts one. A built-in one is first saved as the author's own, as it is for the rest.
void addAsStep(Workspace& workspace);

void rewordStep(Workspace& workspace, const StepWords& words);

/// With the scene and the view as they are now.
void replaceStep(Workspace& workspace);

/// `way` is −1 for earlier, and 1 for later.
void moveStep(Workspace& workspace, int way);
void deleteStep(Workspace& workspace);

// An edit of the scene is undone first, since it is the later.
bool canUndo(const Workspace& workspace);
bool canRedo(const Workspace& workspace);
void undo(Workspace& workspace);
void redo(Workspace& workspace);

} // namespace clipspace
