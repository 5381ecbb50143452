#pragma once

#include "scene/mesh.h"

namespace clipspace {

/// The colours, with holes where the mask is clear or, if it has no alpha, black. It is white where there are no
/// colours.
Image cutOutBy(const Image* colors, const Image& mask);

} // namespace clipspace
