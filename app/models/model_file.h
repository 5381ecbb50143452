// Reads a model, whatever its format. Each format has a folder here, and a line in model_file.cpp.
#pragma once

#include "base/system.h"
#include "scene/mesh.h"

namespace clipspace {

/// With its materials and textures. Throws InputError or Cancelled.
Mesh readModel(const Path& path, const Loading& loading);

/// As in ".obj".
std::vector<std::string> modelExtensions();

} // namespace clipspace
