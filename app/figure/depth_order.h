// Puts flat shapes in an order in which painting them one over another gives the right picture.
#pragma once

#include "figure/figure.h"

namespace clipspace {

/// On the page: x and y in pixels from the top left, and z growing with distance.
struct Shape {
    std::vector<Vec3> corners; ///< One for a dot, two for a line, and more for a convex polygon.
    Stroke stroke;             ///< A polygon uses only the colour.
    bool isPicture = false;    ///< A part of the camera's picture on the near plane.
};

/// Farthest first. Shapes that overlap both ways are cut, unless there are so many that they are only sorted.
std::vector<Shape> inDepthOrder(std::vector<Shape> shapes);

} // namespace clipspace
