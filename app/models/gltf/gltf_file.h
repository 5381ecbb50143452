#pragma once

#include "base/system.h"
#include "scene/model.h"

namespace clipspace {

/// glTF 2.0, as text or as GLB. `path` says where to look for the files that it names. Throws InputError or Cancelled.
Model parseGltf(std::string bytes, const Path& path, const Loading& loading);

} // namespace clipspace
