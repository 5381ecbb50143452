#pragma once

#include "models/gltf/gltf_source.h"
#include "scene/model.h"

namespace clipspace {

/// The name that scenes have for one of the file's meshes.
std::string gltfMeshName(const Path& file, size_t mesh);

/// Makes objects of the nodes of the file's default scene, and gives the model the first camera among them. The model
/// has its meshes already. Throws InputError.
void readGltfNodes(GltfSource& source, const Path& file, Model& model);

} // namespace clipspace
