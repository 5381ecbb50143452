#include "math/matrix.h"

#include <glm/gtc/quaternion.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace clipspace {
namespace {

/// A determinant this small beside the terms that it sums is only their rounding error.
constexpr double kCancellation = 1e-13;

bool isSingular(const Mat4& m) {
    std::array<int, 4> rows{0, 1, 2, 3};
    double terms = 0;
    do {
        terms += std::abs(m[0][rows[0]] * m[1][rows[1]] * m[2][rows[2]] * m[3][rows[3]]);
    } while (std::next_permutation(rows.begin(), rows.end()));
    return !(std::abs(glm::determinant(m)) > kCancellation * terms);
}

/// The rotation nearest to m, by Newton's iteration for the polar decomposition.
Mat3 rotationPart(Mat3 m) {
    for (int i = 0; i < 24; ++i) {
        m /= std::cbrt(glm::determinant(m));
        m = 0.5 * (m + glm::transpose(glm::inverse(m)));
    }
    return m;
}

} // namespace

Mat4 fromRows(const Vec4& first, const Vec4& second, const Vec4& third, const Vec4& fourth) {
    return glm::transpose(Mat4(first, second, third, fourth));
}

Vec4 rowOf(const Mat4& m, int row) {
    return {m[0][row], m[1][row], m[2][row], m[3][row]};
}

Mat4 diagonal(const Vec4& cells) {
    Mat4 m(1.0);
    for (int i = 0; i < 4; ++i) m[i][i] = cells[i];
    return m;
}

double sinDegrees(double angle) {
    const double turned = std::remainder(angle, 360.0);
    const double folded = std::abs(turned) > 90 ? std::copysign(180.0, turned) - turned : turned;
    return std::sin(glm::radians(folded));
}

double cosDegrees(double angle) {
    return sinDegrees(90 - std::abs(std::remainder(angle, 360.0)));
}

double tanDegrees(double angle) {
    return sinDegrees(angle) / cosDegrees(angle);
}

bool isFinite(const Vec3& v) {
    return std::isfinite(v.x) && std::isfinite(v.y) && std::isfinite(v.z);
}

bool isAffine(const Mat4& m) {
    return rowOf(m, 3) == Vec4(0, 0, 0, 1);
}

double largestMagnitude(const Vec3& v) {
    return std::max({std::abs(v.x), std::abs(v.y), std::abs(v.z)});
}

double largestMagnitude(const Mat4& m) {
    double largest = 0;
    for (int cell = 0; cell < 16; ++cell) {
        const double value = m[cell / 4][cell % 4];
        if (std::isnan(value)) return std::numeric_limits<double>::infinity();
        largest = std::max(largest, std::abs(value));
    }
    return largest;
}

std::optional<Vec3> unit(const Vec3& v) {
    if (!isFinite(v) || v == Vec3(0)) return std::nullopt;
    return glm::normalize(v / largestMagnitude(v));
}

std::optional<Mat4> inverseOf(const Mat4& m) {
    if (isSingular(m)) return std::nullopt;
    Mat4 inverse = glm::inverse(m);
    if (!std::isfinite(largestMagnitude(inverse))) return std::nullopt;
    if (isAffine(m)) inverse[3][3] = 1; // Rounding must not make it look projective.
    return inverse;
}

int rankOf(const Mat3& m) {
    if (!isSingular(Mat4(m))) return 3;
    for (int column = 0; column < 3; ++column) {
        for (int row = 0; row < 3; ++row) {
            const double down = m[column][row] * m[(column + 1) % 3][(row + 1) % 3];
            const double up = m[column][(row + 1) % 3] * m[(column + 1) % 3][row];
            if (std::abs(down - up) > kCancellation * (std::abs(down) + std::abs(up))) return 2;
        }
    }
    return m == Mat3(0.0) ? 0 : 1;
}

std::optional<Mat3> normalMatrix(const Mat4& m) {
    const auto inverse = inverseOf(Mat4(Mat3(m)));
    if (!inverse) return std::nullopt;
    return glm::transpose(Mat3(*inverse));
}

Mat4 partWay(const Mat4& m, double t) {
    if (t >= 1) return m;
    Mat4 result = kIdentity * (1 - t) + m * t;
    const Mat3 linear(m);
    if (glm::determinant(linear) <= 0 || rankOf(linear) < 3) return result;

    const Mat3 rotation = rotationPart(linear);
    if (!std::isfinite(largestMagnitude(Mat4(rotation)))) return result;
    const Mat3 stretch = glm::transpose(rotation) * linear;
    const Mat3 turned = glm::mat3_cast(glm::slerp(glm::dquat(1, 0, 0, 0), glm::quat_cast(rotation), t));
    const Mat3 partial = turned * (Mat3(1.0) * (1 - t) + stretch * t);
    for (int column = 0; column < 3; ++column) result[column] = Vec4(partial[column], result[column].w);
    return result;
}

double ramp(double from, double to, double x) {
    return glm::smoothstep(from, to, x);
}

} // namespace clipspace
