#pragma once

#include "scene/pipeline.h"

namespace clipspace {

/// Puts two planes in front of the camera, too close together for a 16-bit depth buffer, and switches to one.
/// Returns their group. Throws InputError where the camera's matrices leave nowhere to put them.
Id addFightingPlanes(Scene& scene, const Pipeline& pipeline);

} // namespace clipspace
