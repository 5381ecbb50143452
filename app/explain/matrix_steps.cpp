#include "explain/matrix_steps.h"

#include "math/step_kinds.h"

namespace clipspace {
namespace {

NameSays nameOfArrow(Arrow arrow) {
    if (arrow == Arrow::View) return NameSays::View;
    return arrow == Arrow::Projection ? NameSays::Projection : NameSays::Model;
}

Step turnStep(const ModelValues& model) {
    const std::array aboutAxis{&kinds::rotateX(), &kinds::rotateY(), &kinds::rotateZ()};
    if (model.angle == 0) return {&kinds::rotateY(), {0}};
    for (int axis = 0; axis < 3; ++axis) {
        if (glm::abs(model.axis) == axisVector(axis)) return {aboutAxis[axis], {model.angle * model.axis[axis]}};
    }
    return {&kinds::rotate(), {model.angle, model.axis.x, model.axis.y, model.axis.z, 0, 0, 0}};
}

std::vector<Step> modelSteps(const ModelValues& model) {
    std::vector<Step> steps{translateStep(model.translation), turnStep(model)};
    if (model.shear != Vec3(0)) {
        steps.push_back({&kinds::shear(), {model.shear.x, model.shear.y, 0, model.shear.z, 0, 0}});
    }
    steps.push_back(scaleStep(model.scale));
    return steps;
}

/// Its center is the point of the view that is nearest to the origin, and its up is the world's if that will do.
Step cameraStep(const CameraValues& camera) {
    constexpr double kSame = 2e-3;
    const double toOrigin = -glm::dot(camera.eye, camera.forward);
    Vec3 center = camera.eye + std::max(toOrigin, 1.0) * camera.forward;
    if (toOrigin > 0 && glm::length(center) < kSame * toOrigin) center = Vec3(0);
    const auto upright = cameraBasis(Vec3(0), camera.forward, axisVector(1));
    return lookAtStep(
        {camera.eye, center, upright && glm::distance(upright->v, camera.up) < kSame ? axisVector(1) : camera.up});
}

Step lensStep(const Reading& reading) {
    const LensValues& lens = *reading.lens;
    ViewVolume volume = lens.volume;
    if (reading.kind == MatrixKind::Ortho) return volumeStep(kinds::ortho(), volume);
    if (!lens.isCentred) return volumeStep(kinds::frustum(), volume);
    if (lens.isReversed) std::swap(volume.n, volume.f);
    return perspectiveStep({lens.fovy, lens.aspect, volume.n, volume.f});
}

} // namespace

Mat4 stepValueFor(const Mat4& matrix, Arrow arrow, Convention convention) {
    if (arrow != Arrow::Projection || convention == Convention::OpenGL) return matrix;
    return glm::inverse(clipFromGlClip(convention, matrix)) * matrix * viewMirror(convention);
}

std::optional<Reading> readingOfStep(const Scene& scene, Arrow arrow, const SceneStep& step) {
    if (step.kind != &kinds::matrix() || step.inverse || !step.enabled ||
        !allOf(step.values, std::mem_fn(&Number::isLiteral))) {
        return std::nullopt;
    }
    if (arrow == Arrow::View && (cameraKindOf(scene) != CameraKind::View || scene.camera.size() != 1)) {
        return std::nullopt;
    }
    if (arrow == Arrow::Projection && scene.projection.size() != 1) return std::nullopt;
    Mat4 matrix;
    for (size_t cell = 0; cell < 16; ++cell) cellOf(matrix, cell) = step.values[cell].literal;
    if (arrow == Arrow::Projection) matrix = projectionIn(scene.convention, matrix);
    return readingOf(MeasuredMatrix::of(matrix), nameOfArrow(arrow), scene.convention);
}

void setMatrixStep(SceneStep& step, const Mat4& matrix, Arrow arrow, Convention convention) {
    const Mat4 value = stepValueFor(matrix, arrow, convention);
    for (size_t cell = 0; cell < 16; ++cell) {
        step.values[cell] = {cellOf(value, cell) + 0.0}; // Adding zero turns −0 into 0.
    }
}

bool hasOrdinarySteps(const Reading& reading, Convention convention) {
    if (!reading.faults.empty() || reading.kind == MatrixKind::Combined) return false;
    if (!reading.lens) return reading.model || reading.camera;
    const LensValues& lens = *reading.lens;
    // Swapping near and far reverses depth only where it runs from 0 to 1.
    const bool canSwapPlanes = lens.isCentred && traitsOf(convention).ndcNear == 0;
    return lens.convention == convention && (!lens.isReversed || canSwapPlanes) && !faultOf(lensStep(reading));
}

void replaceByOrdinarySteps(Scene& scene, Steps& steps, size_t index, const Reading& reading) {
    std::vector<Step> ordinary;
    if (reading.model) ordinary = modelSteps(*reading.model);
    if (reading.camera) ordinary = {cameraStep(*reading.camera)};
    if (reading.lens) ordinary = {lensStep(reading)};
    if (reading.camera) scene.cameraStepsGiveView = false;
    auto place = steps.erase(steps.begin() + static_cast<std::ptrdiff_t>(index));
    for (const Step& step : ordinary) place = steps.insert(place, newStep(scene, step)) + 1;
}

} // namespace clipspace
