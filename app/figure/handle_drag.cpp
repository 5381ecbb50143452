#include "figure/handle_drag.h"

#include "math/number_text.h"
#include "math/step_kinds.h"

#include <cmath>

namespace clipspace {
namespace {

struct Ray {
    Vec3 origin;
    Vec3 direction;
};

/// A drag, seen in the frame that the handle's step acts in.
struct Travel {
    Ray start;
    Ray end;
    bool snap = false;
    double lengthStep = 1; ///< What lengths are rounded to.
    double sign = 1;       ///< −1 for an inverted step, which moves against its numbers.
};

Ray rayThrough(const Mat4& frameFromClip, const Vec2& ndc) {
    const Vec3 start = divided(frameFromClip * Vec4(ndc, -1, 1));
    return {start, divided(frameFromClip * Vec4(ndc, 0, 1)) - start};
}

/// How many of the axis lie between the origin and the axis's point nearest the ray.
double alongAxis(const Handle& handle, const Ray& ray) {
    const Vec3 across = glm::cross(ray.direction, glm::cross(handle.axis, ray.direction));
    return glm::dot(ray.origin - handle.origin, across) / glm::dot(handle.axis, across);
}

/// From the handle's origin to where the ray meets the plane through it.
Vec3 onPlane(const Handle& handle, const Vec3& normal, const Ray& ray) {
    const double reach = glm::dot(handle.origin - ray.origin, normal) / glm::dot(ray.direction, normal);
    return ray.origin + reach * ray.direction - handle.origin;
}

double quantized(double value, double step) {
    return roundedTo(std::round(value / step) * step, 12);
}

double angleSwept(const Handle& handle, const Travel& travel) {
    const Vec3 a = onPlane(handle, handle.axis, travel.start);
    const Vec3 b = onPlane(handle, handle.axis, travel.end);
    return glm::degrees(std::atan2(glm::dot(glm::cross(a, b), handle.axis), glm::dot(a, b)));
}

std::vector<double> turnedValues(const Handle& handle, const Travel& travel, double angle) {
    const Step& step = handle.link.step;
    const double angleStep = travel.snap ? 15 : 0.1;
    if (axisOf(step)) {
        std::vector<double> values = step.values;
        values.front() = quantized(values.front() + travel.sign * angle, angleStep);
        return values;
    }
    const glm::dquat turn = glm::angleAxis(glm::radians(quantized(angle, angleStep)), handle.axis);
    const glm::dquat whole = turn * glm::normalize(quaternionOf(withoutInverse(step)));
    std::vector<double> values = quaternionStep(step.inverse ? glm::conjugate(whole) : whole).values;
    for (double& value : values) value = roundedTo(value, 5);
    return values;
}

double slidValue(const Handle& handle, const Travel& travel, double value) {
    const double moved = alongAxis(handle, travel.end) - alongAxis(handle, travel.start);
    return quantized(value + travel.sign * moved, travel.lengthStep);
}

/// It moves in the plane that faces the observer.
double carriedValue(const Handle& handle, const Travel& travel, const ObserverCamera& camera, double value, int axis) {
    const Vec3 facing = glm::transpose(Mat3(handle.displayFromFrame)) * camera.axes()[2];
    const Vec3 moved = onPlane(handle, facing, travel.end) - onPlane(handle, facing, travel.start);
    return quantized(value + travel.sign * moved[axis], travel.lengthStep);
}

double stretchedValue(const Handle& handle, const Travel& travel, double value) {
    constexpr double kNarrowestView = 1;
    constexpr double kWidestView = 175;
    const Step& step = handle.link.step;
    const double ratio = std::pow(alongAxis(handle, travel.end) / alongAxis(handle, travel.start), travel.sign);
    if (perspectiveOf(step)) {
        const double fovy = 2 * glm::degrees(std::atan(ratio * tanDegrees(value / 2)));
        return std::clamp(quantized(fovy, travel.snap ? 5 : 0.1), kNarrowestView, kWidestView);
    }
    if (value != 0) return quantized(value * ratio, roundStep(std::abs(value) / (travel.snap ? 8 : 100)));
    // No ratio would bring a zero scale back.
    if (step.kind->movement == Movement::Scale) return quantized(ratio - 1, travel.snap ? 0.1 : 0.01);
    return value;
}

} // namespace

std::optional<std::vector<double>> HandleDrag::valuesAfter(const ObserverCamera& camera, const Vec2& from,
                                                           const Vec2& to, bool snap) {
    const auto frameFromDisplay = inverseOf(handle_.displayFromFrame);
    if (!frameFromDisplay) return std::nullopt;
    const Mat4 frameFromClip = *frameFromDisplay * glm::inverse(camera.clipFromDisplay());
    const double viewRadius =
        camera.orbit.radius * largestMagnitude(Vec3(*frameFromDisplay * asDirection(camera.axes()[0])));
    const Travel travel{.start = rayThrough(frameFromClip, camera.ndcOf(from)),
                        .end = rayThrough(frameFromClip, camera.ndcOf(to)),
                        .snap = snap,
                        .lengthStep = roundStep(viewRadius / (snap ? 6 : 300)),
                        .sign = handle_.link.step.inverse ? -1.0 : 1.0};

    if (handle_.effect == Handle::Effect::Turn) {
        const double angle = angleSwept(handle_, travel);
        if (std::isfinite(angle)) turned_ += std::remainder(angle - turned_, 360.0);
        return turnedValues(handle_, travel, turned_);
    }
    std::vector<double> values = handle_.link.step.values;
    for (int i = 0; i < handle_.fields.count; ++i) {
        double& value = values[handle_.fields.first + i];
        if (handle_.effect == Handle::Effect::Slide) value = slidValue(handle_, travel, value);
        if (handle_.effect == Handle::Effect::Carry) value = carriedValue(handle_, travel, camera, value, i);
        if (handle_.effect == Handle::Effect::Stretch) value = stretchedValue(handle_, travel, value);
    }
    return values;
}

void applyDrag(Scene& scene, const Handle& handle, const std::vector<double>& values) {
    for (int field = handle.fields.first; handle.fields.contains(field); ++field) {
        if (Number* number = findNumber(scene, {handle.link.source, field})) dragTo(scene, *number, values[field]);
    }
}

} // namespace clipspace
