// The scene's camera as the observer sees it: its frustum, its picture and its axes.

#include "figure/observer_figure.h"
#include "figure/view_volume.h"
#include "math/number_text.h"
#include "math/raster.h"
#include "math/step_kinds.h"
#include "scene/trace.h"

namespace clipspace {
namespace {

void addFrustum(const Pen& pen, const WorldVolume& volume, const Color& color, double divided, double flattened = 0) {
    const auto nearFace = volume.section(-1);
    const auto farFace = volume.section(1);
    const Stroke edge{.color = color, .xray = true};
    pen.loop(nearFace, edge);
    pen.loop(farFace, edge);
    pen.polygon(farFace, faded(color, 0.09 * (1 - flattened)));
    const auto apex = volume.apex();
    for (size_t i = 0; i < 4; ++i) {
        pen.line(nearFace[i], farFace[i], edge);
        if (apex) {
            pen.faded(1 - ramp(0, 0.4, divided))
                .line(*apex, nearFace[i], {.color = faded(color, 0.75), .width = 1, .dashed = true});
        }
    }
}

std::string planeLabel(const Observation& seen, const std::string& name, double ndcDepth) {
    const auto distance = DepthCurve(seen.pipeline.glProjection).distanceAt(ndcDepth);
    if (!distance || seen.pose.stage > stageOf(Space::View)) return name;
    if (seen.pipeline.convention == Convention::Shirley) return name.substr(0, 1) + " = " + shortText(-*distance);
    return name + " " + shortText(*distance);
}

void addPlaneLabels(const Pen& pen, const WorldVolume& volume, const Observation& seen) {
    const Color& color = seen.palette.of(Arrow::Projection);
    pen.label(volume.at({1, -1, -1}), volume.at({0, 0, -1}), planeLabel(seen, "near", -1), color);
    pen.label(volume.at({-1, 1, 1}), volume.at({0, 0, 1}), planeLabel(seen, "far", 1), color);
}

void addPicture(Figure& figure, const Pen& pen, const WorldVolume& volume, const Observation& seen) {
    const double opacity = ramp(1.7, 2, seen.pose.stage) * (1 - ramp(3, 3.4, seen.pose.stage));
    if (!seen.view.show.picture || opacity <= 0) return;
    Figure::Picture picture{volume.section(-1), {}, 0.94 * opacity};
    const std::array<Vec2, 4> ndcCorners{Vec2(-1, -1), {1, -1}, {1, 1}, {-1, 1}};
    for (size_t i = 0; i < 4; ++i) {
        const Vec4 ndc(ndcCorners[i], -1, 1);
        picture.corners[i] = pen.matrix() * picture.corners[i];
        picture.uvs[i] = Vec2(seen.pipeline.glWindowFromGlNdc() * ndc) / Vec2(seen.pipeline.window);
    }
    figure.picture = picture;
}

void addStereoFrusta(const Pen& pen, const Observation& seen) {
    for (const int side : {-1, 1}) {
        const Pipeline eye = eyePipeline(seen.pipeline, side);
        const auto volume = WorldVolume::of(eye);
        if (!volume) continue;
        const Color& color = side < 0 ? seen.palette.axes[0] : seen.palette.of(Arrow::Projection);
        addFrustum(pen.faded(0.55), *volume, color, seen.pose.divided);
        if (const auto depth = DepthCurve(eye.glProjection).ndcDepthAt(seen.pipeline.stereo.convergence)) {
            pen.loop(volume->section(*depth), {.color = color, .width = 3, .dashed = side > 0});
        }
        if (const auto apex = volume->apex(); apex && seen.pose.divided == 0) {
            pen.dot(*apex, color, 5);
            pen.label(*apex, volume->at({0, 0, 1}), side < 0 ? "left eye" : "right eye", color);
        }
    }
}

/// The three things that lookAt is given.
void addLookAtInputs(const Pen& world, const LookAt& camera, const Palette& palette) {
    const Color& color = palette.of(Arrow::View);
    world.arrow(camera.eye, camera.eye + 1.4 * *unit(camera.up), "up", palette.dim);
    world.line(camera.eye, camera.center, {.color = color, .width = 1.2F, .dashed = true, .xray = true});
    world.dot(asPoint(camera.center), color, 4);
    world.label(asPoint(camera.center), asPoint(camera.eye), "center", color);
    world.label(asPoint(camera.eye), asPoint(camera.eye + camera.up), "eye", color);
}

void addCameraAxes(const Pen& world, const Observation& seen) {
    const auto worldFromView = inverseOf(seen.pipeline.viewFromWorld);
    if (!worldFromView || seen.pipeline.stereo.mode != Stereo::Mode::Off) return;
    const Color& color = seen.palette.of(Arrow::View);
    const Pen camera = world.within(*worldFromView);
    camera.faded(1 - ramp(0, 0.3, seen.pose.divided)).dot({0, 0, 0, 1}, color, 5.5F);
    if (seen.pose.stage >= stageOf(Space::View) && seen.pose.divided == 0) {
        camera.label({0, 0, 0, 1}, viewMirror(seen.pipeline.convention) * Vec4(0, 1, -1, 1), "eye", color, true);
    }

    // On reaching view space they would lie on its own axes.
    const double opacity = 1 - ramp(2.6, 2.9, seen.pose.stage);
    const Pen fading = camera.faded(opacity);
    if (!seen.view.show.cameraBasis) {
        const double stretch = std::max(glm::length(Vec3(fading.matrix()[0])), 1e-9);
        const double length = 0.17 * seen.camera.shorterRadius() / stretch;
        for (int axis = 0; axis < 3; ++axis) {
            fading.arrow(Vec3(0), length * axisVector(axis), axisName(axis) + "_c", color);
        }
        return;
    }
    for (int axis = 0; axis < 3; ++axis) fading.arrow(Vec3(0), axisVector(axis), std::string(1, "uvw"[axis]), color, 3);
    if (seen.pipeline.cameraKind != CameraKind::LookAt) return;
    if (const auto inputs = lookAtOf(seen.pipeline.viewSteps[0].step)) {
        addLookAtInputs(world.faded(opacity), *inputs, seen.palette);
    }
}

/// Where clip space is drawn as x, y, w, the divide projects onto this.
void addPlaneOfUnitW(Figure& figure, const Observation& seen) {
    const Pen plane(figure, translation({0, 0, -1}), ramp(3.5, 4, seen.pose.stage));
    const std::array<Vec4, 4> corners{Vec4(-1, -1, 0, 1), {1, -1, 0, 1}, {1, 1, 0, 1}, {-1, 1, 0, 1}};
    plane.polygon(corners, faded(seen.palette.text, 0.12));
    plane.loop(corners, {seen.palette.text, 1.5F});
    plane.label(corners[2], corners[1], "w = 1", seen.palette.text);
}

} // namespace

void addCameraGuides(Figure& figure, const Observation& seen) {
    if (!seen.view.show.frustum && !seen.view.show.cameraBasis) return;
    const double stage = seen.pose.stage;
    const Pen pen(figure, seen.pose.displayFromWorld, ramp(1.55, 2, stage));
    if (!pen.shows()) return;
    addCameraAxes(pen, seen);

    const auto volume = WorldVolume::of(seen.pipeline);
    if (!volume || !seen.view.show.frustum) return;
    if (seen.pipeline.stereo.mode != Stereo::Mode::Off && stage <= stageOf(Space::View)) {
        addStereoFrusta(pen, seen);
        return;
    }

    // On the last arrow the frustum, by now a cube, becomes the viewport's rectangle.
    const double flattened = ramp(5, 6, stage);
    const Color& viewportColor = seen.palette.of(Arrow::Viewport);
    const Color color = glm::mix(seen.palette.of(Arrow::Projection), viewportColor, static_cast<float>(flattened));
    addFrustum(pen, *volume, color, seen.pose.divided, flattened);
    addPlaneLabels(pen.faded(1 - ramp(5, 5.4, stage)), *volume, seen);
    addPicture(figure, pen, *volume, seen);
    pen.faded(ramp(5.7, 6, stage)).label(volume->at({0.7, 1, 1}), volume->at({0.7, 0, 1}), "viewport", viewportColor);
    if (seen.view.clipShowsW && stage > 3.5 && stage <= 4.5) addPlaneOfUnitW(figure, seen);
}

} // namespace clipspace
