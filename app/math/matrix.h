// Vectors and matrices. Everything is double precision, acts on column vectors, and takes angles in degrees.
#pragma once

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>
#include <glm/trigonometric.hpp>
#include <glm/vector_relational.hpp>

#include <optional>
#include <string>

namespace clipspace {

using Vec2 = glm::dvec2;
using Vec3 = glm::dvec3;
using Vec4 = glm::dvec4;
using Mat3 = glm::dmat3;
using Mat4 = glm::dmat4;

inline const Mat4 kIdentity{1.0};

/// Lets a matrix be written as on a whiteboard. GLM itself indexes m[column][row].
Mat4 fromRows(const Vec4& first, const Vec4& second, const Vec4& third, const Vec4& fourth);
Vec4 rowOf(const Mat4& m, int row);
Mat4 diagonal(const Vec4& cells);

/// Throughout the program, cells are numbered from 0 to 15, row by row.
inline double& cellOf(Mat4& m, size_t cell) {
    return m[static_cast<int>(cell % 4)][static_cast<int>(cell / 4)];
}
inline double cellOf(const Mat4& m, size_t cell) {
    return m[static_cast<int>(cell % 4)][static_cast<int>(cell / 4)];
}

/// The unit vector along x, y or z, for 0, 1 or 2.
inline Vec3 axisVector(int axis) {
    return Vec3(kIdentity[axis]);
}
/// "x", "y", "z" or "w".
inline std::string axisName(int axis) {
    return std::string(1, "xyzw"[axis]);
}

inline Vec4 asPoint(const Vec3& p) {
    return {p, 1.0};
}
inline Vec4 asDirection(const Vec3& d) {
    return {d, 0.0};
}
inline Vec3 divided(const Vec4& p) {
    return Vec3(p) / p.w;
}

/// The same point, written so that w is not negative.
inline Vec4 withPositiveW(const Vec4& p) {
    return p.w < 0 ? -p : p;
}

/// Exact at multiples of 90°, so that a half turn shows 0 and not 1e-16.
double sinDegrees(double angle);
double cosDegrees(double angle);
double tanDegrees(double angle);

bool isFinite(const Vec3& v);
bool isAffine(const Mat4& m);
double largestMagnitude(const Vec3& v);
/// Infinity if any cell is not a number.
double largestMagnitude(const Mat4& m);

/// The unit vector along v, however long or short v is. Empty for the zero vector.
std::optional<Vec3> unit(const Vec3& v);

/// Empty where the matrix is singular. The test ignores scale: a tiny model is not a flat one.
std::optional<Mat4> inverseOf(const Mat4& m);
int rankOf(const Mat3& m);

/// The inverse transpose of the upper 3×3.
std::optional<Mat3> normalMatrix(const Mat4& m);

/// The matrix a fraction t of the way from the identity to m. The rotation in m turns, and does not shrink.
Mat4 partWay(const Mat4& m, double t);

/// 0 up to `from`, 1 from `to` on, and smooth between.
double ramp(double from, double to, double x);

} // namespace clipspace
