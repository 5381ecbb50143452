// One quick look through an OBJ file, which reads no number.
#pragma once

#include "models/obj/obj_report.h"
#include "models/obj/statements.h"
#include "scene/mesh_builder.h"

namespace clipspace {

struct ObjCounts {
    size_t positions = 0;
    size_t uvs = 0;
    size_t normals = 0;
    size_t elements = 0; ///< Faces, lines and sets of points.

    void count(ObjKind kind);
};

/// Some whole lines, and all that is needed to read them without the rest.
struct ObjPiece {
    std::string_view text;
    size_t firstLine = 1;
    ObjCounts before = {};
};

/// What "usemtl" and "s" have set, from one element on.
struct ObjStyle {
    size_t firstElement = 0;
    int material = -1; ///< An index of MaterialNames::used.
    std::int16_t smoothing = RawMesh::kSmoothWhereShallow;
};

struct MaterialNames {
    std::vector<NameOnLine> used; ///< In order of first use.
    std::vector<NameOnLine> libraries;
};

struct ObjOutline {
    std::vector<ObjPiece> pieces;
    ObjCounts total;
    std::vector<ObjStyle> styles;
    MaterialNames materials;
    std::optional<NameOnLine> firstUnknown;
    std::optional<size_t> firstFreeFormLine;
};

ObjOutline outlineOf(std::string_view text, ObjReport& report, const Progress& progress);

/// Counts before anything is stored, so that the refusal costs no memory.
void refuseTooManyTriangles(std::string_view text, const ObjReport& report, const Progress& progress);

/// Gives each element its material and its smoothing.
void applyStyles(const std::vector<ObjStyle>& styles, RawMesh& raw);

/// The line of the position, normal or element with this index. It reads the file again, so it is only for messages.
size_t lineOfItem(std::string_view text, size_t ObjCounts::*kind, size_t index);

} // namespace clipspace
