#pragma once

#include "base/system.h"
#include "scene/mesh.h"

namespace clipspace {

/// Text or binary: faces, edges, or else a cloud of points, with their colours. Throws InputError or Cancelled.
Mesh parsePly(std::string bytes, const Path& path, const Loading& loading);

} // namespace clipspace
