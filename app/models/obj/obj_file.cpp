// tinyobjloader is the parser. It takes only tidy files, and trusts what they say, so each file goes through:
//
//   text_repairs   over the whole text: continued lines, typographic signs
//   outline        what is where, and the pieces that can be read side by side
//   line_repairs   over the few lines of a piece that are not plain already
//   piece          tinyobjloader
//   checks         over what it has read: indices, numbers, normals, colours
//   materials      the libraries and textures that the file names
//   habits         what exporters mean, and OBJ cannot say

#include "models/obj/obj_file.h"

#include "base/text_file.h"
#include "models/legible_colors.h"
#include "models/obj/checks.h"
#include "models/obj/habits.h"
#include "models/obj/materials.h"
#include "models/obj/piece.h"
#include "models/obj/text_repairs.h"
#include "models/stl/stl_file.h"

#include <algorithm>

namespace clipspace {
namespace {

// How far along a load is when each part of it ends.
constexpr double kGeometryRead = 0.8;
constexpr double kMaterialsRead = 0.85;

RawMesh readPieces(const ObjOutline& outline, ObjReport& report, const Loading& loading) {
    RawMesh raw = roomFor(outline.total);
    // A batch at a time, so that a large model's faces are never in memory twice.
    const size_t batchSize = 12 * loading.jobs.cores();
    const size_t count = outline.pieces.size();
    for (size_t first = 0; first < count; first += batchSize) {
        std::vector<ParsedPiece> batch(std::min(batchSize, count - first));
        loading.jobs.forEach(batch.size(), [&](size_t i) {
            loading.progress.report(kGeometryRead * static_cast<double>(first + i) / static_cast<double>(count));
            batch[i] = parsePiece(outline.pieces[first + i], report.fileName(), raw);
        });
        for (const ParsedPiece& piece : batch) joinPiece(piece, raw, report);
    }
    return raw;
}

struct Geometry {
    RawMesh raw;
    MaterialNames materials;
};

Geometry readGeometry(std::string text, ObjReport& report, const Loading& loading) {
    replaceTypographicSigns(text);
    joinContinuedLines(text);
    refuseTooManyTriangles(text, report, loading.progress);

    const ObjOutline outline = outlineOf(text, report, loading.progress);
    RawMesh raw = readPieces(outline, report, loading);
    applyStyles(outline.styles, raw);

    const ObjSource source{text, outline, report};
    checkPositionIndices(raw, source);
    dropMissingAttributes(raw, source);
    makePointCloudIfFaceless(raw, source);
    checkPositions(raw, source);
    checkNormals(raw, source);
    takeColorsFromComments(text, raw);
    scaleColors(raw);
    return {std::move(raw), outline.materials};
}

} // namespace

Mesh parseObj(std::string bytes, const Path& path, const Loading& loading) {
    ObjReport report(textOf(path));
    if (hasSizeOfBinaryStl(bytes)) {
        report.refuse(1, "This is not an OBJ model. It looks like a binary STL model, whose name must end in .stl.");
    }
    std::string text = decodeTextFile(std::move(bytes), report.fileName(), "an OBJ model").text;
    Geometry geometry = readGeometry(std::move(text), report, loading);

    MaterialFindings findings{.warnings = report.warnings()};
    attachMaterials(geometry.materials, path, loading, geometry.raw, findings);
    markBackToBackFaces(geometry.raw);
    loading.progress.report(kMaterialsRead);

    Mesh mesh = buildMesh(std::move(geometry.raw), loading.progress);
    mesh.warnings = std::move(findings.warnings);
    for (const std::string& warning : showWhatIsWhollyClear(std::array{&mesh})) {
        mesh.warnings.push_back(textOf(path) + ": " + warning);
    }
    constexpr size_t kMostWarnings = 100;
    if (mesh.warnings.size() > kMostWarnings) mesh.warnings.resize(kMostWarnings);
    mesh.sourceFiles.assign(findings.files.begin(), findings.files.end());
    return mesh;
}

} // namespace clipspace
