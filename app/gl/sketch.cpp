#include "gl/sketch.h"

#include <meshoptimizer.h>

#include <algorithm>
#include <span>

namespace clipspace {
namespace {

constexpr std::uint32_t kUnused = ~0U;

/// One part, with vertices of its own. Otherwise a model of many parts would be walked whole for each.
struct LonePart {
    std::vector<std::uint32_t> meshVertices;
    std::vector<glm::vec3> positions; ///< Brought near the unit ball, where floats have digits enough.
    std::vector<std::uint32_t> indices;
};

/// `renumbered` has an entry for each of the mesh's vertices. They are kUnused before, and afterwards.
LonePart lonePartOf(const Mesh& mesh, const Mesh::Part& part, std::vector<std::uint32_t>& renumbered) {
    const Vec3 center = mesh.bounds.center();
    const double radius = std::max(mesh.bounds.radius(), 1e-300);
    LonePart lone;
    for (const std::uint32_t vertex : std::span(mesh.triangles).subspan(part.first, part.count)) {
        if (renumbered[vertex] == kUnused) {
            renumbered[vertex] = static_cast<std::uint32_t>(lone.meshVertices.size());
            lone.meshVertices.push_back(vertex);
            lone.positions.emplace_back((mesh.positionOf(vertex) - center) / radius);
        }
        lone.indices.push_back(renumbered[vertex]);
    }
    for (const std::uint32_t vertex : lone.meshVertices) renumbered[vertex] = kUnused;
    return lone;
}

std::vector<std::uint32_t> simplifiedIndices(const LonePart& part, size_t triangles) {
    constexpr float kAnyError = 1;
    std::vector<std::uint32_t> kept = part.indices;
    if (3 * triangles < kept.size()) {
        kept.resize(meshopt_simplifySloppy(kept.data(), part.indices.data(), part.indices.size(), &part.positions[0].x,
                                           part.positions.size(), sizeof(glm::vec3), 3 * triangles, kAnyError,
                                           nullptr));
    }
    meshopt_optimizeVertexCache(kept.data(), kept.data(), kept.size(), part.positions.size());
    return kept;
}

/// Copies only the vertices that are used, in the order of their use, which is the quickest to draw.
void addTriangles(Mesh& sketch, const Mesh& mesh, const LonePart& part, const std::vector<std::uint32_t>& indices) {
    std::vector<std::uint32_t> inSketch(part.meshVertices.size(), kUnused);
    for (const std::uint32_t index : indices) {
        if (inSketch[index] == kUnused) {
            const Mesh::Vertex& vertex = mesh.vertices[part.meshVertices[index]];
            inSketch[index] = static_cast<std::uint32_t>(sketch.vertices.size());
            sketch.vertices.push_back({.position = inSketch[index], .normal = vertex.normal, .uv = vertex.uv});
            sketch.positions.push_back(mesh.positions[vertex.position]);
            if (!mesh.colors.empty()) sketch.colors.push_back(mesh.colors[vertex.position]);
        }
        sketch.triangles.push_back(inSketch[index]);
    }
}

} // namespace

Mesh sketchOf(const Mesh& mesh, size_t mostTriangles) {
    constexpr size_t kFewestInAPart = 12; // Enough for a box.
    Mesh sketch;
    sketch.bounds = mesh.bounds;
    std::vector<std::uint32_t> renumbered(mesh.vertices.size(), kUnused);
    for (const Mesh::Part& part : mesh.parts) {
        const auto first = static_cast<std::uint32_t>(sketch.triangles.size());
        if (part.primitive == Primitive::Triangles) {
            const LonePart lone = lonePartOf(mesh, part, renumbered);
            const size_t share = std::max(part.count / 3 * mostTriangles / mesh.triangleCount(), kFewestInAPart);
            addTriangles(sketch, mesh, lone, simplifiedIndices(lone, share));
        }
        sketch.parts.push_back({.first = first, .count = static_cast<std::uint32_t>(sketch.triangles.size()) - first});
    }
    return sketch;
}

} // namespace clipspace
