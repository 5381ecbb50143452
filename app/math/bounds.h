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
        std::array<Vec3, 8> all{};
        for (size_t i = 0; i < 8; ++i)
            all[i] = {i & 1 ? high.x : low.x, i & 2 ? high.y : low.y, i & 4 ? high.z : low.z};
        return all;
    }
};

} // namespace clipspace
