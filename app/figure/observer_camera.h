// The observer's own camera. It knows no window: sizes are given to it.
#pragma once

#include "scene/view_state.h"

namespace clipspace {

struct Lens {
    Vec2 size{1};          ///< Of the view, in pixels.
    double halfAngle = 15; ///< Half its field of view.
    bool orthographic = false;
    bool operator==(const Lens&) const = default;
};

struct ObserverCamera {
    Orbit orbit;
    Lens lens;

    /// Its right, up and backward directions. Built from angles, so the poles are like anywhere else.
    Mat3 axes() const;
    double distance() const;
    /// Half the shorter side of what is seen at the target.
    double shorterRadius() const { return orbit.radius * std::min(1.0, lens.size.x / lens.size.y); }
    Vec3 eye() const { return orbit.target + axes()[2] * distance(); }
    Mat4 clipFromDisplay() const;

    /// Pixels count from the top left of the view.
    Vec2 ndcOf(const Vec2& pixel) const { return Vec2(2, -2) * pixel / lens.size + Vec2(-1, 1); }
    Vec2 pixelOfNdc(const Vec2& ndc) const { return (ndc - Vec2(-1, 1)) * lens.size / Vec2(2, -2); }

    /// Empty for a point behind the observer.
    std::optional<Vec2> pixelOf(const Vec4& display) const;
    double unitsPerPixelAt(const Vec3& display) const;

    bool operator==(const ObserverCamera&) const = default;
};

Orbit turned(Orbit orbit, const Vec2& degrees);
Orbit panned(const ObserverCamera& camera, const Vec2& pixels);

/// Keeps the point under `pixel` where it is.
Orbit zoomed(const ObserverCamera& camera, double factor, const Vec2& pixel);

/// The nearest orbit at these angles in which the points take up `fill` of the view.
Orbit fitted(std::span<const Vec3> points, const Vec2& angles, const Lens& lens, double fill);

} // namespace clipspace
