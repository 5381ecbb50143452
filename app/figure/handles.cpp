#include "figure/handles.h"

#include "figure/view_volume.h"
#include "math/number_text.h"
#include "math/raster.h"
#include "math/step_kinds.h"

#include <glm/gtc/quaternion.hpp>

#include <algorithm>
#include <cmath>

namespace clipspace {
namespace {

using Shape = Handle::Shape;
using Effect = Handle::Effect;

void addStepHandles(std::vector<Handle>& handles, const Observation& o, const Link& link, const Mat4& displayFromFrame,
                    double reach) {
    const StepKind& kind = *link.step.kind;
    const Step plain = withoutInverse(link.step);
    const Vec3 origin = &kind == &kinds::translate() ? plain.vec3(0)
                        : &kind == &kinds::rotate()  ? plain.vec3(4)
                                                     : Vec3(0);
    const auto add = [&](std::string name, std::string help, Shape shape, Effect effect, const Color& color,
                         const Vec3& axis, std::vector<int> fields) {
        const double stretch = shape == Shape::Arrow || shape == Shape::Box
                                   ? glm::length(Mat3(displayFromFrame) * axis)
                                   : std::cbrt(std::abs(glm::determinant(Mat3(displayFromFrame))));
        const double size = reach * o.camera.unitsPerPixelAt(divided(displayFromFrame * asPoint(origin))) / stretch;
        if (std::isfinite(size))
            handles.push_back({std::move(name), std::move(help), shape, effect, color, displayFromFrame, origin, axis,
                               size, link, std::move(fields)});
    };
    const std::array aboutAxes{&kinds::rotateX(), &kinds::rotateY(), &kinds::rotateZ()};
    for (int axis = 0; axis < 3; ++axis) {
        const std::string letter(1, "xyz"[axis]);
        const Color& color = o.palette.axes[static_cast<size_t>(axis)];
        const Vec3 way(kIdentity[axis]);
        if (&kind == &kinds::translate())
            add("move " + letter, "Drag to move along " + letter, Shape::Arrow, Effect::Slide, color, way, {axis});
        if (&kind == &kinds::scale())
            add("scale " + letter, "Drag to scale along " + letter, Shape::Box, Effect::Stretch, color, way, {axis});
        if (&kind == aboutAxes[static_cast<size_t>(axis)])
            add("rotate " + letter, "Drag to turn about " + letter, Shape::Ring, Effect::Turn, color, way, {0});
        if (&kind == &kinds::quaternion())
            add("rotate " + letter, "Drag to turn about " + letter, Shape::Ring, Effect::Turn, color, way,
                {0, 1, 2, 3});
    }
    const Color& model = o.palette.of(Arrow::Model);
    if (&kind == &kinds::translate())
        add("move", "Drag to move across the view", Shape::Knob, Effect::Carry, model, Vec3(0), {0, 1, 2});
    if (&kind == &kinds::scale())
        add("scale", "Drag to scale evenly", Shape::Box, Effect::Stretch, model, Vec3(1), {0, 1, 2});
    if (&kind == &kinds::rotate())
        add("rotate", "Drag to turn about the line", Shape::Ring, Effect::Turn, model, *unit(plain.vec3(1)), {0});
}

void addModelHandles(std::vector<Handle>& handles, const Observation& o, double reach) {
    const PlacedObject* object = o.pipeline.find(o.view.selected);
    if (!object || o.view.tool == Tool::None) return;
    const auto isChosen = [&](const Link& link) {
        return link.source == o.view.selectedStep && toolEdits(o.view.tool, *link.step.kind);
    };
    const bool oneChosen = std::any_of(object->steps.begin(), object->steps.end(), isChosen);
    Mat4 displayFromFrame =
        object->parent < 0 ? o.pose.displayFromWorld : o.pose.displayFromObject(static_cast<size_t>(object->parent));
    for (const Link& link : object->steps) {
        // Without a chosen step, every ring shows, or the first step that the tool edits.
        const bool wanted =
            oneChosen ? isChosen(link)
                      : toolEdits(o.view.tool, *link.step.kind) && (handles.empty() || o.view.tool == Tool::Rotate);
        if (wanted) addStepHandles(handles, o, link, displayFromFrame, reach);
        displayFromFrame *= matrixOf(link.step);
    }
}

void addCameraHandles(std::vector<Handle>& handles, const Observation& o) {
    const auto carry = [&](std::string name, const Link& link, const Vec3& at, int first) {
        handles.push_back({name,
                           "Drag to move the " + name,
                           Shape::Knob,
                           Effect::Carry,
                           o.palette.of(Arrow::View),
                           o.pose.displayFromWorld,
                           at,
                           Vec3(0),
                           0,
                           link,
                           {first, first + 1, first + 2}});
    };
    if (o.pipeline.viewSteps.empty() || o.pose.stage != 2) return;
    Link link = o.pipeline.viewSteps.back();
    if (link.step.kind == &kinds::lookAt()) {
        carry("eye", link, link.step.vec3(0), 0);
        carry("center", link, link.step.vec3(3), 3);
    } else if (link.step.kind == &kinds::translate() &&
               link.step.inverse) { // A placement's first step moves the whole camera.
        link.step.inverse = false;
        carry("eye", link, divided(inverseOf(o.pipeline.viewFromWorld).value_or(kIdentity)[3]), 0);
    }
}

void addProjectionHandles(std::vector<Handle>& handles, const Observation& o) {
    const auto volume = WorldVolume::of(o.pipeline);
    const auto builtIn = kinds::forProjections();
    const Chain& chain = o.pipeline.glProjectionSteps;
    if (!volume || chain.size() != 1 || std::find(builtIn.begin(), builtIn.end(), chain[0].step.kind) == builtIn.end())
        return;
    const ViewVolume v = volumeOf(chain[0].step);
    const auto at = [&](const Vec3& ndc) { return divided(volume->at(ndc)); };
    const auto add = [&](std::string name, std::string help, Effect effect, const Vec3& origin, const Vec3& axis,
                         std::vector<int> fields) {
        handles.push_back({std::move(name), std::move(help), Shape::Knob, effect, o.palette.of(Arrow::Projection),
                           o.pose.displayFromWorld, origin, axis, effect == Effect::Stretch ? 1.0 : 0.0, chain[0],
                           std::move(fields)});
    };
    const int farField = static_cast<int>(chain[0].step.values.size()) - 1;
    const Vec3 outward = (at({0, -1, 1}) - at({0, -1, -1})) / (v.f - v.n);
    add("near", "Drag to move the near plane", Effect::Slide, at({0, -1, -1}), outward, {farField - 1});
    add("far", "Drag to move the far plane", Effect::Slide, at({0, -1, 1}), outward, {farField});
    const double depth = depthWorthShowing(o.pipeline);
    add("field of view", "Drag to widen or narrow the view", Effect::Stretch, at({0, 0, depth}),
        at({0, 1, depth}) - at({0, 0, depth}), farField == 3 ? std::vector{0} : std::vector{0, 1, 2, 3});
}

struct Ray {
    Vec3 origin, direction;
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

Vec3 onPlane(const Vec3& origin, const Vec3& normal, const Ray& ray) {
    return ray.origin + ray.direction * (glm::dot(origin - ray.origin, normal) / glm::dot(ray.direction, normal)) -
           origin;
}

std::vector<double> turnedQuaternion(const Step& step, const Vec3& axis, double angle) {
    const Step plain = withoutInverse(step);
    glm::dquat q =
        glm::angleAxis(glm::radians(angle), axis) * glm::normalize(glm::dquat(plain.values[0], plain.vec3(1)));
    if (step.inverse) q = glm::conjugate(q);
    return {roundedTo(q.w, 5), roundedTo(q.x, 5), roundedTo(q.y, 5), roundedTo(q.z, 5)};
}

} // namespace

bool toolEdits(Tool tool, const StepKind& kind) {
    if (tool == Tool::Rotate) return &kind == &kinds::quaternion() || kind.fields[0].unit == Unit::Degrees;
    return (tool == Tool::Move && &kind == &kinds::translate()) || (tool == Tool::Scale && &kind == &kinds::scale());
}

std::vector<Handle> handlesOf(const Observation& o, double reach) {
    std::vector<Handle> handles;
    if (o.pose.stage != 2 && o.pose.stage != 3) return handles;
    addModelHandles(handles, o, reach);
    if (o.view.show.frustum || o.view.show.cameraBasis) addCameraHandles(handles, o);
    if (o.view.show.frustum) addProjectionHandles(handles, o);
    std::erase_if(handles, [](const Handle& handle) { return handle.link.source == 0; });
    return handles;
}

std::vector<Vec2> outlineOf(const Handle& handle, const ObserverCamera& camera) {
    std::vector<Vec3> points{handle.origin, handle.origin + handle.axis * handle.size};
    if (handle.shape == Shape::Knob) points.erase(points.begin());
    if (handle.shape == Shape::Ring) {
        const Vec3 spoke =
            glm::normalize(glm::cross(handle.axis, std::abs(handle.axis.x) < 0.9 ? Vec3(1, 0, 0) : Vec3(0, 1, 0)));
        points.clear();
        for (int i = 0; i <= 64; ++i)
            points.push_back(handle.origin + Mat3(rotationAbout(handle.axis, 360.0 * i / 64)) * spoke * handle.size);
    }
    std::vector<Vec2> outline;
    for (const Vec3& point : points) {
        const auto pixel = camera.pixelOf(handle.displayFromFrame * asPoint(point));
        if (!pixel) return {};
        outline.push_back(*pixel);
    }
    return outline;
}

double pixelsTo(const Handle& handle, const ObserverCamera& camera, const Vec2& pixel) {
    const auto outline = outlineOf(handle, camera);
    double nearest = outline.empty() ? 1e9 : glm::distance(outline.back(), pixel) / 2; // Tips and knobs win ties.
    for (size_t i = 1; i < outline.size(); ++i) {
        const Vec2 edge = outline[i] - outline[i - 1];
        const double t = std::clamp(glm::dot(pixel - outline[i - 1], edge) / std::max(glm::dot(edge, edge), 1e-9),
                                    handle.shape == Shape::Ring ? 0 : 0.25, 1.0);
        nearest = std::min(nearest, glm::distance(outline[i - 1] + t * edge, pixel));
    }
    return nearest;
}

void dragHandle(Scene& scene, const Handle& handle, const ObserverCamera& camera, const Vec2& from, const Vec2& to,
                bool snap, double& turned) {
    const auto frameFromDisplay = inverseOf(handle.displayFromFrame);
    SceneStep* written = findStep(scene, handle.link.source);
    if (!frameFromDisplay || !written) return;
    const Mat4 frameFromClip = *frameFromDisplay * glm::inverse(camera.clipFromDisplay());
    const Ray start = rayThrough(frameFromClip, camera.ndcOf(from)), end = rayThrough(frameFromClip, camera.ndcOf(to));

    const Step& step = handle.link.step;
    const double sign = step.inverse ? -1 : 1;
    const double frameRadius =
        camera.orbit.radius * largestMagnitude(Vec3(*frameFromDisplay * asDirection(camera.axes()[0])));
    const double lengthStep = roundStep(frameRadius / (snap ? 6 : 300));
    const auto quantized = [](double value, double unit) { return roundedTo(std::round(value / unit) * unit, 12); };
    std::vector<double> values = step.values;

    if (handle.effect == Effect::Turn) {
        const Vec3 a = onPlane(handle.origin, handle.axis, start), b = onPlane(handle.origin, handle.axis, end);
        const double angle = glm::degrees(std::atan2(glm::dot(glm::cross(a, b), handle.axis), glm::dot(a, b)));
        if (std::isfinite(angle)) turned += std::remainder(angle - turned, 360.0);
        if (step.kind == &kinds::quaternion())
            values = turnedQuaternion(step, handle.axis, quantized(turned, snap ? 15 : 0.1));
        else
            values[0] = quantized(values[0] + sign * turned, snap ? 15 : 0.1);
    }
    const Vec3 facing = glm::transpose(Mat3(handle.displayFromFrame)) * camera.axes()[2];
    const Vec3 carried = onPlane(handle.origin, facing, end) - onPlane(handle.origin, facing, start);
    for (const int field : handle.fields) {
        double& value = values[static_cast<size_t>(field)];
        if (handle.effect == Effect::Slide)
            value = quantized(value + sign * (alongAxis(handle, end) - alongAxis(handle, start)), lengthStep);
        if (handle.effect == Effect::Carry) value = quantized(value + sign * carried[field % 3], lengthStep);
        if (handle.effect == Effect::Stretch) {
            const double ratio = std::pow(alongAxis(handle, end) / alongAxis(handle, start), sign);
            if (step.kind == &kinds::perspective())
                value = std::clamp(
                    quantized(2 * glm::degrees(std::atan(ratio * tanDegrees(value / 2))), snap ? 5 : 0.1), 1.0, 175.0);
            else if (value != 0)
                value = quantized(value * ratio, roundStep(std::abs(value) / (snap ? 8 : 100)));
            else if (step.kind == &kinds::scale())
                value = quantized(ratio - 1, snap ? 0.1 : 0.01);
        }
        if (std::isfinite(value)) dragTo(scene, written->values[static_cast<size_t>(field)], value);
    }
}

} // namespace clipspace
