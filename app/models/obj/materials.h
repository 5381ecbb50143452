// Finds the material libraries and the textures that an OBJ file names.
#pragma once

#include "base/system.h"
#include "models/obj/outline.h"

#include <set>

namespace clipspace {

struct MaterialFindings {
    std::vector<std::string> warnings;
    std::set<std::string> files = {}; ///< Those that were read, or looked for and missed.
};

/// Fills in `raw.materials`, and makes each element's material an index of those. What is missing becomes a warning.
void attachMaterials(const MaterialNames& names, const Path& objPath, const Loading& loading, RawMesh& raw,
                     MaterialFindings& findings);

} // namespace clipspace
