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
    const auto nearFace = volume.section(-1), farFace = volume.section(1);
    const Stroke edge{.color = color, .xray = true};
    pen.loop(nearFace, edge);
    pen.loop(farFace, edge);
    pen.polygon(farFace, faded(color, 0.09 * (1 - flattened)));
    const auto apex = volume.apex();
    for (size_t i = 0; i < 4; ++i) {
        pen.line(nearFace[i], farFace[i], edge);
        if (apex) pen.faded(1 - ramp(0, 0.4, divided)).line(*apex, nearFace[i], {faded(color, 0.75), 1, true});
    }
}

void addPlaneLabels(const Pen& pen, const WorldVolume& volume, const Observation& o) {
    const DepthCurve curve(o.pipeline.glProjection);
    const bool signedPlanes = o.pipeline.convention == Convention::Shirley;
    for (const double depth : {-1.0, 1.0}) {
        std::string text = depth < 0 ? "near" : "far";
        if (const auto distance = curve.distanceAt(depth); distance && o.pose.stage <= 3) {
            text = signedPlanes ? text.substr(0, 1) + " = " + shortText(-*distance) : text + " " + shortText(*distance);
        }
        pen.label(volume.at(depth < 0 ? Vec3(1, -1, depth) : Vec3(-1, 1, depth)), volume.at({0, 0, depth}), text,
                  o.palette.of(Arrow::Projection));
    }
}

void addPicture(Figure& figure, const Pen& pen, const WorldVolume& volume, const Observation& o) {
    const double opacity = ramp(1.7, 2, o.pose.stage) * (1 - ramp(3, 3.4, o.pose.stage));
    if (!o.view.show.picture || opacity <= 0) return;
    Figure::Picture picture{volume.section(-1), {}, 0.94 * opacity};
    for (size_t i = 0; i < 4; ++i) {
        const Vec4 ndc(i == 1 || i == 2 ? 1 : -1, i >= 2 ? 1 : -1, -1, 1);
        picture.corners[i] = pen.matrix() * picture.corners[i];
        picture.uvs[i] = Vec2(o.pipeline.glWindowFromGlNdc() * ndc) / Vec2(o.pipeline.window);
    }
    figure.picture = picture;
}

void addStereoFrusta(const Pen& pen, const Observation& o) {
    for (const int side : {-1, 1}) {
        const Pipeline eye = eyePipeline(o.pipeline, side);
        const auto volume = WorldVolume::of(eye);
        if (!volume) continue;
        const Color& color = side < 0 ? o.palette.axes[0] : o.palette.of(Arrow::Projection);
        addFrustum(pen.faded(0.55), *volume, color, o.pose.divided);
        if (const auto depth = DepthCurve(eye.glProjection).ndcDepthAt(o.pipeline.stereo.convergence))
            pen.loop(volume->section(*depth), {color, 3, side > 0});
        if (const auto apex = volume->apex(); apex && o.pose.divided == 0) {
            pen.dot(*apex, color, 5);
            pen.label(*apex, volume->at({0, 0, 1}), side < 0 ? "left eye" : "right eye", color);
        }
    }
}

void addCameraAxes(const Pen& world, const Observation& o) {
    const auto worldFromView = inverseOf(o.pipeline.viewFromWorld);
    if (!worldFromView) return;
    const Color& color = o.palette.of(Arrow::View);
    const Pen camera = world.within(*worldFromView);
    const bool stereo = o.pipeline.stereo.mode != Stereo::Mode::Off, basis = o.view.show.cameraBasis;
    if (stereo) return;
    camera.faded(1 - ramp(0, 0.3, o.pose.divided)).dot({0, 0, 0, 1}, color, 5.5F);
    if (o.pose.stage >= 3 && o.pose.divided == 0)
        camera.label({0, 0, 0, 1}, viewMirror(o.pipeline.convention) * Vec4(0, 1, -1, 1), "eye", color, true);

    const Pen fading = camera.faded(1 - ramp(2.6, 2.9, o.pose.stage));
    const double scale = std::max(glm::length(Vec3(fading.matrix()[0])), 1e-9);
    for (int axis = 0; axis < 3; ++axis) {
        const std::string name = basis ? std::string(1, "uvw"[axis]) : "xyz"[axis] + std::string("_c");
        fading.arrow(Vec3(0), Vec3(kIdentity[axis]) * (basis ? 1 : 0.17 * o.camera.shorterRadius() / scale), name,
                     color, basis ? 3 : 2);
    }
    if (!basis || o.pipeline.placedCamera || o.pipeline.viewSteps[0].step.kind != &kinds::lookAt()) return;
    const Step& lookAt = o.pipeline.viewSteps[0].step;
    const Pen inputs = world.faded(1 - ramp(2.6, 2.9, o.pose.stage));
    inputs.arrow(lookAt.vec3(0), lookAt.vec3(0) + 1.4 * *unit(lookAt.vec3(6)), "up", o.palette.dim);
    inputs.line(lookAt.vec3(0), lookAt.vec3(3), {color, 1.2F, true, false, true});
    inputs.dot(asPoint(lookAt.vec3(3)), color, 4);
    inputs.label(asPoint(lookAt.vec3(3)), asPoint(lookAt.vec3(0)), "center", color);
    inputs.label(asPoint(lookAt.vec3(0)), asPoint(lookAt.vec3(0) + lookAt.vec3(6)), "eye", color);
}

} // namespace

void addCameraGuides(Figure& figure, const Observation& o) {
    if (!o.view.show.frustum && !o.view.show.cameraBasis) return;
    const Pen pen(figure, o.pose.displayFromWorld, ramp(1.55, 2, o.pose.stage));
    if (!pen.shows()) return;
    addCameraAxes(pen, o);
    const auto volume = WorldVolume::of(o.pipeline);
    if (!volume || !o.view.show.frustum) return;
    if (o.pipeline.stereo.mode != Stereo::Mode::Off && o.pose.stage <= 3) return addStereoFrusta(pen, o);

    const double flattened = ramp(5, 6, o.pose.stage);
    addFrustum(pen, *volume,
               glm::mix(o.palette.of(Arrow::Projection), o.palette.of(Arrow::Viewport), static_cast<float>(flattened)),
               o.pose.divided, flattened);
    addPlaneLabels(pen.faded(1 - ramp(5, 5.4, o.pose.stage)), *volume, o);
    addPicture(figure, pen, *volume, o);
    pen.faded(ramp(5.7, 6, o.pose.stage))
        .label(volume->at({0.7, 1, 1}), volume->at({0.7, 0, 1}), "viewport", o.palette.of(Arrow::Viewport));
    if (o.view.clipShowsW && o.pose.stage > 3.5 && o.pose.stage <= 4.5) {
        const Pen plane(figure, translation({0, 0, -1}), ramp(3.5, 4, o.pose.stage));
        const std::array<Vec4, 4> corners{Vec4(-1, -1, 0, 1), {1, -1, 0, 1}, {1, 1, 0, 1}, {-1, 1, 0, 1}};
        plane.polygon(corners, faded(o.palette.text, 0.12));
        plane.loop(corners, {o.palette.text, 1.5F});
        plane.label(corners[2], corners[1], "w = 1", o.palette.text);
    }
}

} // namespace clipspace
