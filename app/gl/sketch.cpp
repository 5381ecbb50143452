#include "gl/sketch.h"

#include <meshoptimizer.h>

namespace clipspace {

Sketch sketchOf(const Mesh& mesh, size_t mostTriangles) {
    Sketch sketch;
    std::vector<std::uint32_t> local(mesh.vertices.size(), ~0U), used, indices, kept;
    std::vector<glm::vec3> positions;
    for (const Mesh::Part& part : mesh.parts) {
        // Each part gets vertices of its own, or a model of many parts would be walked whole for each.
        for (size_t i = 0; part.primitive == Primitive::Triangles && i < part.count; ++i) {
            const std::uint32_t vertex = mesh.triangles[part.first + i];
            if (local[vertex] == ~0U) {
                local[vertex] = static_cast<std::uint32_t>(used.size());
                used.push_back(vertex);
                positions.emplace_back((mesh.positionOf(vertex) - mesh.bounds.center()) /
                                       std::max(mesh.bounds.radius(), 1e-300));
            }
            indices.push_back(local[vertex]);
        }
        const size_t share = 3 * std::max<size_t>(indices.size() / 3 * mostTriangles / mesh.triangleCount(), 12);
        kept = indices;
        if (share < indices.size())
            kept.resize(meshopt_simplifySloppy(kept.data(), indices.data(), indices.size(), &positions[0].x,
                                               positions.size(), sizeof(glm::vec3), share, 1, nullptr));
        meshopt_optimizeVertexCache(kept.data(), kept.data(), kept.size(), positions.size());

        sketch.partRanges.emplace_back(sketch.triangles.size(), kept.size());
        for (const std::uint32_t index : kept) sketch.triangles.push_back(used[index]);
        for (const std::uint32_t vertex : used) local[vertex] = ~0U;
        used.clear();
        indices.clear();
        positions.clear();
    }
    return sketch;
}

} // namespace clipspace
