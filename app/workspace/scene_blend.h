// A scene on its way to becoming another.
#pragma once

#include "scene/scene.h"

namespace clipspace {

/// `to`, with each number that `from` has too a fraction t of the way from there.
Scene blendScenes(const Scene& from, const Scene& to, double t);

} // namespace clipspace
