#include "ui/lessons/lesson_tables.h"

#include "exports/code_listing.h"
#include "math/number_text.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

TextTable::Column pointColumn(const Trace& traced, Space space, const Color& color, int decimals) {
    TextTable::Column column{{std::string(kSpaceTitles[indexOf(space)]), color, Font::Bold}};
    const std::optional<Vec4> point = traced.in(space);
    for (int axis = 0; axis < coordinatesIn(space); ++axis) {
        column.push_back({point ? fmt::format("{:>6}", fixedText((*point)[axis], decimals)) : "—", color});
    }
    return column;
}

} // namespace

TextTable pointTable(const Gui& gui, const Document& document, Space space) {
    TextTable::Column names{{""}};
    for (int axis = 0; axis < 4; ++axis) names.push_back({axisName(axis), gui.palette.dim, Font::Body});

    TextTable table{{names}};
    const Trace traced = document.traceOfPick();
    if (space != Space::Object) {
        table.columns.push_back(pointColumn(traced, kSpaces[indexOf(space) - 1], gui.palette.dim, gui.decimals));
    }
    table.columns.push_back(pointColumn(traced, space, gui.palette.vertex, gui.decimals));
    return table;
}

TextTable meshTable(const Palette& palette, const Document& document) {
    constexpr size_t kMostRows = 8;
    const PlacedObject* object = document.focus().object;
    if (!object || !object->mesh) return {};
    const Mesh& mesh = *object->mesh;

    TextTable::Column vertices{{"vertices", palette.text, Font::Bold}};
    for (size_t i = 0; i < std::min(mesh.positions.size(), kMostRows); ++i) {
        vertices.push_back({fmt::format("{}: {}", i, tupleText(mesh.positions[i])), palette.text});
    }
    TextTable::Column faces{{"faces", palette.text, Font::Bold}};
    for (size_t i = 0; i < std::min(mesh.triangleCount(), kMostRows); ++i) {
        faces.push_back(
            {fmt::format("{} {} {}", mesh.cornerOf(i, 0), mesh.cornerOf(i, 1), mesh.cornerOf(i, 2)), palette.text});
    }
    return {{vertices, faces}, Align::Left};
}

TextTable clippingTable(const Palette& palette, const Document& document) {
    const Focus& focus = document.focus();
    if (focus.triangle < 0) return {};

    TextTable::Column names{{""}};
    for (size_t plane = 0; plane < kClipPlaneNames.size(); ++plane) {
        const bool hasJustCut = static_cast<int>(plane) + 1 == document.view.planesApplied && plane != kFarPlane;
        names.push_back({std::string(kClipPlaneNames[plane]), palette.text, hasJustCut ? Font::Bold : Font::Body});
    }

    TextTable table{{names}};
    const ClipPolygon corners =
        clipTriangle(document.pipeline(), *focus.object, static_cast<size_t>(focus.triangle)).front();
    for (size_t corner = 0; corner < corners.size(); ++corner) {
        TextTable::Column column{{std::string(1, "ABC"[corner]), palette.text, Font::Bold}};
        for (size_t plane = 0; plane < kClipPlaneNames.size(); ++plane) {
            const double distance = clipDistance(corners[corner].clip, plane);
            column.push_back({fixedText(distance, 1), distance < 0 ? palette.error : palette.dim});
        }
        table.columns.push_back(column);
    }
    return table;
}

TextTable stackTable(const Palette& palette, const Document& document) {
    TextTable::Column lines;
    for (const CodeLine& line : classicGlListing(document.pipeline(), document.focus().object, Digits::Few)) {
        TextTable::Cell cell{"", palette.text};
        for (const Token& token : line.tokens) {
            if (token.arrow) cell.color = palette.of(*token.arrow);
            if (!token.comment) cell.text += token.text;
        }
        const size_t indent = cell.text.find_first_not_of(' ');
        const bool isBeforeFirstPush = lines.empty() && !cell.text.starts_with("glPush");
        if (indent == std::string::npos || isBeforeFirstPush) continue;
        cell.text = std::string(indent / 4, ' ') + cell.text.substr(indent);
        lines.push_back(cell);
    }
    return {{lines}, Align::Left};
}

} // namespace clipspace
