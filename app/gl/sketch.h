#pragma once

// A stand-in with far fewer triangles, for a mesh that is too slow to draw whole while things move.

#include "scene/mesh.h"

namespace clipspace {

struct Sketch {
    std::vector<std::uint32_t> triangles;              ///< Indices of the mesh's own vertices.
    std::vector<std::pair<size_t, size_t>> partRanges; ///< The first index and the count, for each of the mesh's parts.
};

Sketch sketchOf(const Mesh& mesh, size_t mostTriangles);

} // namespace clipspace
