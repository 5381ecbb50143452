#pragma once

#include "scene/mesh.h"

namespace clipspace {

std::vector<std::string> builtInMeshNames();
bool isBuiltInMesh(const std::string& name);

/// Null if there is none of that name.
MeshPtr builtInMesh(const std::string& name);

/// A crossed box that stands in for a model that could not be read.
MeshPtr placeholderMesh(std::string why);

} // namespace clipspace
