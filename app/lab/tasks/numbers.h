// What a task receives and returns: flat lists of numbers, with matrices row by row.
#pragma once

#include "base/lists.h"
#include "math/matrix.h"

#include <cmath>
#include <optional>
#include <vector>

namespace clipspace {

using Numbers = std::vector<double>;
/// Empty for "none": a segment that clipping leaves nothing of.
using Answer = std::optional<Numbers>;

/// One call of a task, and what came back.
struct Attempt {
    Numbers input;
    Answer answer = {};
};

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
inline Numbers numbersOf(const Vec3& v) {
    return {v.x, v.y, v.z};
}

inline Numbers concatenated(std::initializer_list<Numbers> parts) {
    Numbers all;
    for (const Numbers& part : parts) all.insert(all.end(), part.begin(), part.end());
    return all;
}

inline bool allFinite(const Numbers& numbers) {
    return allOf(numbers, [](double number) { return std::isfinite(number); });
}

} // namespace clipspace
