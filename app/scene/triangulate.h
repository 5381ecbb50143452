#pragma once

#include "base/progress.h"
#include "math/matrix.h"

#include <cstdint>
#include <span>
#include <vector>

namespace clipspace {

/// Twice the area, along the normal of a polygon that need not be flat or convex.
Vec3 areaVector(std::span<const Vec3> polygon);

/// Splits a polygon of n corners, in any plane, into n − 2 triangles with its winding. A convex one becomes a fan.
/// `triangles` receives three corner numbers for each.
void triangulate(std::span<const Vec3> polygon, std::vector<std::uint32_t>& triangles, const Progress& progress);

} // namespace clipspace
