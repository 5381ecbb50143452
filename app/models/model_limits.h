// What every format's reader holds a model to.
#pragma once

#include "base/progress.h"
#include "math/matrix.h"
#include "scene/expression.h"

#include <algorithm>
#include <cmath>

namespace clipspace {

inline constexpr size_t kMostTriangles = 50'000'000;
inline constexpr std::string_view kTooManyTriangles =
    "The limit for a model is 50 million triangles, and this passes it. Simplify the model.";

inline constexpr const char* kAdviceForLostFile = "Put it beside the model, or in a browser open them together.";

/// False for NaN too.
inline bool isUsablePosition(const Vec3& p) {
    return std::abs(p.x) <= kLargestNumber && std::abs(p.y) <= kLargestNumber && std::abs(p.z) <= kLargestNumber;
}

/// For a colour or a texture coordinate. What is not finite becomes 0.
inline float limitedFloat(double value, double lowest, double highest) {
    return std::isfinite(value) ? static_cast<float>(std::clamp(value, lowest, highest)) : 0;
}

inline glm::vec2 usableUv(double u, double v) {
    constexpr double kLargestUv = 1e9;
    return {limitedFloat(u, -kLargestUv, kLargestUv), limitedFloat(v, -kLargestUv, kLargestUv)};
}

/// A reader calls it for each item, and it tells the progress bar now and then.
inline void reportItem(Progress& progress, size_t item, size_t count, double from, double to) {
    constexpr size_t kItemsBetweenReports = 4096;
    if (item % kItemsBetweenReports != 0) return;
    progress.report(from + (to - from) * static_cast<double>(item) / static_cast<double>(count));
}

} // namespace clipspace
