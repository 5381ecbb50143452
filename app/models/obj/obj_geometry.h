// An OBJ file's geometry, parsed by tinyobjloader.
#pragma once

#include "scene/mesh_builder.h"

namespace clipspace {

inline constexpr size_t kMostTriangles = 50'000'000;

struct NameOnLine {
    std::string name;
    size_t line = 0;
};

struct ObjGeometry {
    RawMesh raw; ///< Its elements' materials are indices of `materialNames`.
    std::vector<NameOnLine> materialNames, libraries;
    std::vector<std::string> warnings;
};

/// Throws InputError, starting "FILE:LINE:", for what cannot be read. Reports progress from 0 to 0.8.
ObjGeometry parseObjGeometry(std::string_view text, const std::string& fileName, Progress& progress);

} // namespace clipspace
