// A scene on its way to becoming another.
#pragma once

#include "io/lesson_writer.h"
#include "scene/lesson.h"
#include "scene/scene.h"

namespace clipspace {

/// `to`, with each number that `from` has too a fraction t of the way from there.
Scene blendScenes(const Scene& from, const Scene& to, double t);

/// Makes the state that a step plays from, out of the one before it.
void startFrom(SceneAndView& before, const LessonStep& step);

} // namespace clipspace
