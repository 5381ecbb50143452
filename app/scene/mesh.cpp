#include "scene/mesh.h"

#include <algorithm>

namespace clipspace {

const Material* Mesh::materialOf(const Part& part) const {
    return part.material < 0 ? nullptr : &materials[part.material];
}

Vec3 Mesh::colorOf(const Part& part, const std::optional<Vec3>& objectColor) const {
    const Vec3 white(1);
    const Material* material = materialOf(part);
    if (objectColor && (!material || !hasPlainParts)) return *objectColor;
    if (!colors.empty()) return white;
    if (!material) return plainColor;
    if (material->texture && material->diffuse == Vec3(0)) return white; // Maya writes black under a texture.
    return material->diffuse;
}

double Mesh::opacityOf(const Part& part) const {
    constexpr double kFaintest = 0.15;
    const Material* material = materialOf(part);
    return material ? std::max(material->opacity, kFaintest) : 1;
}

std::vector<std::uint32_t> Mesh::edges() const {
    std::vector<std::uint32_t> anyVertexAt(positions.size());
    for (std::uint32_t vertex = 0; vertex < vertices.size(); ++vertex) anyVertexAt[vertices[vertex].position] = vertex;

    std::vector<std::pair<std::uint32_t, std::uint32_t>> pairs;
    pairs.reserve(triangles.size());
    for (size_t i = 0; i < triangles.size(); ++i) {
        const std::uint32_t a = cornerOf(i / 3, i % 3);
        const std::uint32_t b = cornerOf(i / 3, (i + 1) % 3);
        pairs.emplace_back(std::min(a, b), std::max(a, b));
    }
    std::sort(pairs.begin(), pairs.end());
    pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());

    std::vector<std::uint32_t> indices;
    for (const auto& pair : pairs) indices.insert(indices.end(), {anyVertexAt[pair.first], anyVertexAt[pair.second]});
    return indices;
}

} // namespace clipspace
