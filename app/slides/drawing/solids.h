// Meshes as a textbook draws them: flat faces, with a line along each crease and round the outline.
#pragma once

#include "figure/depth_order.h"
#include "figure/palette.h"

#include <optional>
#include <vector>

namespace clipspace {

struct Solid {
    MeshPtr mesh;
    Mat4 planeFromObject; ///< z is towards the reader.
    std::optional<Color> ink;
    double opacity = 1;
    bool isOutline = false;
};

/// In the order to paint them. On the page, z grows with distance.
std::vector<Shape> shapesOfSolids(const std::vector<Solid>& solids, const Mat4& pageFromPlane, const Palette& palette);

} // namespace clipspace
