#include "scene/triangulate.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <deque>
#include <utility>

namespace clipspace {
namespace {

using Index = std::uint32_t;

/// Positive where a, b, c turn left.
double turn(const Vec2& a, const Vec2& b, const Vec2& c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/// Cuts off ears: convex corners whose triangle holds no other corner. Only a reflex corner can spoil an ear, so those
/// are kept in a k-d tree, and a polygon of 100,000 corners takes well under a second.
class EarClipper {
public:
    explicit EarClipper(std::vector<Vec2> counterClockwise)
        : points_(std::move(counterClockwise)), previous_(points_.size()), next_(points_.size()), cut_(points_.size()) {
        const auto count = static_cast<Index>(points_.size());
        for (Index i = 0; i < count; ++i) {
            previous_[i] = (i + count - 1) % count;
            next_[i] = (i + 1) % count;
        }
        for (Index i = 0; i < count; ++i) {
            if (turnAt(i) <= 0) reflex_.push_back(i);
        }
        boxes_.resize(reflex_.size());
        buildTree(0, reflex_.size());
    }

    void run(std::vector<Index>& triangles, const Progress& progress) {
        // An ear's neighbours go to the back of the queue. That keeps the triangles small, and their tests quick.
        // An entry holds a corner and its version, so that it is passed over once the corner has been queued again.
        std::deque<std::pair<Index, Index>> queue;
        std::vector<Index> version(points_.size());
        for (Index i = 0; i < points_.size(); ++i) queue.emplace_back(i, 0);
        Index fallback = 0;
        for (size_t left = points_.size(); left > 2;) {
            progress.checkCancelled();
            Index corner = fallback; // Only a polygon that crosses itself runs out of ears.
            if (!queue.empty()) {
                corner = queue.front().first;
                const bool current = queue.front().second == version[corner];
                queue.pop_front();
                if (!current || !isEar(corner)) continue;
            }
            const Index before = previous_[corner];
            const Index after = next_[corner];
            triangles.insert(triangles.end(), {before, corner, after});
            next_[before] = after;
            previous_[after] = before;
            cut_[corner] = true;
            queue.emplace_back(before, ++version[before]);
            queue.emplace_back(after, ++version[after]);
            fallback = after;
            --left;
        }
    }

private:
    using Triangle = std::array<Vec2, 3>;

    double turnAt(Index i) const { return turn(points_[previous_[i]], points_[i], points_[next_[i]]); }

    /// Each range of `reflex_` is split at its middle corner, which keeps the range's box.
    void buildTree(size_t first, size_t last) {
        if (first >= last) return;
        Vec2 low = points_[reflex_[first]];
        Vec2 high = low;
        for (size_t i = first; i < last; ++i) {
            low = glm::min(low, points_[reflex_[i]]);
            high = glm::max(high, points_[reflex_[i]]);
        }
        const int axis = high.x - low.x > high.y - low.y ? 0 : 1;
        const size_t middle = (first + last) / 2;
        std::nth_element(&reflex_[first], &reflex_[middle], reflex_.data() + last,
                         [&](Index a, Index b) { return points_[a][axis] < points_[b][axis]; });
        boxes_[middle] = {low, high};
        buildTree(first, middle);
        buildTree(middle + 1, last);
    }

    /// Whether the box reaches the inner side of all three edges, and the triangle's own box.
    static bool overlaps(const Triangle& t, const Vec2& low, const Vec2& high) {
        if (glm::any(glm::lessThan(high, glm::min(t[0], glm::min(t[1], t[2]))))) return false;
        if (glm::any(glm::greaterThan(low, glm::max(t[0], glm::max(t[1], t[2]))))) return false;
        for (size_t i = 0; i < 3; ++i) {
            const Vec2& a = t[i];
            const Vec2& b = t[(i + 1) % 3];
            const double innermostX = b.y > a.y ? low.x : high.x;
            const double innermostY = b.x > a.x ? high.y : low.y;
            if (turn(a, b, {innermostX, innermostY}) < 0) return false;
        }
        return true;
    }

    bool holdsReflexCorner(const Triangle& t, size_t first, size_t last) const {
        if (first >= last) return false;
        const size_t middle = (first + last) / 2;
        if (!overlaps(t, boxes_[middle].first, boxes_[middle].second)) return false;
        const Index corner = reflex_[middle];
        const Vec2& p = points_[corner];
        const bool shared = p == t[0] || p == t[1] || p == t[2]; // As where a bridge leads to a hole.
        if (!cut_[corner] && !shared && overlaps(t, p, p)) return true;
        return holdsReflexCorner(t, first, middle) || holdsReflexCorner(t, middle + 1, last);
    }

    bool isEar(Index i) const {
        const double bend = turnAt(i);
        if (bend <= 0) return bend == 0; // A corner on a straight line costs only a triangle with no area.
        return !holdsReflexCorner({points_[previous_[i]], points_[i], points_[next_[i]]}, 0, reflex_.size());
    }

    std::vector<Vec2> points_;
    std::vector<Index> previous_, next_, reflex_;
    std::vector<std::pair<Vec2, Vec2>> boxes_;
    std::vector<bool> cut_;
};

/// Every triangle of the fan faces the same way only if the first corner sees the whole polygon.
bool fanCovers(std::span<const Vec3> polygon, const Vec3& normal) {
    for (size_t i = 1; i + 1 < polygon.size(); ++i) {
        if (glm::dot(glm::cross(polygon[i] - polygon[0], polygon[i + 1] - polygon[0]), normal) < 0) return false;
    }
    return true;
}

/// The polygon seen along the axis nearest its normal, from the side where it runs counter-clockwise.
std::vector<Vec2> flattenedPolygon(std::span<const Vec3> polygon) {
    const Vec3 normal = areaVector(polygon);
    int dropped = 0;
    for (int axis = 1; axis < 3; ++axis) {
        if (std::abs(normal[axis]) > std::abs(normal[dropped])) dropped = axis;
    }
    const double side = normal[dropped] > 0 ? 1 : -1;

    std::vector<Vec2> flat;
    for (const Vec3& corner : polygon) {
        const Vec3 p = corner - polygon[0];
        flat.emplace_back(p[(dropped + 1) % 3], side * p[(dropped + 2) % 3]);
    }
    return flat;
}

} // namespace

Vec3 areaVector(std::span<const Vec3> polygon) {
    Vec3 sum(0);
    for (size_t i = 1; i + 1 < polygon.size(); ++i) {
        sum += glm::cross(polygon[i] - polygon[0], polygon[i + 1] - polygon[0]);
    }
    return sum;
}

void triangulate(std::span<const Vec3> polygon, std::vector<Index>& triangles, const Progress& progress) {
    triangles.clear();
    if (polygon.size() == 3 || fanCovers(polygon, areaVector(polygon))) {
        for (Index i = 1; i + 1 < polygon.size(); ++i) triangles.insert(triangles.end(), {0, i, i + 1});
        return;
    }
    EarClipper(flattenedPolygon(polygon)).run(triangles, progress);
}

} // namespace clipspace
