#pragma once

#include "base/files.h"
#include "scene/mesh.h"

namespace clipspace {

/// PNG, JPEG, BMP, TGA and more. Throws InputError.
Image readImage(const Files& files, const Path& path);

} // namespace clipspace
