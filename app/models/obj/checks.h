// What tinyobjloader has read is checked here, in this order. Each check refuses the file, or mends it and warns.
#pragma once

#include "models/obj/outline.h"

namespace clipspace {

/// For saying which line is at fault.
struct ObjSource {
    std::string_view text;
    const ObjOutline& outline;
    ObjReport& report;
};

/// An index may point ahead, so it can be judged only once the whole file is read.
void checkPositionIndices(const RawMesh& raw, const ObjSource& source);
void dropMissingAttributes(RawMesh& raw, const ObjSource& source);
/// Also refuses a file that has nothing to draw, by what it looks like.
void makePointCloudIfFaceless(RawMesh& raw, const ObjSource& source);
/// One that is not a usable number does no harm, unless something uses it.
void checkPositions(RawMesh& raw, const ObjSource& source);
void checkNormals(const RawMesh& raw, const ObjSource& source);
/// Brings them to 0..1.
void scaleColors(RawMesh& raw);

} // namespace clipspace
