#pragma once

#include "base/progress.h"
#include "scene/mesh.h"

#include <span>

namespace clipspace {

/// Geometry as a file lists it, with every index checked and counted from 0.
struct RawMesh {
    struct Corner {
        int position = 0, uv = -1, normal = -1;
    };

    // Where a file gives no normals, faces share computed ones only with others of the same smoothing. A number above
    // zero is one of the file's smoothing groups.
    static constexpr std::int16_t kFlat = 0;
    static constexpr std::int16_t kSmoothWhereShallow = -1;

    /// A polygon, a polyline or a set of points. Its corners follow those of the element before.
    struct Element {
        std::uint32_t cornerCount = 0;
        int material = -1;
        Primitive primitive = Primitive::Triangles;
        bool oneSided = false;
        std::int16_t smoothing = kSmoothWhereShallow;
    };

    std::vector<Vec3> positions;
    std::vector<glm::vec3> colors;
    std::vector<glm::vec3> normals; ///< Zero where unusable.
    std::vector<glm::vec2> uvs;
    std::vector<Corner> corners;
    std::vector<Element> elements;
    std::vector<Material> materials;

    void addFace(const std::vector<int>& cornerPositions, int material = -1);
};

/// What a face of so many corners is drawn as. One of two is a loose edge.
inline Primitive primitiveWith(size_t corners) {
    if (corners >= 3) return Primitive::Triangles;
    return corners == 2 ? Primitive::Lines : Primitive::Points;
}

/// Splits polygons, and makes the normals that are missing. It takes one element at a time, so that a reader need not
/// hold a large model's faces twice.
class MeshBuilder {
public:
    using Corners = std::span<const RawMesh::Corner>;

    /// It takes all but the corners and the elements.
    MeshBuilder(RawMesh attributes, size_t expectedTriangles, const Progress& progress);

    void add(const RawMesh::Element& element, Corners corners);
    const std::vector<Vec3>& positions() const { return mesh_.positions; }
    size_t triangleCount() const { return mesh_.triangleCount(); }
    Mesh finish();

private:
    using Index = std::uint32_t;

    /// What a vertex was made from, so that the next corner like it can share it.
    struct Origin {
        int uv;
        int normal;  ///< The file's, or below zero for a computed one: then each smoothing has its own number.
        Index older; ///< The vertex made before it at the same position.
        Index sum;   ///< The vertex that adds up its faces' normals. Across a seam of the texture that is another.
    };

    std::vector<Index>& indicesOf(Primitive primitive);
    void addPolygon(const RawMesh::Element& element, Corners corners);
    void blendAcrossSeams();
    bool hasNormal(const RawMesh::Corner& corner) const;
    Index vertexFor(RawMesh::Corner corner, const glm::vec3& faceNormal, int smoothing);

    const Progress& progress_;
    std::vector<glm::vec3> normals_;
    std::vector<glm::vec2> uvs_;
    Mesh mesh_;
    std::vector<Index> newestAt_; ///< For each position, the last vertex made there.
    std::vector<Origin> origins_; ///< For each vertex.

    // These three are used again for every polygon, to spare the allocations.
    std::vector<Vec3> polygon_;
    std::vector<Index> vertices_;
    std::vector<Index> split_;
};

Mesh buildMesh(RawMesh raw, const Progress& progress = {});

} // namespace clipspace
