#pragma once

#include "base/files.h"
#include "scene/mesh.h"

namespace clipspace {

/// PNG, JPEG, BMP, TGA and more. Both throw InputError.
Image readImage(const Files& files, const Path& path);
Image decodeImage(std::string_view bytes, const std::string& name);

inline constexpr SizeLimit kImageFileLimit{kGibibyte, "an image file is 1 GiB"};

} // namespace clipspace
