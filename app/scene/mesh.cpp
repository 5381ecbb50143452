#include "scene/mesh.h"

#include <algorithm>

namespace clipspace {

Vec3 Mesh::colorOf(const Part& part, const std::optional<Vec3>& objectColor) const {
    if (objectColor && (part.material < 0 || !hasPlainParts)) return *objectColor;
    if (!colors.empty()) return Vec3(1);
    if (part.material < 0) return plainColor;
    const Material& material = materials[static_cast<size_t>(part.material)];
    return material.texture && material.diffuse == Vec3(0) ? Vec3(1)
                                                           : material.diffuse; // Maya writes black under a texture.
}

double Mesh::opacityOf(const Part& part) const {
    return part.material < 0 ? 1 : std::max(materials[static_cast<size_t>(part.material)].opacity, 0.15);
}

std::vector<std::uint32_t> Mesh::edges() const {
    std::vector<std::uint32_t> anyVertexAt(positions.size());
    for (std::uint32_t vertex = 0; vertex < vertices.size(); ++vertex) anyVertexAt[vertices[vertex].position] = vertex;

    std::vector<std::pair<std::uint32_t, std::uint32_t>> pairs;
    pairs.reserve(triangles.size());
    for (size_t i = 0; i < triangles.size(); ++i) {
        const std::uint32_t a = cornerOf(i / 3, i % 3), b = cornerOf(i / 3, (i + 1) % 3);
        pairs.emplace_back(std::min(a, b), std::max(a, b));
    }
    std::sort(pairs.begin(), pairs.end());
    pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());

    std::vector<std::uint32_t> indices;
    for (const auto& pair : pairs) indices.insert(indices.end(), {anyVertexAt[pair.first], anyVertexAt[pair.second]});
    return indices;
}

} // namespace clipspace
