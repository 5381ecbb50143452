#pragma once

#include "models/gltf/gltf_source.h"
#include "scene/mesh.h"

namespace clipspace {

/// Each of the file's meshes, with all its primitives. One that has nothing to draw has no parts. Throws InputError or
/// Cancelled.
std::vector<Mesh> readGltfMeshes(GltfSource& source, Progress& progress);

} // namespace clipspace
