// Finds and reads the material libraries and textures that an OBJ file names.
#pragma once

#include "base/platform.h"
#include "models/obj/obj_geometry.h"

namespace clipspace {

/// Fills in `geometry.raw.materials`. What is missing becomes a warning. Returns the files that it looked to.
std::vector<std::string> resolveMaterials(ObjGeometry& geometry, const Path& objPath, const Progress& progress);

} // namespace clipspace
