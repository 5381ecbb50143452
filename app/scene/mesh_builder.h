#pragma once

#include "base/progress.h"
#include "scene/mesh.h"

namespace clipspace {

/// Geometry as a file lists it, with every index checked and counted from 0.
struct RawMesh {
    struct Corner {
        int position = 0, uv = -1, normal = -1;
    };
    /// A polygon, a polyline or a set of points. Its corners follow those of the element before.
    struct Element {
        std::uint32_t cornerCount = 0;
        int material = -1;
        Primitive primitive = Primitive::Triangles;
        bool flat = false; ///< Asks for the polygon's own normal where none is given.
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

/// Splits the polygons and makes the missing normals: smooth across shallow edges, sharp across the rest.
Mesh buildMesh(RawMesh raw, const Progress& progress = {});

} // namespace clipspace
