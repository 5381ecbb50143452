#pragma once

#include "base/system.h"
#include "scene/mesh.h"

namespace clipspace {

/// `path` names the file in messages, and says where to look for its materials. Throws InputError or Cancelled.
Mesh parseObj(std::string bytes, const Path& path, const Loading& loading);

} // namespace clipspace
