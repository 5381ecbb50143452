#include "models/obj/obj_geometry.h"

#include "base/platform.h"
#include "base/words.h"
#include "models/obj/obj_pass.h"

#include <fmt/core.h>

#include <algorithm>
#include <future>

namespace clipspace {

namespace {

/// Counts before storing anything, so that the refusal costs no memory. A triangle takes at least two bytes.
void refuseTooManyTriangles(const ObjText& file) {
    if (file.text.size() < 2 * kMostTriangles) return;
    size_t triangles = 0;
    StatementReader statements(file.text);
    while (const Statement* statement = statements.nextKeyword()) {
        file.progress.checkCancelled();
        if (!statement->keyword.starts_with('f')) continue;
        statements.splitWords();
        triangles += std::max<size_t>(statement->words.size(), 2) - 2;
        if (triangles > kMostTriangles)
            throw InputError(
                file.at(statement->line,
                        "The limit for a model is 50 million triangles, and this passes it. Simplify the model."));
    }
}

/// A guess from each line's first letters. Growing the arrays would take as long as filling them.
void reserveFor(std::string_view text, RawMesh& raw) {
    size_t positions = 0, normals = 0, uvs = 0, faces = 0, cornersEach = 0;
    for (size_t at = 0, end = 0; at + 1 < text.size(); at = end + 1) {
        end = std::min(text.find('\n', at), text.size());
        if (text[at] == 'v') ++(text[at + 1] == 'n' ? normals : text[at + 1] == 't' ? uvs : positions);
        if (text[at] == 'f' && faces++ % 1024 == 0)
            cornersEach =
                std::max(cornersEach, static_cast<size_t>(std::count(text.begin() + at, text.begin() + end, ' ')));
    }
    reserveLarge(raw.positions, positions);
    reserveLarge(raw.normals, normals);
    reserveLarge(raw.uvs, uvs);
    reserveLarge(raw.elements, faces);
    reserveLarge(raw.corners, faces * std::min<size_t>(cornersEach, 4));
}

/// Returns what both passes found.
ObjFindings readBoth(const ObjText& file, RawMesh& raw) {
    const auto errorOf = [](auto read, const ObjText& text, RawMesh& into,
                            ObjFindings& found) -> std::optional<ObjError> {
        try {
            read(text, into, found);
        } catch (const ObjError& error) {
            return error;
        }
        return std::nullopt;
    };
    // Each thread has a mesh of its own: neighbouring vectors would fight over one cache line.
    alignas(128) RawMesh theirs{
        .positions = std::move(raw.positions), .normals = std::move(raw.normals), .uvs = std::move(raw.uvs)};
    ObjFindings attributes, elements;
    const ObjText quiet{file.text, file.fileName, file.progress, false};
    auto pending = std::async(file.text.size() > 100'000 ? std::launch::async : std::launch::deferred,
                              [&] { return errorOf(readAttributes, quiet, theirs, attributes); });
    const auto first = errorOf(readElements, file, raw, elements), second = pending.get();
    if (first || second)
        throw InputError((first && (!second || first->reached < second->reached) ? first : second)->what());

    theirs.corners = std::move(raw.corners);
    theirs.elements = std::move(raw.elements);
    raw = std::move(theirs);
    elements.warnings.merge(attributes.warnings);
    elements.badPositions = std::move(attributes.badPositions);
    return elements;
}

[[noreturn]] void refuseAsEmpty(const ObjText& file, const ObjFindings& found) {
    if (!found.badPositions.empty())
        throw InputError(file.at(found.badPositions.begin()->second, "No vertex of the file is a finite number."));
    if (!found.firstUnknown) throw InputError(file.at(1, "The model is empty: the file has no vertices."));
    const std::string& word = found.firstUnknown->name;
    const std::string_view looksLike = word == "newmtl" ? "a material library. Open the .obj file that names it"
                                       : word.starts_with('{') || word.starts_with('[')
                                           ? "JSON. A scene's name must end in .json"
                                       : word.starts_with('<') ? "a web page or XML"
                                                               : "other text";
    throw InputError(file.at(
        found.firstUnknown->line,
        fmt::format("This is not an OBJ model: it has no vertices, and {} is no OBJ statement. It looks like {}.",
                    inQuotes(word), looksLike)));
}

/// A file with no elements is a point cloud.
void drawVertices(const ObjText& file, RawMesh& raw, const ObjFindings& found) {
    if (found.freeFormLine)
        throw InputError(
            file.at(found.freeFormLine,
                    "The file holds only free-form curves or surfaces. Export it again as a polygon mesh."));
    for (int i = 0; i < static_cast<int>(raw.positions.size()); ++i) {
        if (!found.badPositions.contains(i))
            raw.corners.push_back({i, -1, raw.normals.size() == raw.positions.size() ? i : -1});
    }
    if (raw.corners.empty()) refuseAsEmpty(file, found);
    raw.elements.push_back({static_cast<std::uint32_t>(raw.corners.size()), -1, Primitive::Points});
}

void checkBadPositions(const ObjText& file, const RawMesh& raw, ObjFindings& found) {
    if (found.badPositions.empty()) return;
    for (const RawMesh::Corner& corner : raw.corners) {
        if (const auto bad = found.badPositions.find(corner.position); bad != found.badPositions.end())
            throw InputError(
                file.at(bad->second, fmt::format("Vertex {} is not a finite number below 1e30, and the model uses it.",
                                                 bad->first + 1)));
    }
    found.warnings["position"] = {
        found.badPositions.begin()->second,
        "This vertex is not a finite number. Vertices like it are not drawn, and count as (0, 0, 0)."};
}

} // namespace

ObjGeometry parseObjGeometry(std::string_view text, const std::string& fileName, Progress& progress) {
    const ObjText file{text, fileName, progress};
    refuseTooManyTriangles(file);
    ObjGeometry geometry;
    reserveFor(text, geometry.raw);
    ObjFindings found = readBoth(file, geometry.raw);
    if (geometry.raw.elements.empty()) drawVertices(file, geometry.raw, found);
    if (found.freeFormLine)
        found.warnings["free-form"] = {found.freeFormLine, "Free-form curves and surfaces are not drawn."};
    checkBadPositions(file, geometry.raw, found);

    std::multimap<size_t, std::string> byLine;
    for (const auto& warning : found.warnings) byLine.insert(warning.second);
    for (const auto& warning : byLine) geometry.warnings.push_back(file.at(warning.first, warning.second));
    geometry.materialNames = std::move(found.materialNames);
    geometry.libraries = std::move(found.libraries);
    return geometry;
}

} // namespace clipspace
