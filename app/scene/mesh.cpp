#include "scene/mesh.h"

#include <algorithm>

namespace clipspace {

const Material* Mesh::materialOf(const Part& part) const {
    return part.material < 0 ? nullptr : &materials[part.material];
}

Vec3 Mesh::colorOf(const Part& part, const std::optional<Vec3>& objectColor) const {
    const Material* material = materialOf(part);
    if (objectColor && (!material || !hasPlainParts)) return *objectColor;
    if (material) return material->paint.value_or(material->diffuse);
    return colors.empty() ? plainColor : Vec3(1);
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

glm::vec4 texelAt(const Material& material, const Vec2& uv) {
    const Image& image = *material.texture;
    const Vec2 placed = uv * material.textureScale + material.textureOffset;
    const Vec2 inside = material.clampTexture ? glm::clamp(placed, 0.0, 1.0) : glm::fract(placed);
    if (!isFinite(Vec3(inside, 0))) return glm::vec4(1);

    const glm::ivec2 size(image.width, image.height);
    const glm::ivec2 at = glm::min(glm::ivec2(Vec2(inside.x, 1 - inside.y) * Vec2(size)), size - 1);
    const std::uint8_t* texel =
        &image.pixels[4 * (static_cast<size_t>(at.y) * static_cast<size_t>(size.x) + static_cast<size_t>(at.x))];
    return glm::vec4(texel[0], texel[1], texel[2], texel[3]) / 255.0F;
}

} // namespace clipspace
