#include "math/transforms.h"

namespace clipspace {

// clang-format off
Mat4 translation(const Vec3& offset) {
    return fromRows({1, 0, 0, offset.x},
                    {0, 1, 0, offset.y},
                    {0, 0, 1, offset.z},
                    {0, 0, 0,        1});
}

Mat4 rotationX(double angle) {
    const double c = cosDegrees(angle);
    const double s = sinDegrees(angle);
    return fromRows({1, 0,  0, 0},
                    {0, c, -s, 0},
                    {0, s,  c, 0},
                    {0, 0,  0, 1});
}

Mat4 rotationY(double angle) {
    const double c = cosDegrees(angle);
    const double s = sinDegrees(angle);
    return fromRows({ c, 0, s, 0},
                    { 0, 1, 0, 0},
                    {-s, 0, c, 0},
                    { 0, 0, 0, 1});
}

Mat4 rotationZ(double angle) {
    const double c = cosDegrees(angle);
    const double s = sinDegrees(angle);
    return fromRows({c, -s, 0, 0},
                    {s,  c, 0, 0},
                    {0,  0, 1, 0},
                    {0,  0, 0, 1});
}

Mat4 rotationAbout(const Vec3& unitAxis, double angle) {
    const double c = cosDegrees(angle);
    const double s = sinDegrees(angle);
    const double k = 1 - c;
    const double x = unitAxis.x;
    const double y = unitAxis.y;
    const double z = unitAxis.z;
    return fromRows({k * x * x + c,     k * x * y - s * z, k * x * z + s * y, 0},
                    {k * x * y + s * z, k * y * y + c,     k * y * z - s * x, 0},
                    {k * x * z - s * y, k * y * z + s * x, k * z * z + c,     0},
                    {0,                 0,                 0,                 1});
}

Mat4 orthoMatrix(const ViewVolume& volume) {
    const auto [l, r, b, t, n, f] = volume;
    return fromRows({2 / (r - l), 0,            0,           -(r + l) / (r - l)},
                    {0,           2 / (t - b),  0,           -(t + b) / (t - b)},
                    {0,           0,           -2 / (f - n), -(f + n) / (f - n)},
                    {0,           0,            0,            1});
}

Mat4 frustumMatrix(const ViewVolume& volume) {
    const auto [l, r, b, t, n, f] = volume;
    return fromRows({2 * n / (r - l), 0,                (r + l) / (r - l),  0},
                    {0,               2 * n / (t - b),  (t + b) / (t - b),  0},
                    {0,               0,               -(f + n) / (f - n), -2 * f * n / (f - n)},
                    {0,               0,               -1,                  0});
}

Mat4 perspectiveWarp(double n, double f) {
    return fromRows({n, 0,     0,     0},
                    {0, n,     0,     0},
                    {0, 0, n + f, n * f},
                    {0, 0,    -1,     0});
}
// clang-format on

Mat4 scaling(const Vec3& factors) {
    return diagonal(asPoint(factors));
}

Mat4 CameraBasis::asRows() const {
    return fromRows(asDirection(u), asDirection(v), asDirection(w), {0, 0, 0, 1});
}

std::optional<CameraBasis> cameraBasis(const Vec3& eye, const Vec3& center, const Vec3& up, Handedness handedness) {
    const auto w = unit(handedness == Handedness::Right ? eye - center : center - eye);
    const auto upward = unit(up);
    if (!w || !upward) return std::nullopt;

    const Vec3 sideways = glm::cross(*upward, *w);
    if (glm::length(sideways) < 1e-9) return std::nullopt;
    const Vec3 u = glm::normalize(sideways);
    return CameraBasis{u, glm::cross(*w, u), *w};
}

ViewVolume perspectiveVolume(double fovy, double aspect, double n, double f) {
    const double top = n * tanDegrees(fovy / 2);
    return {-aspect * top, aspect * top, -top, top, n, f};
}

Mat4 viewportMatrix(const Viewport& viewport) {
    const Vec3 half = Vec3(viewport.width, viewport.height, viewport.depthFar - viewport.depthNear) / 2.0;
    return translation(Vec3(viewport.x, viewport.y, viewport.depthNear) + half) * scaling(half);
}

} // namespace clipspace
