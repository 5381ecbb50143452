// The textbook matrices, in OpenGL's convention: right-handed, with the camera looking down −z.
// These are the bare formulas. Input that has no answer is caught by the steps that call them (see step.h).
#pragma once

#include "math/matrix.h"

namespace clipspace {

Mat4 translation(const Vec3& offset);
Mat4 scaling(const Vec3& factors);
Mat4 rotationX(double angle);
Mat4 rotationY(double angle);
Mat4 rotationZ(double angle);
Mat4 rotationAbout(const Vec3& unitAxis, double angle);

/// The camera's axes, in world coordinates.
struct CameraBasis {
    Vec3 u, v, w;
    Mat4 asRows() const;
};
enum class Handedness { Right, Left };

/// Empty where eye = center or up lies along the view.
std::optional<CameraBasis> cameraBasis(const Vec3& eye, const Vec3& center, const Vec3& up,
                                       Handedness handedness = Handedness::Right);

/// Left, right, bottom and top on the near plane, then the distances to the near and far planes.
struct ViewVolume {
    double l, r, b, t, n, f;
};

ViewVolume perspectiveVolume(double fovy, double aspect, double n, double f);
Mat4 orthoMatrix(const ViewVolume& volume);
Mat4 frustumMatrix(const ViewVolume& volume);

/// Turns the frustum into a box. Points on the near plane stay where they are.
Mat4 perspectiveWarp(double n, double f);

/// The arguments of glViewport and glDepthRange.
struct Viewport {
    double x = 0, y = 0, width = 1, height = 1;
    double depthNear = 0, depthFar = 1;
    bool operator==(const Viewport&) const = default;
};

Mat4 viewportMatrix(const Viewport& viewport);

} // namespace clipspace
