// Reads an MTL file. As for geometry, its lines are repaired first, and tinyobjloader is the parser.
#pragma once

#include "base/paths.h"
#include "models/obj/statements.h"
#include "scene/mesh.h"

namespace clipspace {

struct MaterialDefinition {
    Material material; ///< Without its texture.
    bool hasColor = false;
    NameOnLine texture; ///< As written. The name is empty if it has none.
    NameOnLine cutOut;  ///< The same for its map_d.
    Path library;
};

/// In the order of the file. What cannot be read is skipped, with a warning.
std::vector<MaterialDefinition> parseMaterialLibrary(std::string text, const Path& path,
                                                     std::vector<std::string>& warnings);

} // namespace clipspace
