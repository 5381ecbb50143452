#include "models/obj/checks.h"

#include "base/lists.h"
#include "base/words.h"
#include "models/model_limits.h"
#include "models/obj/piece.h"
#include "scene/expression.h"

#include <fmt/format.h>

#include <cmath>

namespace clipspace {
namespace {

size_t lineOfCorner(const RawMesh& raw, const RawMesh::Corner& corner, const ObjSource& source) {
    auto cornersBefore = static_cast<size_t>(&corner - raw.corners.data());
    size_t element = 0;
    while (cornersBefore >= raw.elements[element].cornerCount) {
        cornersBefore -= raw.elements[element].cornerCount;
        ++element;
    }
    return lineOfItem(source.text, &ObjCounts::elements, element);
}

size_t lineOfPosition(size_t index, const ObjSource& source) {
    return lineOfItem(source.text, &ObjCounts::positions, index);
}

void dropIndicesPast(size_t count, int RawMesh::Corner::*index, std::string_view warning, RawMesh& raw,
                     const ObjSource& source) {
    bool hasWarned = false;
    for (RawMesh::Corner& corner : raw.corners) {
        if (corner.*index < static_cast<int>(count)) continue;
        corner.*index = -1;
        if (!hasWarned) source.report.warn(lineOfCorner(raw, corner, source), warning);
        hasWarned = true;
    }
}

std::string_view kindOfTextStarting(const std::string& firstWord) {
    if (firstWord == "newmtl") return "a material library. Open the .obj file that names it";
    if (firstWord.starts_with('{') || firstWord.starts_with('[')) return "JSON. A scene's name must end in .json";
    if (firstWord.starts_with('<')) return "a web page or XML";
    return "other text";
}

[[noreturn]] void refuseAsEmpty(const RawMesh& raw, const ObjSource& source) {
    if (!raw.positions.empty()) {
        source.report.refuse(lineOfPosition(0, source), "No vertex of the file is a finite number.");
    }
    const std::optional<NameOnLine>& unknown = source.outline.firstUnknown;
    if (!unknown) source.report.refuse(1, "The model is empty: the file has no vertices.");
    source.report.refuse(
        unknown->line,
        fmt::format("This is not an OBJ model: it has no vertices, and {} is no OBJ statement. It looks like {}.",
                    inQuotes(unknown->name), kindOfTextStarting(unknown->name)));
}

} // namespace

void checkPositionIndices(const RawMesh& raw, const ObjSource& source) {
    for (const RawMesh::Corner& corner : raw.corners) {
        if (corner.position < static_cast<int>(raw.positions.size())) continue;
        source.report.refuse(
            lineOfCorner(raw, corner, source),
            fmt::format("It uses vertex {}, but the file has only {}.", corner.position + 1, raw.positions.size()));
    }
}

void dropMissingAttributes(RawMesh& raw, const ObjSource& source) {
    dropIndicesPast(raw.uvs.size(), &RawMesh::Corner::uv, kMissingUvWarning, raw, source);
    dropIndicesPast(raw.normals.size(), &RawMesh::Corner::normal, kMissingNormalWarning, raw, source);
}

void makePointCloudIfFaceless(RawMesh& raw, const ObjSource& source) {
    if (!raw.elements.empty()) return;
    if (const auto line = source.outline.firstFreeFormLine) {
        source.report.refuse(*line,
                             "The file holds only free-form curves or surfaces. Export it again as a polygon mesh.");
    }

    const bool eachHasNormal = raw.normals.size() == raw.positions.size();
    for (int i = 0; i < static_cast<int>(raw.positions.size()); ++i) {
        if (isUsablePosition(raw.positions[i])) {
            raw.corners.push_back({.position = i, .normal = eachHasNormal ? i : -1});
        }
    }
    if (raw.corners.empty()) refuseAsEmpty(raw, source);
    raw.elements.push_back(
        {.cornerCount = static_cast<std::uint32_t>(raw.corners.size()), .primitive = Primitive::Points});
}

void checkPositions(RawMesh& raw, const ObjSource& source) {
    const auto firstBad = std::find_if_not(raw.positions.begin(), raw.positions.end(), isUsablePosition);
    if (firstBad == raw.positions.end()) return;

    for (const RawMesh::Corner& corner : raw.corners) {
        if (isUsablePosition(raw.positions[corner.position])) continue;
        source.report.refuse(
            lineOfPosition(corner.position, source),
            fmt::format("Vertex {} is not a finite number below 1e30, and the model uses it.", corner.position + 1));
    }
    source.report.warn(lineOfPosition(firstBad - raw.positions.begin(), source),
                       "This vertex is not a finite number. Vertices like it are not drawn, and count as (0, 0, 0).");
    for (Vec3& position : raw.positions) {
        if (!isUsablePosition(position)) position = Vec3(0);
    }
}

void checkNormals(const RawMesh& raw, const ObjSource& source) {
    if (const std::optional<size_t> unusable = positionOf(raw.normals, glm::vec3(0))) {
        source.report.warn(lineOfItem(source.text, &ObjCounts::normals, *unusable),
                           "This normal is zero or not a number. Normals like it are computed from the faces.");
    }
}

void scaleColors(RawMesh& raw) {
    float brightest = 0;
    for (const glm::vec3& color : raw.colors) brightest = std::max({brightest, color.r, color.g, color.b});

    // A little over 1 is overshoot. Anything brighter means that the file counts to 255.
    const float full = brightest >= 2 ? 255 : 1;
    constexpr glm::vec3 kLightGrey{0.75F};
    for (glm::vec3& color : raw.colors) color = color == kNoColor ? kLightGrey : glm::min(color / full, 1.0F);
}

} // namespace clipspace
