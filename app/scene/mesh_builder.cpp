#include "scene/mesh_builder.h"

#include "base/platform.h"
#include "scene/triangulate.h"

#include <algorithm>

namespace clipspace {
namespace {

using Index = std::uint32_t;
constexpr Index kNone = ~Index{0};

/// Faces within 40° of each other share a computed normal.
constexpr float kSmoothCosine = 0.766F;

class MeshBuilder {
public:
    explicit MeshBuilder(RawMesh& raw) : raw_(raw), newestAt_(raw.positions.size(), kNone) {
        mesh_.positions = std::move(raw.positions);
        mesh_.colors = std::move(raw.colors);
        mesh_.materials = std::move(raw.materials);
        reserveLarge(mesh_.vertices, mesh_.positions.size());
        reserveLarge(origins_, mesh_.positions.size());
        size_t triangles = 0;
        for (const auto& element : raw.elements)
            triangles += element.primitive == Primitive::Triangles ? element.cornerCount - 2 : 0;
        reserveLarge(mesh_.triangles, 3 * triangles);
    }

    Mesh build(const Progress& progress) {
        const RawMesh::Corner* corners = raw_.corners.data();
        for (const RawMesh::Element& element : raw_.elements) {
            progress.checkCancelled();
            addElement(element, {corners, element.cornerCount}, progress);
            corners += element.cornerCount;
        }
        for (Mesh::Vertex& vertex : mesh_.vertices) {
            vertex.normal = unit(Vec3(vertex.normal)).value_or(Vec3(0));
            mesh_.bounds.add(mesh_.positions[vertex.position]);
        }
        return std::move(mesh_);
    }

private:
    /// What a vertex was made from, so that the next corner like it can share it.
    struct Origin {
        int uv, normal;
        Index older; ///< The vertex made before it at the same position.
    };
    static constexpr int kSmoothed = -1, kFlat = -2;

    void addElement(const RawMesh::Element& element, std::span<const RawMesh::Corner> corners,
                    const Progress& progress) {
        const bool isPolygon = element.primitive == Primitive::Triangles;
        std::vector<Index>& indices = isPolygon                               ? mesh_.triangles
                                      : element.primitive == Primitive::Lines ? mesh_.lines
                                                                              : mesh_.points;
        const size_t first = indices.size();

        polygon_.clear();
        for (const auto& corner : corners) polygon_.push_back(mesh_.positions[static_cast<size_t>(corner.position)]);
        const bool needsNormal = isPolygon && !std::all_of(corners.begin(), corners.end(),
                                                           [&](const auto& corner) { return hasNormal(corner); });
        const glm::vec3 faceNormal = needsNormal ? unit(areaVector(polygon_)).value_or(Vec3(0)) : Vec3(0);
        vertices_.clear();
        for (const auto& corner : corners)
            vertices_.push_back(vertexFor(corner, faceNormal, element.flat || !isPolygon));

        if (isPolygon) {
            triangulate(polygon_, split_, progress);
            for (size_t i = 0; i < split_.size(); i += 3) {
                const Vec3& a = polygon_[split_[i]];
                mesh_.area += glm::length(glm::cross(polygon_[split_[i + 1]] - a, polygon_[split_[i + 2]] - a)) / 2;
            }
            for (const Index corner : split_) indices.push_back(vertices_[corner]);
        } else if (element.primitive == Primitive::Lines) {
            for (size_t i = 1; i < vertices_.size(); ++i)
                indices.insert(indices.end(), {vertices_[i - 1], vertices_[i]});
        } else {
            indices.insert(indices.end(), vertices_.begin(), vertices_.end());
        }

        if (mesh_.parts.empty() || mesh_.parts.back().primitive != element.primitive ||
            mesh_.parts.back().material != element.material) {
            mesh_.parts.push_back({element.primitive, element.material, static_cast<Index>(first), 0});
            mesh_.hasPlainParts |= element.material < 0;
        }
        mesh_.parts.back().count += static_cast<Index>(indices.size() - first);
    }

    bool hasNormal(const RawMesh::Corner& corner) const {
        return corner.normal >= 0 && raw_.normals[static_cast<size_t>(corner.normal)] != glm::vec3(0);
    }

    Index vertexFor(const RawMesh::Corner& corner, const glm::vec3& faceNormal, bool flat) {
        const bool given = hasNormal(corner);
        const int normal = given ? corner.normal : flat ? kFlat : kSmoothed;
        Index& newest = newestAt_[static_cast<size_t>(corner.position)];

        // The search is cut short so that a fan of a million triangles round one position stays quick.
        Index candidate = newest;
        for (int tries = 0; candidate != kNone && tries < 24; ++tries, candidate = origins_[candidate].older) {
            if (origins_[candidate].uv != corner.uv || origins_[candidate].normal != normal) continue;
            glm::vec3& sum = mesh_.vertices[candidate].normal;
            if (given || (normal == kFlat && sum == faceNormal)) return candidate;
            if (normal == kSmoothed && glm::dot(sum, faceNormal) >= kSmoothCosine * glm::length(sum)) {
                sum += faceNormal;
                return candidate;
            }
        }
        origins_.push_back({corner.uv, normal, newest});
        mesh_.vertices.push_back({static_cast<Index>(corner.position),
                                  given ? raw_.normals[static_cast<size_t>(corner.normal)] : faceNormal,
                                  corner.uv >= 0 ? raw_.uvs[static_cast<size_t>(corner.uv)] : glm::vec2(0)});
        return newest = static_cast<Index>(mesh_.vertices.size() - 1);
    }

    const RawMesh& raw_;
    Mesh mesh_;
    std::vector<Index> newestAt_;
    std::vector<Origin> origins_;
    std::vector<Vec3> polygon_; // These three are reused for every element.
    std::vector<Index> vertices_, split_;
};

} // namespace

void RawMesh::addFace(const std::vector<int>& cornerPositions, int material) {
    for (const int position : cornerPositions) corners.push_back({position});
    elements.push_back({static_cast<std::uint32_t>(cornerPositions.size()), material});
}

Mesh buildMesh(RawMesh raw, const Progress& progress) {
    return MeshBuilder(raw).build(progress);
}

} // namespace clipspace
