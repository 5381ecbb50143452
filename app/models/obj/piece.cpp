#include "models/obj/piece.h"

#include "base/lists.h"
#include "models/model_limits.h"
#include "models/obj/line_repairs.h"
#include "models/obj/number_words.h"

#include <tiny_obj_loader.h>

#include <cmath>
#include <span>
#include <sstream>

namespace clipspace {
namespace {

Vec3 tripleAt(const std::vector<tinyobj::real_t>& numbers, size_t index) {
    return {numbers[3 * index], numbers[3 * index + 1], numbers[3 * index + 2]};
}

void copyAttributes(const tinyobj::attrib_t& parsed, const ObjCounts& before, RawMesh& raw) {
    for (size_t i = 0; i < parsed.vertices.size() / 3; ++i) {
        const Vec3 p = tripleAt(parsed.vertices, i);
        raw.positions[before.positions + i] = {snappedToShortDecimal(p.x), snappedToShortDecimal(p.y),
                                               snappedToShortDecimal(p.z)};
    }
    for (size_t i = 0; i < parsed.normals.size() / 3; ++i) {
        raw.normals[before.normals + i] = unit(tripleAt(parsed.normals, i)).value_or(Vec3(0));
    }

    for (size_t i = 0; i < parsed.texcoords.size() / 2; ++i) {
        raw.uvs[before.uvs + i] = usableUv(parsed.texcoords[2 * i], parsed.texcoords[2 * i + 1]);
    }
}

std::vector<glm::vec3> colorsOf(const tinyobj::attrib_t& parsed, const std::vector<bool>& hasColor) {
    constexpr double kBrightest = 65535;
    std::vector<glm::vec3> colors(hasColor.size(), kNoColor);
    for (size_t i = 0; i < colors.size(); ++i) {
        if (!hasColor[i]) continue;
        for (int part = 0; part < 3; ++part) {
            colors[i][part] = limitedFloat(tripleAt(parsed.colors, i)[part], 0, kBrightest);
        }
    }
    return colors;
}

/// tinyobjloader keeps faces, lines and points in three lists. This puts them back in the order of the file.
std::vector<RawMesh::Corner> cornersOf(const tinyobj::shape_t& shape, const std::vector<RawMesh::Element>& elements) {
    std::array<std::span<const tinyobj::index_t>, 3> unread;
    unread[indexOf(Primitive::Triangles)] = shape.mesh.indices;
    unread[indexOf(Primitive::Lines)] = shape.lines.indices;
    unread[indexOf(Primitive::Points)] = shape.points.indices;

    std::vector<RawMesh::Corner> corners;
    corners.reserve(unread[0].size() + unread[1].size() + unread[2].size());
    for (const RawMesh::Element& element : elements) {
        std::span<const tinyobj::index_t>& list = unread[indexOf(element.primitive)];
        for (const tinyobj::index_t& index : list.first(element.cornerCount)) {
            corners.push_back({index.vertex_index, index.texcoord_index, index.normal_index});
        }
        list = list.subspan(element.cornerCount);
    }
    return corners;
}

} // namespace

RawMesh roomFor(const ObjCounts& total) {
    RawMesh raw;
    raw.positions.resize(total.positions);
    raw.uvs.resize(total.uvs);
    raw.normals.resize(total.normals);
    raw.elements.resize(total.elements);
    raw.corners.reserve(4 * total.elements); // Enough for quads. What is never written to costs no memory.
    return raw;
}

ParsedPiece parsePiece(const ObjPiece& piece, const std::string& fileName, RawMesh& raw) {
    ParsedPiece result{.report = ObjReport(fileName), .firstPosition = piece.before.positions};
    RepairedPiece repaired = repairPiece(piece, result.report);
    const bool hasColors = contains(repaired.hasColor, true);

    std::istringstream stream(std::move(repaired.text));
    tinyobj::attrib_t attributes;
    std::vector<tinyobj::shape_t> shapes; // One at most, since the repairs leave out "o" and "g".
    std::vector<tinyobj::material_t> noMaterials;
    std::string error;
    constexpr bool kTriangulate = false; // buildMesh does it, for concave faces too.
    if (!tinyobj::LoadObj(&attributes, &shapes, &noMaterials, nullptr, &error, &stream, nullptr, kTriangulate,
                          hasColors)) {
        result.report.refuse(piece.firstLine, "The lines from here on cannot be read. " + error);
    }

    copyAttributes(attributes, piece.before, raw);
    std::copy(repaired.elements.begin(), repaired.elements.end(), raw.elements.data() + piece.before.elements);
    if (hasColors) result.colors = colorsOf(attributes, repaired.hasColor);
    if (!shapes.empty()) result.corners = cornersOf(shapes[0], repaired.elements);
    return result;
}

void joinPiece(const ParsedPiece& piece, RawMesh& raw, ObjReport& report) {
    report.merge(piece.report);
    append(raw.corners, piece.corners);
    if (piece.colors.empty()) return;
    raw.colors.resize(raw.positions.size(), kNoColor);
    std::copy(piece.colors.begin(), piece.colors.end(), raw.colors.data() + piece.firstPosition);
}

} // namespace clipspace
