#include "scene/camera_edits.h"

#include "math/number_text.h"
#include "math/raster.h"
#include "math/step_kinds.h"

#include <algorithm>
#include <cmath>

namespace clipspace {
namespace {

/// Drops the rounding error of a conversion, so that 1.5 does not come back as 1.4999999999999998.
Step tidied(Step step) {
    for (double& value : step.values) {
        if (value != 0)
            value = roundedTo(value, std::min(13, 12 - static_cast<int>(std::floor(std::log10(std::abs(value))))));
    }
    return step;
}

Mat4 worldFromGlView(const Pipeline& pipeline) {
    return inverseOf(pipeline.viewFromWorld).value_or(kIdentity) * viewMirror(pipeline.convention);
}

/// How far away the camera's subject is.
double focusDistance(const Pipeline& pipeline) {
    if (!pipeline.placedCamera)
        return glm::distance(pipeline.viewSteps[0].step.vec3(0), pipeline.viewSteps[0].step.vec3(3));
    Bounds all;
    for (const Vec3& corner : pipeline.worldCorners(0, pipeline.objects.size())) all.add(corner);
    const double distance = -(viewMirror(pipeline.convention) * pipeline.viewFromWorld * asPoint(all.center())).z;
    return distance > 1e-6 ? distance : 1;
}

/// The picture's rectangle at that distance, and the two planes, read from the matrix.
ViewVolume sectionAt(const Mat4& glProjection, double distance) {
    const ViewVolume fallback{-distance / 2, distance / 2, -distance / 2, distance / 2, distance / 4, distance * 4};
    const auto inverse = inverseOf(glProjection);
    const DepthCurve curve(glProjection);
    const auto n = curve.distanceAt(-1), f = curve.distanceAt(1), depth = curve.ndcDepthAt(distance);
    if (!inverse || !n || !depth) return fallback;
    const Vec3 low = divided(*inverse * Vec4(-1, -1, *depth, 1)), high = divided(*inverse * Vec4(1, 1, *depth, 1));
    if (!isFinite(low) || !isFinite(high) || low.x == high.x || low.y == high.y) return fallback;
    return {low.x, high.x, low.y, high.y, *n, f.value_or(1000 * distance)};
}

SceneStep projectionStep(Scene& scene, const Pipeline& pipeline, const StepKind& kind, ViewVolume v, double distance) {
    if (&kind == &kinds::ortho()) return newStep(scene, tidied({&kind, {v.l, v.r, v.b, v.t, v.n, v.f}}));
    if (v.n <= 0) v.n = distance / 10;
    if (v.f <= 0 || v.f == v.n) v.f = std::max(v.n, distance) * 4;
    const double k = v.n / distance;
    if (&kind == &kinds::frustum())
        return newStep(scene, tidied({&kind, {v.l * k, v.r * k, v.b * k, v.t * k, v.n, v.f}}));

    const double aspect = (v.r - v.l) / (v.t - v.b);
    SceneStep step = newStep(
        scene, tidied({&kind, {2 * glm::degrees(std::atan(std::abs(v.t - v.b) / 2 / distance)), aspect, v.n, v.f}}));
    if (std::abs(aspect - pipeline.viewport.width / pipeline.viewport.height) < 1e-9)
        step.values[1] = {0, std::string(kAuto)};
    return step;
}

void setCamera(Scene& scene, bool lookAt, const Vec3& eye, const Vec3& center, const Vec3& up) {
    const auto basis = cameraBasis(eye, center, up, traitsOf(scene.convention).handedness);
    if (!basis) return;
    if (lookAt) {
        scene.camera = {newStep(
            scene, tidied({&kinds::lookAt(), {eye.x, eye.y, eye.z, center.x, center.y, center.z, up.x, up.y, up.z}}))};
        return;
    }
    const Vec3 angles = eulerAnglesYxz(Mat3(basis->u, basis->v, basis->w));
    scene.camera = {newStep(scene, tidied(translateStep(eye))), newStep(scene, tidied({&kinds::rotateY(), {angles.y}})),
                    newStep(scene, tidied({&kinds::rotateX(), {angles.x}}))};
    if (std::abs(angles.z) > 1e-9) scene.camera.push_back(newStep(scene, tidied({&kinds::rotateZ(), {angles.z}})));
}

/// The world's y where that gives the same camera, since it is the easier one to drag the eye with.
Vec3 simplestUp(const Vec3& forward, const Vec3& up) {
    const auto upright = cameraBasis(Vec3(0), forward, {0, 1, 0}), given = cameraBasis(Vec3(0), forward, up);
    if (!given) return upright ? Vec3(0, 1, 0) : Vec3(0, 0, -1);
    return upright && glm::distance(upright->u, given->u) < 1e-9 ? Vec3(0, 1, 0) : up;
}

} // namespace

Vec3 eulerAnglesYxz(const Mat3& r) {
    const double level = std::hypot(r[2].x, r[2].z), pitch = std::atan2(-r[2].y, level);
    if (level < 1e-9) return glm::degrees(Vec3(pitch, std::atan2(-r[0].z, r[0].x), 0)); // Gimbal lock: y does it all.
    return glm::degrees(Vec3(pitch, std::atan2(r[2].x, r[2].z), std::atan2(r[0].y, r[1].y)));
}

void setCameraKind(Scene& scene, const Pipeline& pipeline, bool lookAt) {
    if (lookAt == usesLookAt(scene)) return;
    const Mat4 camera = worldFromGlView(pipeline);
    const Vec3 eye = divided(camera[3]), forward = -Vec3(camera[2]);
    setCamera(scene, lookAt, eye, eye + forward * focusDistance(pipeline), simplestUp(forward, Vec3(camera[1])));
}

void setProjectionKind(Scene& scene, const Pipeline& pipeline, const StepKind* kind) {
    const bool wasFree = usesFreeProjection(scene);
    if (kind == (wasFree ? nullptr : scene.projection[0].kind)) return;
    if (!kind) {
        scene.projection.clear();
        for (const Step& factor : unfold(pipeline.glProjectionSteps[0].step)) {
            scene.projection.push_back(
                newStep(scene, factor.kind == &kinds::warp() ? matrixStep(matrixOf(factor)) : factor));
        }
        return;
    }
    const double distance = focusDistance(pipeline);
    const ViewVolume section = sectionAt(pipeline.glProjection, distance);
    SceneStep step = projectionStep(scene, pipeline, *kind, section, distance);
    if (!wasFree && section.n > 0 && section.f > 0) { // Near and far carry over as written, expressions included.
        std::copy(scene.projection[0].values.end() - 2, scene.projection[0].values.end(), step.values.end() - 2);
    }
    scene.projection = {std::move(step)};
}

void placeCamera(Scene& scene, const Vec3& eye, const Vec3& center, const Vec3& up) {
    setCamera(scene, usesLookAt(scene), eye, center, simplestUp(center - eye, up));
}

void aimCameraAt(Scene& scene, const Pipeline& pipeline, const PlacedObject& object) {
    Bounds bounds;
    for (const Vec3& corner : pipeline.worldCorners(pipeline.indexOf(object), object.end)) bounds.add(corner);
    if (bounds.empty()) return;
    const double radius = bounds.radius() > 0 ? bounds.radius() : 1;
    const Mat4 camera = worldFromGlView(pipeline);
    const Vec3 center = bounds.center(), oldEye = divided(camera[3]);
    const Vec3 backward = unit(oldEye - center).value_or(Vec3(0, 0, 1));

    const bool ortho = isAffine(pipeline.glProjection);
    ViewVolume v = sectionAt(pipeline.glProjection, 1);
    const Vec2 half = glm::abs(Vec2(v.r - v.l, v.t - v.b)) / 2.0;
    const double narrowest = std::min(half.x, half.y);
    const double fitting = ortho ? 2 * radius : 1.1 * radius / std::sin(std::atan(narrowest));
    const double oldDistance = glm::distance(oldEye, center);
    const double distance = oldDistance >= fitting && oldDistance <= 4 * fitting ? oldDistance : fitting;
    placeCamera(scene, center + backward * distance, center, simplestUp(-backward, {0, 1, 0}));

    const bool centred = std::abs(v.l + v.r) + std::abs(v.b + v.t) < 1e-9 * narrowest;
    const bool sized = !ortho || (narrowest >= radius && narrowest <= 5 * radius);
    const bool inRange = v.n < distance - radius && v.f > distance + radius;
    if (centred && sized && inRange) return;
    const Vec2 extent = half * (ortho ? (sized ? 1 : 1.2 * radius / narrowest) : distance);
    v = {-extent.x,
         extent.x,
         -extent.y,
         extent.y,
         inRange ? v.n : (distance - radius) / 2,
         inRange ? v.f : 2 * (distance + radius)};
    const StepKind& kind = !usesFreeProjection(scene) ? *scene.projection[0].kind
                           : ortho                    ? kinds::ortho()
                                                      : kinds::perspective();
    scene.projection = {projectionStep(scene, pipeline, kind, v, distance)};
}

void keepInDepthRange(Scene& scene, double distance) {
    if (usesFreeProjection(scene)) return;
    Number& farPlane = scene.projection[0].values.back();
    if (farPlane.isLiteral()) farPlane.literal = std::max(farPlane.literal, std::ceil(distance));
}

void fillWindow(Scene& scene) {
    auto& values = scene.viewport.values;
    values[0] = values[1] = {0};
    values[2] = {static_cast<double>(scene.window.x)};
    values[3] = {static_cast<double>(scene.window.y)};
}

void setWindowSize(Scene& scene, glm::ivec2 size) {
    const SceneStep before = scene.viewport;
    fillWindow(scene);
    const bool covered = scene.viewport == before;
    scene.window = glm::clamp(size, 1, kLargestImageSide);
    if (covered)
        fillWindow(scene);
    else
        scene.viewport = before;
}

} // namespace clipspace
