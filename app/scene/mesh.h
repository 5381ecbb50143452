// Meshes are immutable once built, and shared between scenes.
#pragma once

#include "math/bounds.h"

#include <cstdint>
#include <map>
#include <memory>
#include <vector>

namespace clipspace {

/// Eight-bit RGBA, top row first.
struct Image {
    int width = 0, height = 0;
    std::vector<std::uint8_t> pixels;
    bool seeThrough = false; ///< Set for a texture that has any pixel that is not opaque.
};

struct Material {
    std::string name;
    Vec3 diffuse{0.8};
    double opacity = 1;
    std::shared_ptr<const Image> texture = {};
    Vec2 textureScale{1}, textureOffset{0};
    bool clampTexture = false;
    bool crispTexture = false;      ///< Enlarged, its texels stay square.
    std::optional<Vec3> paint = {}; ///< What is drawn, where that is not the `diffuse` that the file gives.

    bool operator==(const Material&) const = default;
};

/// The nearest texel of a material that has a texture.
glm::vec4 texelAt(const Material& material, const Vec2& uv);

enum class Primitive : std::uint8_t { Triangles, Lines, Points };

struct Mesh {
    /// One position may be drawn with several normals or texture coordinates.
    struct Vertex {
        std::uint32_t position = 0;
        glm::vec3 normal{0};
        glm::vec2 uv{0};
    };
    /// A run of one primitive's indices.
    struct Part {
        Primitive primitive = Primitive::Triangles;
        int material = -1;
        std::uint32_t first = 0, count = 0;
        bool oneSided = false; ///< It shows only where its normals face the eye, since other faces lie on its back.
    };

    std::vector<Vec3> positions;   ///< In file order: these are the vertices that the user counts.
    std::vector<glm::vec3> colors; ///< One for each position, or none.
    std::vector<Vertex> vertices;
    std::vector<std::uint32_t> triangles, lines, points; ///< Indices of `vertices`, in file order.
    std::vector<Part> parts;
    std::vector<Material> materials;   ///< In order of first use.
    Vec3 plainColor{0.74, 0.72, 0.68}; ///< Of the parts that have no material.
    Bounds bounds;                     ///< Of what is drawn.
    double area = 0;
    std::vector<std::string> warnings;
    std::vector<std::string> sourceFiles; ///< The files that it was made from.
    bool isPlaceholder = false;
    bool hasPlainParts = false;

    size_t triangleCount() const { return triangles.size() / 3; }
    const Vec3& positionOf(std::uint32_t vertex) const { return positions[vertices[vertex].position]; }
    std::uint32_t cornerOf(size_t triangle, size_t corner) const {
        return vertices[triangles[3 * triangle + corner]].position;
    }
    std::array<Vec4, 3> triangle(size_t index, const Mat4& m) const {
        return {m * asPoint(positions[cornerOf(index, 0)]), m * asPoint(positions[cornerOf(index, 1)]),
                m * asPoint(positions[cornerOf(index, 2)])};
    }

    /// Null for a plain part.
    const Material* materialOf(const Part& part) const;
    /// An object's own colour paints the parts that have no material, or everything where there are none such.
    Vec3 colorOf(const Part& part, const std::optional<Vec3>& objectColor) const;
    /// Never quite zero, since some exporters write that for an opaque material.
    double opacityOf(const Part& part) const;

    /// Each edge of the triangles once, as pairs of `vertices`.
    std::vector<std::uint32_t> edges() const;
};

using MeshPtr = std::shared_ptr<const Mesh>;

/// By the name that Object::mesh holds.
using MeshLibrary = std::map<std::string, MeshPtr>;

} // namespace clipspace
