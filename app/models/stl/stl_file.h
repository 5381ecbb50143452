#pragma once

#include "base/system.h"
#include "scene/mesh.h"

namespace clipspace {

/// A binary STL file has no signature, but its header says how long it is.
bool hasSizeOfBinaryStl(std::string_view bytes);

/// Text or binary. Corners at one place become one vertex, and every face is flat. Throws InputError or Cancelled.
Mesh parseStl(std::string bytes, const Path& path, const Loading& loading);

} // namespace clipspace
