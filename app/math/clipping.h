// Clipping against −w ≤ x, y, z ≤ w. All points here are in OpenGL's clip coordinates.
#pragma once

#include "math/matrix.h"

#include <array>
#include <string_view>
#include <vector>

namespace clipspace {

inline constexpr std::array<std::string_view, 6> kClipPlaneNames{"left", "right", "bottom", "top", "near", "far"};
inline constexpr size_t kNearPlane = 4, kFarPlane = 5;

/// The plane as a row: its dot product with a point is w + x for the left plane, w − x for the right, and so on.
Vec4 clipPlane(size_t plane);

/// Positive inside. Within 1e-9·|w| of the plane it is exactly zero, so that rounding never puts a point outside.
double clipDistance(const Vec4& clip, size_t plane);

/// The planes that the point lies outside, in the order of kClipPlaneNames.
std::vector<size_t> planesOutside(const Vec4& clip);
bool isInside(const Vec4& clip);

struct ClipVertex {
    Vec4 clip;
    Vec3 weights;    ///< Of the triangle's three corners.
    int madeBy = -1; ///< The plane whose cut made it, or −1 for a corner.
};
using ClipPolygon = std::vector<ClipVertex>;

/// The triangle, then what is left of it after each of the six planes in turn.
std::array<ClipPolygon, 7> clipTriangleByPlanes(const std::array<Vec4, 3>& triangle);

using Segment = std::pair<Vec4, Vec4>;

/// The part of 0..1 along a segment where a signed distance, given at both ends, is not negative.
struct Interval {
    double from = 0, to = 1;
    void keepPositive(double atStart, double atEnd);
    bool empty() const { return from > to; }
    Segment of(const Vec4& a, const Vec4& b) const { return {glm::mix(a, b, from), glm::mix(a, b, to)}; }
};

Interval insideInterval(const Vec4& a, const Vec4& b);
std::optional<Segment> clipSegment(const Vec4& a, const Vec4& b);

/// The part of a convex polygon on the positive side of any plane.
std::vector<Vec4> clipPolygon(const std::vector<Vec4>& polygon, const Vec4& plane);

} // namespace clipspace
