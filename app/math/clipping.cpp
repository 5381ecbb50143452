#include "math/clipping.h"

#include <algorithm>
#include <cmath>

namespace clipspace {
namespace {

/// One pass of Sutherland and Hodgman's algorithm.
template <typename Vertex, typename Distance, typename Between>
std::vector<Vertex> cut(const std::vector<Vertex>& polygon, Distance distance, Between between) {
    std::vector<Vertex> kept;
    for (size_t i = 0; i < polygon.size(); ++i) {
        const Vertex& a = polygon[i];
        const Vertex& b = polygon[(i + 1) % polygon.size()];
        const double da = distance(a);
        const double db = distance(b);
        if (da >= 0) kept.push_back(a);
        if ((da > 0 && db < 0) || (da < 0 && db > 0)) kept.push_back(between(a, b, da / (da - db)));
    }
    if (kept.size() < 3) kept.clear(); // It only touches the plane.
    return kept;
}

} // namespace

Vec4 clipPlane(size_t plane) {
    Vec4 row(0, 0, 0, 1);
    row[static_cast<int>(plane / 2)] = plane % 2 == 0 ? 1 : -1;
    return row;
}

double clipDistance(const Vec4& clip, size_t plane) {
    const double distance = glm::dot(clipPlane(plane), clip);
    return std::abs(distance) <= 1e-9 * std::abs(clip.w) ? 0 : distance;
}

std::vector<size_t> planesOutside(const Vec4& clip) {
    std::vector<size_t> planes;
    for (size_t plane = 0; plane < 6; ++plane) {
        if (clipDistance(clip, plane) < 0) planes.push_back(plane);
    }
    return planes;
}

bool isInside(const Vec4& clip) {
    return largestMagnitude(Vec3(clip)) <= clip.w * (1 + 1e-9);
}

std::array<ClipPolygon, 7> clipTriangleByPlanes(const std::array<Vec4, 3>& triangle) {
    std::array<ClipPolygon, 7> stages;
    stages[0] = {{triangle[0], {1, 0, 0}}, {triangle[1], {0, 1, 0}}, {triangle[2], {0, 0, 1}}};
    for (size_t plane = 0; plane < 6; ++plane) {
        stages[plane + 1] = cut(
            stages[plane], [&](const ClipVertex& v) { return clipDistance(v.clip, plane); },
            [&](const ClipVertex& a, const ClipVertex& b, double t) {
                return ClipVertex{glm::mix(a.clip, b.clip, t), glm::mix(a.weights, b.weights, t),
                                  static_cast<int>(plane)};
            });
    }
    return stages;
}

void Interval::keepPositive(double atStart, double atEnd) {
    if (atStart < 0 && atEnd < 0) {
        to = -1;
    } else if (atStart < 0) {
        from = std::max(from, atStart / (atStart - atEnd));
    } else if (atEnd < 0) {
        to = std::min(to, atStart / (atStart - atEnd));
    }
}

Interval insideInterval(const Vec4& a, const Vec4& b) {
    Interval inside;
    for (size_t plane = 0; plane < 6; ++plane) inside.keepPositive(clipDistance(a, plane), clipDistance(b, plane));
    return inside;
}

std::optional<Segment> clipSegment(const Vec4& a, const Vec4& b) {
    const Interval inside = insideInterval(a, b);
    if (inside.empty()) return std::nullopt;
    return inside.of(a, b);
}

std::vector<Vec4> clipPolygon(const std::vector<Vec4>& polygon, const Vec4& plane) {
    return cut(
        polygon, [&](const Vec4& p) { return glm::dot(plane, p); },
        [](const Vec4& a, const Vec4& b, double t) { return glm::mix(a, b, t); });
}

} // namespace clipspace
