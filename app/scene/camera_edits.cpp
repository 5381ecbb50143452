#include "scene/camera_edits.h"

#include "math/number_text.h"
#include "math/raster.h"
#include "math/step_kinds.h"

#include <cmath>

namespace clipspace {
namespace {

/// Drops the rounding error of a conversion, so that 1.5 does not come back as 1.4999999999999998.
SceneStep tidyStep(Scene& scene, Step step) {
    constexpr int kDigitsKept = 13;
    for (double& value : step.values) {
        value = std::abs(value) < 0.1 ? roundedTo(value, kDigitsKept) : roundedToDigits(value, kDigitsKept);
    }
    return newStep(scene, step);
}

Mat4 worldFromGlView(const Pipeline& pipeline) {
    return inverseOf(pipeline.viewFromWorld).value_or(kIdentity) * viewMirror(pipeline.convention);
}

/// How far away the camera's subject is.
double focusDistance(const Pipeline& pipeline) {
    if (pipeline.cameraKind == CameraKind::LookAt) {
        if (const auto camera = lookAtOf(pipeline.viewSteps[0].step)) return glm::distance(camera->eye, camera->center);
    }
    const Vec3 middle = pipeline.worldBounds().center();
    const double distance = -(pipeline.glViewFromWorld() * asPoint(middle)).z;
    return distance > 1e-6 ? distance : 1;
}

/// The picture's rectangle at that distance, and the two planes, read from the matrix.
ViewVolume sectionAt(const Mat4& glProjection, double distance) {
    const ViewVolume fallback{-distance / 2, distance / 2, -distance / 2, distance / 2, distance / 4, distance * 4};
    const DepthCurve curve(glProjection);
    const auto viewFromClip = inverseOf(glProjection);
    const auto n = curve.distanceAt(-1);
    const auto depth = curve.ndcDepthAt(distance);
    if (!viewFromClip || !n || !depth) return fallback;

    const Vec3 low = divided(*viewFromClip * Vec4(-1, -1, *depth, 1));
    const Vec3 high = divided(*viewFromClip * Vec4(1, 1, *depth, 1));
    if (!isFinite(low) || !isFinite(high) || low.x == high.x || low.y == high.y) return fallback;
    return {low.x, high.x, low.y, high.y, *n, curve.distanceAt(1).value_or(1000 * distance)};
}

/// A projection of this kind that shows `section` at that distance.
SceneStep projectionShowing(Scene& scene, const Pipeline& pipeline, const StepKind& kind, ViewVolume section,
                            double distance) {
    if (&kind == &kinds::ortho()) return tidyStep(scene, volumeStep(kind, section));

    // An ortho's planes may lie behind the eye, and a perspective's may not.
    if (section.n <= 0) section.n = distance / 10;
    if (section.f <= 0 || section.f == section.n) section.f = std::max(section.n, distance) * 4;
    const auto [l, r, b, t, n, f] = section;
    if (&kind == &kinds::frustum()) {
        const double toNear = n / distance;
        return tidyStep(scene, volumeStep(kind, {l * toNear, r * toNear, b * toNear, t * toNear, n, f}));
    }

    const double fovy = 2 * glm::degrees(std::atan(std::abs(t - b) / 2 / distance));
    const double aspect = (r - l) / (t - b);
    SceneStep step = tidyStep(scene, perspectiveStep({fovy, aspect, n, f}));
    const bool matchesViewport = std::abs(aspect - pipeline.viewport.width / pipeline.viewport.height) < 1e-9;
    if (matchesViewport) step.field("aspect") = Number::automatic();
    return step;
}

/// The named projection's factors, as steps that a scene file can hold.
Steps freeStepsOf(Scene& scene, const Step& projection) {
    Steps steps;
    for (const Step& factor : unfold(projection)) {
        const bool fileCanHoldIt = contains(kinds::forTransforms(), factor.kind);
        steps.push_back(newStep(scene, fileCanHoldIt ? factor : matrixStep(matrixOf(factor))));
    }
    return steps;
}

void setCamera(Scene& scene, CameraKind kind, const LookAt& camera) {
    const auto basis = cameraBasis(camera.eye, camera.center, camera.up, traitsOf(scene.convention).handedness);
    if (!basis) return;
    scene.cameraStepsGiveView = kind == CameraKind::View;
    if (kind == CameraKind::LookAt) {
        scene.camera = {tidyStep(scene, lookAtStep(camera))};
        return;
    }
    const Vec3 angles = eulerAnglesYxz(Mat3(basis->u, basis->v, basis->w));
    scene.camera = {tidyStep(scene, translateStep(camera.eye)), tidyStep(scene, {&kinds::rotateY(), {angles.y}}),
                    tidyStep(scene, {&kinds::rotateX(), {angles.x}})};
    const bool rolls = std::abs(angles.z) > 1e-9;
    if (rolls) scene.camera.push_back(tidyStep(scene, {&kinds::rotateZ(), {angles.z}}));
    if (kind != CameraKind::View) return;

    // The view matrix undoes those steps, from the last to the first.
    std::reverse(scene.camera.begin(), scene.camera.end());
    for (SceneStep& step : scene.camera) {
        for (Number& number : step.values) number.literal = 0 - number.literal;
    }
}

/// The world's y where that gives the same camera, since it is the easier one to drag the eye with.
Vec3 simplestUp(const Vec3& forward, const Vec3& up) {
    const Vec3 worldY(0, 1, 0);
    const auto upright = cameraBasis(Vec3(0), forward, worldY);
    const auto given = cameraBasis(Vec3(0), forward, up);
    if (!upright) return given ? up : Vec3(0, 0, -1);
    if (!given || glm::distance(upright->u, given->u) < 1e-9) return worldY;
    return up;
}

/// The picture's half width and half height: one unit from the eye, or anywhere for an ortho.
Vec2 halfSizeOf(const ViewVolume& section) {
    return glm::abs(Vec2(section.r - section.l, section.t - section.b)) / 2.0;
}

/// How far from a ball the eye should stand. Where it stands will do, unless that is too near or much too far.
double distanceToShow(const Pipeline& pipeline, double radius, double distanceNow) {
    const Vec2 half = halfSizeOf(sectionAt(pipeline.glProjection, 1));
    const double halfAngle = std::atan(std::min(half.x, half.y));
    const double fitting = isAffine(pipeline.glProjection) ? 2 * radius : 1.1 * radius / std::sin(halfAngle);
    return distanceNow >= fitting && distanceNow <= 4 * fitting ? distanceNow : fitting;
}

/// Changes the projection, if it has to, so that it holds a ball straight ahead of the eye.
void fitProjectionTo(Scene& scene, const Pipeline& pipeline, double radius, double distance) {
    const bool isParallel = isAffine(pipeline.glProjection);
    const ViewVolume old = sectionAt(pipeline.glProjection, 1);
    Vec2 half = halfSizeOf(old);
    const double narrowest = std::min(half.x, half.y);

    const bool centred = std::abs(old.l + old.r) + std::abs(old.b + old.t) < 1e-9 * narrowest;
    const bool sized = !isParallel || (narrowest >= radius && narrowest <= 5 * radius);
    const bool inRange = old.n < distance - radius && old.f > distance + radius;
    if (centred && sized && inRange) return;

    if (!isParallel) half *= distance;
    if (!sized) half *= 1.2 * radius / narrowest;
    ViewVolume section{-half.x, half.x, -half.y, half.y, old.n, old.f};
    if (!inRange) {
        section.n = (distance - radius) / 2;
        section.f = 2 * (distance + radius);
    }

    const StepKind* kind = isParallel ? &kinds::ortho() : &kinds::perspective();
    if (!usesFreeProjection(scene)) kind = scene.projection[0].kind;
    scene.projection = {projectionShowing(scene, pipeline, *kind, section, distance)};
}

} // namespace

Vec3 eulerAnglesYxz(const Mat3& rotation) {
    const Vec3& right = rotation[0];
    const Vec3& up = rotation[1];
    const Vec3& back = rotation[2];
    const double level = std::hypot(back.x, back.z);
    const double pitch = std::atan2(-back.y, level);
    if (level < 1e-9) return glm::degrees(Vec3(pitch, std::atan2(-right.z, right.x), 0)); // Gimbal lock: y does it all.
    return glm::degrees(Vec3(pitch, std::atan2(back.x, back.z), std::atan2(right.y, up.y)));
}

void setCameraKind(Scene& scene, const Pipeline& pipeline, CameraKind kind) {
    if (kind == cameraKindOf(scene)) return;
    const Mat4 camera = worldFromGlView(pipeline);
    const Vec3 eye = divided(camera[3]);
    const Vec3 forward = -Vec3(camera[2]);
    setCamera(scene, kind, {eye, eye + forward * focusDistance(pipeline), simplestUp(forward, Vec3(camera[1]))});
}

void setProjectionKind(Scene& scene, const Pipeline& pipeline, const StepKind* kind) {
    const StepKind* oldKind = usesFreeProjection(scene) ? nullptr : scene.projection[0].kind;
    if (kind == oldKind) return;
    if (!kind) {
        scene.projection = freeStepsOf(scene, pipeline.glProjectionSteps[0].step);
        return;
    }
    const double distance = focusDistance(pipeline);
    const ViewVolume section = sectionAt(pipeline.glProjection, distance);
    SceneStep step = projectionShowing(scene, pipeline, *kind, section, distance);
    if (oldKind && section.n > 0 && section.f > 0) { // Near and far carry over as written, expressions included.
        step.field("near") = scene.projection[0].field("near");
        step.field("far") = scene.projection[0].field("far");
    }
    scene.projection = {std::move(step)};
}

void placeCamera(Scene& scene, const Vec3& eye, const Vec3& center, const Vec3& up) {
    setCamera(scene, cameraKindOf(scene), {eye, center, simplestUp(center - eye, up)});
}

void aimCameraAt(Scene& scene, const Pipeline& pipeline, const PlacedObject& object) {
    const Bounds bounds = pipeline.worldBounds(pipeline.indexOf(object), object.end);
    if (bounds.empty()) return;
    const double radius = bounds.radius() > 0 ? bounds.radius() : 1;
    const Vec3 center = bounds.center();

    const Vec3 oldEye = divided(worldFromGlView(pipeline)[3]);
    const Vec3 backward = unit(oldEye - center).value_or(Vec3(0, 0, 1));
    const double distance = distanceToShow(pipeline, radius, glm::distance(oldEye, center));
    placeCamera(scene, center + backward * distance, center, simplestUp(-backward, {0, 1, 0}));
    fitProjectionTo(scene, pipeline, radius, distance);
}

void keepInDepthRange(Scene& scene, double distance) {
    if (usesFreeProjection(scene)) return;
    Number& farPlane = scene.projection[0].field("far");
    if (farPlane.isLiteral()) farPlane.literal = std::max(farPlane.literal, std::ceil(distance));
}

void fillWindow(Scene& scene) {
    scene.viewport.field("x") = {0};
    scene.viewport.field("y") = {0};
    scene.viewport.field("width") = {static_cast<double>(scene.window.x)};
    scene.viewport.field("height") = {static_cast<double>(scene.window.y)};
}

void setWindowSize(Scene& scene, glm::ivec2 size) {
    const SceneStep before = scene.viewport;
    fillWindow(scene);
    const bool coveredTheWindow = scene.viewport == before;
    scene.window = glm::clamp(size, 1, kLargestImageSide);
    if (coveredTheWindow) {
        fillWindow(scene);
    } else {
        scene.viewport = before;
    }
}

} // namespace clipspace
