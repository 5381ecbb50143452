#pragma once

#include "scene/mesh.h"

namespace clipspace {

std::string encodePng(const Image& image);

} // namespace clipspace
