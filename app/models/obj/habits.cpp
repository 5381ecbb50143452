#include "models/obj/habits.h"

#include "base/lists.h"
#include "models/binary_numbers.h"
#include "models/obj/piece.h"
#include "scene/triangulate.h"

#include <charconv>

namespace clipspace {
namespace {

struct FaceEdge {
    std::uint64_t ends = 0; ///< The same for the same two places in either order, even where the file lists them twice.
    std::uint32_t element = 0;
    bool isReversed = false; ///< It differs between an edge's two directions.
};

std::uint64_t hashOfPlace(const Vec3& place) {
    std::uint64_t mixed = 0;
    for (int axis = 0; axis < 3; ++axis) {
        const double coordinate = place[axis] + 0.0; // Adding zero turns −0 into 0.
        mixed = (mixed ^ storedAt<std::uint64_t>(&coordinate)) * 0x9E3779B97F4A7C15U + 1;
        mixed ^= mixed >> 29U;
    }
    return mixed;
}

/// For each element, along how many of its edges another face lies on its back: one that runs along the edge the
/// other way, and faces the other way. So a quad's two sides are found even if each is split along its own diagonal.
std::vector<std::uint32_t> countBackedEdges(const RawMesh& raw) {
    constexpr float kOppositeCosine = -0.98F;
    constexpr size_t kMostFacesAtEdge = 8;
    std::vector<FaceEdge> edges;
    std::vector<glm::vec3> normals(raw.elements.size());
    std::vector<Vec3> polygon;
    size_t corner = 0;
    for (std::uint32_t element = 0; element < raw.elements.size(); ++element) {
        polygon.resize(raw.elements[element].cornerCount);
        for (Vec3& position : polygon) position = raw.positions[raw.corners[corner++].position];
        if (raw.elements[element].primitive != Primitive::Triangles) continue;
        normals[element] = unit(areaVector(polygon)).value_or(Vec3(0));
        std::uint64_t from = hashOfPlace(polygon.back());
        for (const Vec3& position : polygon) {
            const std::uint64_t to = hashOfPlace(position);
            edges.push_back({from + to, element, to < from});
            from = to;
        }
    }
    std::sort(edges.begin(), edges.end(), [](const FaceEdge& a, const FaceEdge& b) { return a.ends < b.ends; });

    std::vector<std::uint32_t> counts(raw.elements.size());
    for (size_t first = 0, end = 0; first < edges.size(); first = end) {
        while (end < edges.size() && edges[end].ends == edges[first].ends && end - first < kMostFacesAtEdge) ++end;
        const std::span<const FaceEdge> alike = std::span(edges).subspan(first, end - first);
        for (const FaceEdge& edge : alike) {
            const auto liesOnItsBack = [&](const FaceEdge& other) {
                return other.isReversed != edge.isReversed &&
                       glm::dot(normals[other.element], normals[edge.element]) < kOppositeCosine;
            };
            if (anyOf(alike, liesOnItsBack)) ++counts[edge.element];
        }
    }
    return counts;
}

} // namespace

void takeColorsFromComments(std::string_view text, RawMesh& raw) {
    constexpr std::string_view kMark = "#MRGB ";
    constexpr size_t kDigits = 8;
    if (!raw.colors.empty()) return;
    for (size_t at = text.find(kMark); at != std::string_view::npos; at = text.find(kMark, at + 1)) {
        for (std::string_view unread = text.substr(at + kMark.size()); unread.size() >= kDigits;
             unread.remove_prefix(kDigits)) {
            std::uint32_t mrgb = 0;
            if (std::from_chars(unread.data(), unread.data() + kDigits, mrgb, 16).ptr != unread.data() + kDigits) break;
            raw.colors.emplace_back((mrgb >> 16U) & 255U, (mrgb >> 8U) & 255U, mrgb & 255U);
            raw.colors.back() /= 255.0F;
        }
    }
    if (!raw.colors.empty()) raw.colors.resize(raw.positions.size(), kNoColor);
}

void markBackToBackFaces(RawMesh& raw) {
    const auto differsFromFirst = [&](const RawMesh::Element& element) {
        return element.material != raw.elements[0].material;
    };
    const bool isTextured = anyOf(raw.materials, [](const Material& material) { return material.texture != nullptr; });
    if (!isTextured && !anyOf(raw.elements, differsFromFirst)) return; // Both sides would look alike.

    const std::vector<std::uint32_t> backedEdges = countBackedEdges(raw);
    for (size_t i = 0; i < raw.elements.size(); ++i) {
        raw.elements[i].oneSided = 2 * backedEdges[i] > raw.elements[i].cornerCount;
    }
}

} // namespace clipspace
