#include "slides/drawing/solids.h"

#include "figure/depth_order.h"
#include "figure/palette.h"
#include "slides/sheet.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <utility>
#include <vector>

namespace clipspace {
namespace {

struct Facet {
    std::array<Vec3, 3> corners;
    std::array<std::uint32_t, 3> vertices;
    Vec3 normal; ///< In the mesh's own space.
    Color color;
    bool facesReader = false;
};

Vec3 normalOf(const Vec3& a, const Vec3& b, const Vec3& c) {
    return unit(glm::cross(b - a, c - a)).value_or(Vec3(0));
}

std::vector<Facet> facetsOf(const Solid& solid, const Palette& palette) {
    const Mesh& mesh = *solid.mesh;
    std::vector<Facet> facets;
    for (const Mesh::Part& part : mesh.parts) {
        if (part.primitive != Primitive::Triangles) continue;
        const Color color = solid.ink ? tintOf(*solid.ink, palette, 0.35F) : Color(mesh.colorOf(part, std::nullopt), 1);
        for (size_t i = part.first / 3; i < (part.first + part.count) / 3; ++i) {
            const auto placed = mesh.triangle(i, solid.planeFromObject);
            const auto plain = mesh.triangle(i, kIdentity);
            if (anyOf(placed, [](const Vec4& corner) { return !(corner.w > 0) || !isFinite(divided(corner)); })) {
                continue;
            }
            facets.push_back({.corners = {divided(placed[0]), divided(placed[1]), divided(placed[2])},
                              .vertices = {mesh.cornerOf(i, 0), mesh.cornerOf(i, 1), mesh.cornerOf(i, 2)},
                              .normal = normalOf(plain[0], plain[1], plain[2]),
                              .color = color});
        }
    }
    return facets;
}

/// A mirror turns the winding over. What is flat shows both of its sides.
void shade(std::vector<Facet>& facets, const Solid& solid) {
    const Vec3 light = glm::normalize(Vec3(-0.35, 0.6, 1));
    const Vec3 size = solid.mesh->bounds.size();
    const bool isFlat = size.x * size.y * size.z == 0;
    const double outward = glm::determinant(solid.planeFromObject) < 0 ? -1 : 1;
    for (Facet& facet : facets) {
        const Vec3 normal = outward * normalOf(facet.corners[0], facet.corners[1], facet.corners[2]);
        facet.facesReader = isFlat || normal.z > 1e-6;
        const double lit = std::max(glm::dot(normal.z < 0 ? -normal : normal, light), 0.0);
        facet.color = Color(Vec3(facet.color) * std::min(0.64 + 0.44 * lit, 1.0), solid.opacity);
    }
}

/// So that an edge is not hidden by its own face. It follows the solid's depth, which a long lens makes very small.
Vec3 liftOfEdges(const std::vector<Facet>& facets, const Mat4& pageFromPlane) {
    Bounds bounds;
    for (const Facet& facet : facets) {
        for (const Vec3& corner : facet.corners) bounds.add(Vec3(pageFromPlane * asPoint(corner)));
    }
    return {0, 0, -std::clamp(0.005 * bounds.size().z, 0.002, 1.5)};
}

void addShapes(std::vector<Shape>& shapes, const Solid& solid, const Mat4& pageFromPlane, const Palette& palette) {
    constexpr double kCrease = 0.8; // The cosine of the least fold that gets a line.
    std::vector<Facet> facets = facetsOf(solid, palette);
    shade(facets, solid);
    const Vec3 lift = liftOfEdges(facets, pageFromPlane);
    std::map<std::pair<std::uint32_t, std::uint32_t>, const Facet*> owners;
    for (const Facet& facet : facets) {
        for (size_t i = 0; i < 3; ++i) owners[{facet.vertices[i], facet.vertices[(i + 1) % 3]}] = &facet;
    }

    const Stroke edge{.color = faded(solid.ink.value_or(Color(0.25, 0.2, 0.15, 1)), solid.opacity),
                      .width = 0.65F,
                      .dashed = solid.isOutline};
    for (const Facet& facet : facets) {
        if (!facet.facesReader) continue;
        std::vector<Vec3> corners;
        for (const Vec3& corner : facet.corners) corners.emplace_back(pageFromPlane * asPoint(corner));
        for (size_t i = 0; i < 3; ++i) {
            const size_t next = (i + 1) % 3;
            const auto across = owners.find({facet.vertices[next], facet.vertices[i]});
            const bool isShared = across != owners.end() && across->second->facesReader;
            const bool isOthersToDraw = isShared && across->second < &facet;
            if (isOthersToDraw || (isShared && glm::dot(across->second->normal, facet.normal) > kCrease)) continue;
            shapes.push_back({{corners[i] + lift, corners[next] + lift}, edge});
        }
        if (!solid.isOutline) shapes.push_back({corners, {.color = facet.color}});
    }
}

} // namespace

std::vector<Shape> shapesOfSolids(const std::vector<Solid>& solids, const Mat4& pageFromPlane, const Palette& palette) {
    std::vector<Shape> shapes;
    for (const Solid& solid : solids) addShapes(shapes, solid, pageFromPlane, palette);
    return inDepthOrder(std::move(shapes));
}

} // namespace clipspace
