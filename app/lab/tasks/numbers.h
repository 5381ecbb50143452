#pragma once

// What a task receives and returns: flat lists of numbers, with matrices row by row.

#include "base/lists.h"
#include "math/matrix.h"

#include <cmath>
#include <vector>

namespace clipspace {

using Numbers = std::vector<double>;
/// Empty for "none": a segment that clipping leaves nothing of.
using Answer = std::optional<Numbers>;

inline Vec3 vec3At(const Numbers& n, size_t first) {
    return {n[first], n[first + 1], n[first + 2]};
}

inline Vec4 vec4At(const Numbers& n, size_t first) {
    return {vec3At(n, first), n[first + 3]};
}

/// A 3×3 one comes inside the identity.
inline Mat4 matrixAt(const Numbers& n, size_t first = 0, int side = 4) {
    Mat4 m = kIdentity;
    for (int cell = 0; cell < side * side; ++cell) m[cell % side][cell / side] = n[first + static_cast<size_t>(cell)];
    return m;
}

inline Numbers numbersOf(const Mat4& m, int side = 4) {
    Numbers n;
    for (int cell = 0; cell < side * side; ++cell) n.push_back(m[cell % side][cell / side]);
    return n;
}

inline Numbers numbersOf(const Vec4& v) {
    return {v.x, v.y, v.z, v.w};
}

inline Numbers concatenated(std::initializer_list<Numbers> parts) {
    Numbers all;
    for (const Numbers& part : parts) all.insert(all.end(), part.begin(), part.end());
    return all;
}

inline bool allFinite(const Numbers& numbers) {
    return allOf(numbers, [](double number) { return std::isfinite(number); });
}

/// Loose enough for single precision. False for NaN.
inline bool cellPasses(double given, double expected) {
    return std::abs(given - expected) <= 1e-4 * std::max(1.0, std::abs(expected));
}

inline bool answerPasses(const Answer& given, const Answer& expected) {
    if (!given || !expected) return !given && !expected;
    return std::equal(given->begin(), given->end(), expected->begin(), expected->end(), cellPasses);
}

} // namespace clipspace
