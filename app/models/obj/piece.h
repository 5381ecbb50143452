// Runs tinyobjloader on one piece of a file. Pieces can be parsed side by side, since each has its own part of the
// mesh's arrays.
#pragma once

#include "models/obj/outline.h"

namespace clipspace {

/// What a piece gives whose size the outline cannot tell.
struct ParsedPiece {
    ObjReport report;
    std::vector<RawMesh::Corner> corners;
    size_t firstPosition = 0;
    std::vector<glm::vec3> colors; ///< For each of its positions, or for none.
};

/// Stands for the colour of a position that has none, in a file where others have.
inline constexpr glm::vec3 kNoColor{-1};

RawMesh roomFor(const ObjCounts& total);
/// Fills in its positions, texture coordinates, normals and elements. Throws InputError.
ParsedPiece parsePiece(const ObjPiece& piece, const std::string& fileName, RawMesh& raw);
/// Adds the corners and the colours.
void joinPiece(const ParsedPiece& piece, RawMesh& raw, ObjReport& report);

} // namespace clipspace
