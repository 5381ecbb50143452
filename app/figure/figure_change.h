// Where two figures look different, so that the rest of a picture can be kept.
#pragma once

#include "figure/figure.h"
#include "figure/label_placer.h"

namespace clipspace {

/// A part of the page outside which their models, lines and polygons look alike. It always holds their pictures, which
/// may have new contents. `scale` is the number of pixels in one unit of line width.
PageBox changedPart(const Figure& before, const Figure& after, double scale);

} // namespace clipspace
