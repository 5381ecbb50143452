#include "scene/mesh_builder.h"

#include "scene/triangulate.h"

namespace clipspace {
namespace {

using Index = std::uint32_t;
constexpr Index kNone = ~Index{0};

/// Faces within 40° of each other share a computed normal.
constexpr float kSmoothCosine = 0.766F;

class MeshBuilder {
public:
    MeshBuilder(RawMesh& raw, const Progress& progress)
        : raw_(raw), progress_(progress), newestAt_(raw.positions.size(), kNone) {
        mesh_.positions = std::move(raw.positions);
        mesh_.colors = std::move(raw.colors);
        mesh_.materials = std::move(raw.materials);
        mesh_.vertices.reserve(mesh_.positions.size());
        origins_.reserve(mesh_.positions.size());
        size_t triangles = 0;
        for (const RawMesh::Element& element : raw.elements) {
            if (element.primitive == Primitive::Triangles) triangles += element.cornerCount - 2;
        }
        mesh_.triangles.reserve(3 * triangles);
    }

    Mesh build() {
        const RawMesh::Corner* corners = raw_.corners.data();
        for (const RawMesh::Element& element : raw_.elements) {
            progress_.checkCancelled();
            addElement(element, {corners, element.cornerCount});
            corners += element.cornerCount;
        }
        for (Mesh::Vertex& vertex : mesh_.vertices) {
            vertex.normal = unit(Vec3(vertex.normal)).value_or(Vec3(0));
            mesh_.bounds.add(mesh_.positions[vertex.position]);
        }
        return std::move(mesh_);
    }

private:
    using Corners = std::span<const RawMesh::Corner>;

    /// What a vertex was made from, so that the next corner like it can share it.
    struct Origin {
        int uv;
        int normal;  ///< The file's, or else kSmoothed or kFlat.
        Index older; ///< The vertex made before it at the same position.
    };
    static constexpr int kSmoothed = -1;
    static constexpr int kFlat = -2;

    std::vector<Index>& indicesOf(Primitive primitive) {
        if (primitive == Primitive::Triangles) return mesh_.triangles;
        return primitive == Primitive::Lines ? mesh_.lines : mesh_.points;
    }

    void addElement(const RawMesh::Element& element, Corners corners) {
        const auto first = static_cast<Index>(indicesOf(element.primitive).size());
        switch (element.primitive) {
        case Primitive::Triangles: addPolygon(corners, element.flat); break;
        case Primitive::Lines: addPolyline(corners); break;
        case Primitive::Points: addPoints(corners); break;
        }

        const bool continuesPart = !mesh_.parts.empty() && mesh_.parts.back().primitive == element.primitive &&
                                   mesh_.parts.back().material == element.material;
        if (!continuesPart) mesh_.parts.push_back({element.primitive, element.material, first, 0});
        mesh_.parts.back().count += static_cast<Index>(indicesOf(element.primitive).size()) - first;
        if (element.material < 0) mesh_.hasPlainParts = true;
    }

    void addPolygon(Corners corners, bool flat) {
        polygon_.clear();
        bool needsNormal = false;
        for (const RawMesh::Corner& corner : corners) {
            polygon_.push_back(mesh_.positions[corner.position]);
            if (!hasNormal(corner)) needsNormal = true;
        }
        const glm::vec3 faceNormal = needsNormal ? unit(areaVector(polygon_)).value_or(Vec3(0)) : Vec3(0);

        vertices_.clear();
        for (const RawMesh::Corner& corner : corners) vertices_.push_back(vertexFor(corner, faceNormal, flat));
        triangulate(polygon_, split_, progress_);
        for (const Index corner : split_) mesh_.triangles.push_back(vertices_[corner]);
        for (size_t i = 0; i < split_.size(); i += 3) {
            const Vec3& a = polygon_[split_[i]];
            mesh_.area += glm::length(glm::cross(polygon_[split_[i + 1]] - a, polygon_[split_[i + 2]] - a)) / 2;
        }
    }

    void addPolyline(Corners corners) {
        for (size_t i = 1; i < corners.size(); ++i) {
            mesh_.lines.push_back(vertexFor(corners[i - 1], {}, true));
            mesh_.lines.push_back(vertexFor(corners[i], {}, true));
        }
    }

    void addPoints(Corners corners) {
        for (const RawMesh::Corner& corner : corners) mesh_.points.push_back(vertexFor(corner, {}, true));
    }

    bool hasNormal(const RawMesh::Corner& corner) const {
        return corner.normal >= 0 && raw_.normals[corner.normal] != glm::vec3(0);
    }

    /// A vertex at the corner's position that looks the same, if there is one yet.
    Index findShared(const RawMesh::Corner& corner, int normal, const glm::vec3& faceNormal) const {
        constexpr int kMostTries = 24; // So that a fan of a million triangles round one position stays quick.
        Index candidate = newestAt_[corner.position];
        for (int tries = 0; candidate != kNone && tries < kMostTries; ++tries) {
            const Origin& origin = origins_[candidate];
            if (origin.uv == corner.uv && origin.normal == normal) {
                if (normal >= 0) return candidate;
                const glm::vec3& sum = mesh_.vertices[candidate].normal;
                if (normal == kFlat && sum == faceNormal) return candidate;
                if (normal == kSmoothed && glm::dot(sum, faceNormal) >= kSmoothCosine * glm::length(sum)) {
                    return candidate;
                }
            }
            candidate = origin.older;
        }
        return kNone;
    }

    Index vertexFor(const RawMesh::Corner& corner, const glm::vec3& faceNormal, bool flat) {
        const int computed = flat ? kFlat : kSmoothed;
        const int normal = hasNormal(corner) ? corner.normal : computed;
        if (const Index shared = findShared(corner, normal, faceNormal); shared != kNone) {
            if (normal == kSmoothed) mesh_.vertices[shared].normal += faceNormal;
            return shared;
        }

        const auto made = static_cast<Index>(mesh_.vertices.size());
        mesh_.vertices.push_back({.position = static_cast<Index>(corner.position),
                                  .normal = normal >= 0 ? raw_.normals[normal] : faceNormal,
                                  .uv = corner.uv >= 0 ? raw_.uvs[corner.uv] : glm::vec2(0)});
        origins_.push_back({corner.uv, normal, newestAt_[corner.position]});
        newestAt_[corner.position] = made;
        return made;
    }

    const RawMesh& raw_;
    const Progress& progress_;
    Mesh mesh_;
    std::vector<Index> newestAt_; ///< For each position, the last vertex made there.
    std::vector<Origin> origins_; ///< For each vertex.

    // These three are used again for every polygon, to spare the allocations.
    std::vector<Vec3> polygon_;
    std::vector<Index> vertices_;
    std::vector<Index> split_;
};

} // namespace

void RawMesh::addFace(const std::vector<int>& cornerPositions, int material) {
    for (const int position : cornerPositions) corners.push_back({position});
    elements.push_back({static_cast<std::uint32_t>(cornerPositions.size()), material});
}

Mesh buildMesh(RawMesh raw, const Progress& progress) {
    return MeshBuilder(raw, progress).build();
}

} // namespace clipspace
