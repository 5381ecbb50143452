#pragma once

#include "math/matrix.h"

#include <array>
#include <limits>

namespace clipspace {

/// An axis-aligned box. It starts empty.
struct Bounds {
    Vec3 low{std::numeric_limits<double>::max()};
    Vec3 high{std::numeric_limits<double>::lowest()};

    void add(const Vec3& p) {
        low = glm::min(low, p);
        high = glm::max(high, p);
    }
    bool empty() const { return low.x > high.x; }
    Vec3 center() const { return empty() ? Vec3(0) : (low + high) / 2.0; }
    Vec3 size() const { return empty() ? Vec3(0) : high - low; }
    double radius() const { return glm::length(size()) / 2; }

    /// Bits 0, 1 and 2 of a corner's number choose its x, y and z.
    std::array<Vec3, 8> corners() const {
        return {Vec3(low.x, low.y, low.z),   Vec3(high.x, low.y, low.z),  Vec3(low.x, high.y, low.z),
                Vec3(high.x, high.y, low.z), Vec3(low.x, low.y, high.z),  Vec3(high.x, low.y, high.z),
                Vec3(low.x, high.y, high.z), Vec3(high.x, high.y, high.z)};
    }
};

} // namespace clipspace
