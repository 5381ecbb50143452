#pragma once

#include "base/platform.h"
#include "base/progress.h"
#include "scene/mesh.h"

namespace clipspace {

/// Reads a model with its materials and textures. Throws InputError or Cancelled.
Mesh readObj(const Path& path, Progress& progress);

/// The same for bytes in hand. `path` names them in messages, and says where to look for materials.
Mesh parseObj(std::string bytes, const Path& path, Progress& progress);

} // namespace clipspace
