#include "figure/observer_camera.h"

#include <cmath>

namespace clipspace {

Mat3 ObserverCamera::axes() const {
    return Mat3(rotationY(orbit.yaw) * rotationX(-orbit.pitch));
}

double ObserverCamera::distance() const {
    return orbit.radius / tanDegrees(lens.halfAngle);
}

Mat4 ObserverCamera::clipFromDisplay() const {
    const double aspect = lens.size.x / lens.size.y;
    const double d = distance();
    const double r = orbit.radius;
    const Mat4 view = translation({0, 0, -d}) * Mat4(glm::transpose(axes())) * translation(-orbit.target);
    // The planes lie far beyond the subject, so that a long frustum is never cut.
    if (lens.orthographic) return orthoMatrix({-aspect * r, aspect * r, -r, r, d - 60 * r, d + 60 * r}) * view;
    return frustumMatrix(perspectiveVolume(2 * lens.halfAngle, aspect, std::max(d / 20, d - 8 * r), 500 * d)) * view;
}

std::optional<Vec2> ObserverCamera::pixelOf(const Vec4& display) const {
    const Vec4 clip = clipFromDisplay() * display;
    if (display.w <= 0 || clip.z < -clip.w || !isFinite(divided(clip))) return std::nullopt;
    return pixelOfNdc(Vec2(divided(clip)));
}

double ObserverCamera::unitsPerPixelAt(const Vec3& display) const {
    const double depth = lens.orthographic ? 1 : std::abs(glm::dot(eye() - display, axes()[2])) / distance();
    return 2 * orbit.radius * depth / lens.size.y;
}

Orbit turned(Orbit orbit, const Vec2& degrees) {
    orbit.yaw = std::remainder(orbit.yaw + degrees.x, 360.0);
    orbit.pitch = std::clamp(orbit.pitch + degrees.y, -90.0, 90.0);
    return orbit;
}

Orbit panned(const ObserverCamera& camera, const Vec2& pixels) {
    Orbit orbit = camera.orbit;
    orbit.target += camera.axes() * Vec3(-pixels.x, pixels.y, 0) * camera.unitsPerPixelAt(orbit.target);
    return orbit;
}

Orbit zoomed(const ObserverCamera& camera, double factor, const Vec2& pixel) {
    const double radius = std::clamp(camera.orbit.radius * factor, 1e-12, 1e20);
    Orbit orbit = panned(camera, (camera.lens.size / 2.0 - pixel) * (1 - radius / camera.orbit.radius));
    orbit.radius = radius;
    return orbit;
}

Orbit fitted(std::span<const Vec3> points, const Vec2& angles, const Lens& lens, double fill) {
    ObserverCamera camera{{Vec3(0), 2, angles.x, angles.y}, lens};
    const Mat3 axes = camera.axes();
    const Mat3 fromDisplay = glm::transpose(axes);
    Bounds box;
    for (const Vec3& point : points) box.add(fromDisplay * point);
    camera.orbit.target = axes * box.center();
    if (!(box.radius() > 1e-25 && box.radius() < 1e30)) return isFinite(camera.orbit.target) ? camera.orbit : Orbit{};

    // Each side of the view is a plane that must clear every point. Opposite planes meet where the eye must stand.
    const double slope = tanDegrees(lens.halfAngle);
    const double lean = lens.orthographic ? 0 : slope;
    const Vec2 spread = fill * Vec2(lens.size.x / lens.size.y, 1);
    Bounds reach;
    for (const Vec3& point : points) {
        const Vec3 p = fromDisplay * point - box.center();
        reach.high = glm::max(reach.high, Vec3(Vec2(p) + spread * lean * p.z, 0));
        reach.low = glm::min(reach.low, Vec3(Vec2(p) - spread * lean * p.z, 0));
    }
    const Vec2 radii = Vec2(reach.size()) / (2.0 * spread);
    camera.orbit.radius = std::max({radii.x, radii.y, 0.6 * slope * box.size().z});
    camera.orbit.target += axes * reach.center();
    return camera.orbit;
}

} // namespace clipspace
