#pragma once

#include "base/platform.h"
#include "scene/mesh.h"

namespace clipspace {

/// PNG, JPEG, BMP, TGA and more. Throws InputError.
Image readImage(const Path& path);

std::string encodePng(const Image& image);

} // namespace clipspace
