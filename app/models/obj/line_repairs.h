// Makes a piece of an OBJ file fit for tinyobjloader. A plain line is passed on as it stands.
#pragma once

#include "models/obj/outline.h"

namespace clipspace {

struct RepairedPiece {
    std::string text;           ///< Only geometry, with every index counted from the start of the file.
    std::vector<bool> hasColor; ///< For each position.
    std::vector<RawMesh::Element> elements;
};

/// Throws InputError for a line that cannot be repaired.
RepairedPiece repairPiece(const ObjPiece& piece, ObjReport& report);

} // namespace clipspace
