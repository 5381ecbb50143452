#pragma once

// A stand-in with far fewer triangles, for a mesh that is too slow to draw whole while things move.

#include "scene/mesh.h"

namespace clipspace {

struct Sketch {
    struct Run {
        size_t first = 0;
        size_t count = 0;
    };

    std::vector<std::uint32_t> triangles; ///< Indices of the mesh's own vertices.
    std::vector<Run> parts;               ///< One for each of the mesh's.
};

Sketch sketchOf(const Mesh& mesh, size_t mostTriangles);

} // namespace clipspace
