// A stand-in with far fewer triangles, for a mesh that is too slow to draw whole while things move.
#pragma once

#include "scene/mesh.h"

namespace clipspace {

/// It has the mesh's bounds, and a part for each of the mesh's. It has no materials, lines or points.
Mesh sketchOf(const Mesh& mesh, size_t mostTriangles);

} // namespace clipspace
