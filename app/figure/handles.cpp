#include "figure/handles.h"

#include "figure/view_volume.h"
#include "math/step_kinds.h"

#include <cmath>
#include <utility>

namespace clipspace {
namespace {

using HandleShape = Handle::Shape;
using Effect = Handle::Effect;

/// The arrows and the knob of a translation.
std::vector<Handle> moveHandles(const Step& step, const Palette& palette) {
    const Vec3 tip(matrixOf(step)[3]);
    std::vector<Handle> handles;
    for (int axis = 0; axis < 3; ++axis) {
        handles.push_back({.name = "move " + axisName(axis),
                           .help = "Drag to move along " + axisName(axis),
                           .shape = HandleShape::Arrow,
                           .effect = Effect::Slide,
                           .color = palette.axes[axis],
                           .origin = tip,
                           .axis = axisVector(axis),
                           .fields = {axis, 1}});
    }
    handles.push_back({.name = "move",
                       .help = "Drag to move across the view",
                       .shape = HandleShape::Knob,
                       .effect = Effect::Carry,
                       .color = palette.of(Arrow::Model),
                       .origin = tip,
                       .fields = {0, 3}});
    return handles;
}

std::vector<Handle> scaleHandles(const Palette& palette) {
    std::vector<Handle> handles;
    for (int axis = 0; axis < 3; ++axis) {
        handles.push_back({.name = "scale " + axisName(axis),
                           .help = "Drag to scale along " + axisName(axis),
                           .shape = HandleShape::Box,
                           .effect = Effect::Stretch,
                           .color = palette.axes[axis],
                           .axis = axisVector(axis),
                           .fields = {axis, 1}});
    }
    handles.push_back({.name = "scale",
                       .help = "Drag to scale evenly",
                       .shape = HandleShape::Box,
                       .effect = Effect::Stretch,
                       .color = palette.of(Arrow::Model),
                       .axis = Vec3(1),
                       .fields = {0, 3}});
    return handles;
}

Handle ringAbout(int axis, const Palette& palette, FieldRange fields) {
    return {.name = "rotate " + axisName(axis),
            .help = "Drag to turn about " + axisName(axis),
            .shape = HandleShape::Ring,
            .effect = Effect::Turn,
            .color = palette.axes[axis],
            .axis = axisVector(axis),
            .fields = fields};
}

std::vector<Handle> turnHandles(const Step& step, const Palette& palette) {
    constexpr FieldRange kAngle{0, 1};
    constexpr FieldRange kQuaternion{0, 4};
    const std::optional<RotationAxis> line = axisOf(step);
    if (!line) {
        return {ringAbout(0, palette, kQuaternion), ringAbout(1, palette, kQuaternion),
                ringAbout(2, palette, kQuaternion)};
    }
    if (line->coordinate) return {ringAbout(*line->coordinate, palette, kAngle)};
    return {{.name = "rotate",
             .help = "Drag to turn about the line",
             .shape = HandleShape::Ring,
             .effect = Effect::Turn,
             .color = palette.of(Arrow::Model),
             .origin = line->through,
             .axis = line->direction,
             .fields = kAngle}};
}

std::vector<Handle> gizmoOf(const Step& step, const Palette& palette) {
    switch (step.kind->movement) {
    case Movement::Move: return moveHandles(step, palette);
    case Movement::Turn: return turnHandles(step, palette);
    case Movement::Scale: return scaleHandles(palette);
    case Movement::Other: break;
    }
    return {};
}

/// The size at which the handle is `reach` pixels long, however its frame is scaled.
double sizeOnScreen(const Handle& handle, const ObserverCamera& camera, double reach) {
    const Mat3 linear(handle.displayFromFrame);
    const bool isStraight = handle.shape == HandleShape::Arrow || handle.shape == HandleShape::Box;
    const double stretch =
        isStraight ? glm::length(linear * handle.axis) : std::cbrt(std::abs(glm::determinant(linear)));
    return reach * camera.unitsPerPixelAt(divided(handle.displayFromFrame * asPoint(handle.origin))) / stretch;
}

void addModelHandles(std::vector<Handle>& handles, const Observation& seen, double reach) {
    const PlacedObject* object = seen.pipeline.find(seen.view.selected);
    const Tool tool = seen.view.tool;
    if (!object || tool == Tool::None) return;
    const auto isChosen = [&](const Link& link) {
        return link.source == seen.view.selectedStep && toolEdits(tool, *link.step.kind);
    };
    // Without a chosen step, every ring shows, or the first step that the tool edits.
    const auto isOffered = [&](const Link& link) {
        return toolEdits(tool, *link.step.kind) && (tool == Tool::Rotate || handles.empty());
    };
    const bool oneIsChosen = anyOf(object->steps, isChosen);

    Mat4 displayFromFrame =
        object->parent < 0 ? seen.pose.displayFromWorld : seen.pose.displayFromObject(object->parent);
    for (const Link& link : object->steps) {
        if (oneIsChosen ? isChosen(link) : isOffered(link)) {
            for (Handle& handle : gizmoOf(link.step, seen.palette)) {
                handle.displayFromFrame = displayFromFrame;
                handle.link = link;
                handle.size = sizeOnScreen(handle, seen.camera, reach);
                if (std::isfinite(handle.size)) handles.push_back(std::move(handle));
            }
        }
        displayFromFrame *= matrixOf(link.step);
    }
}

void addCameraHandles(std::vector<Handle>& handles, const Observation& seen) {
    if (seen.pipeline.viewSteps.empty() || seen.pose.stage != stageOf(Space::World)) return;
    Link link = seen.pipeline.viewSteps.back();
    const auto addKnob = [&](const std::string& name, const Vec3& at, int firstField) {
        handles.push_back({.name = name,
                           .help = "Drag to move the " + name,
                           .effect = Effect::Carry,
                           .color = seen.palette.of(Arrow::View),
                           .displayFromFrame = seen.pose.displayFromWorld,
                           .origin = at,
                           .link = link,
                           .fields = {firstField, 3}});
    };

    if (const auto camera = lookAtOf(link.step)) {
        addKnob("eye", camera->eye, link.step.kind->fieldNamed("eye"));
        addKnob("center", camera->center, link.step.kind->fieldNamed("center"));
    } else if (link.step.kind->movement == Movement::Move && link.step.inverse) {
        link.step.inverse = false; // As it is written in the placement, where it moves the whole camera.
        addKnob("eye", divided(inverseOf(seen.pipeline.viewFromWorld).value_or(kIdentity)[3]), 0);
    }
}

void addProjectionHandles(std::vector<Handle>& handles, const Observation& seen) {
    const auto volume = WorldVolume::of(seen.pipeline);
    const Link* link = seen.pipeline.namedProjection();
    if (!volume || !link) return;
    const StepKind& kind = *link->step.kind;
    const auto at = [&](const Vec3& ndc) { return divided(volume->at(ndc)); };
    const auto addKnob = [&](Handle handle) {
        handle.color = seen.palette.of(Arrow::Projection);
        handle.displayFromFrame = seen.pose.displayFromWorld;
        handle.link = *link;
        handles.push_back(std::move(handle));
    };

    const Vec3 onNear = at({0, -1, -1});
    const Vec3 onFar = at({0, -1, 1});
    const Vec3 outward = (onFar - onNear) / (volumeOf(link->step).f - volumeOf(link->step).n);
    addKnob({.name = "near",
             .help = "Drag to move the near plane",
             .origin = onNear,
             .axis = outward,
             .fields = {kind.fieldNamed("near"), 1}});
    addKnob({.name = "far",
             .help = "Drag to move the far plane",
             .origin = onFar,
             .axis = outward,
             .fields = {kind.fieldNamed("far"), 1}});

    const double depth = depthWorthShowing(seen.pipeline);
    const FieldRange angleOrSides{0, perspectiveOf(link->step) ? 1 : 4};
    addKnob({.name = "field of view",
             .help = "Drag to widen or narrow the view",
             .effect = Effect::Stretch,
             .origin = at({0, 0, depth}),
             .axis = at({0, 1, depth}) - at({0, 0, depth}),
             .size = 1,
             .fields = angleOrSides});
}

/// In the handle's own frame.
std::vector<Vec3> pointsOf(const Handle& handle) {
    constexpr int kSidesOfRing = 64;
    const Vec3 tip = handle.origin + handle.axis * handle.size;
    if (handle.shape == HandleShape::Knob) return {tip};
    if (handle.shape != HandleShape::Ring) return {handle.origin, tip};

    const Vec3 notTheAxis = std::abs(handle.axis.x) < 0.9 ? Vec3(1, 0, 0) : Vec3(0, 1, 0);
    const Vec3 spoke = glm::normalize(glm::cross(handle.axis, notTheAxis));
    std::vector<Vec3> points;
    for (int i = 0; i <= kSidesOfRing; ++i) {
        points.push_back(handle.origin +
                         Mat3(rotationAbout(handle.axis, 360.0 * i / kSidesOfRing)) * spoke * handle.size);
    }
    return points;
}

} // namespace

bool toolEdits(Tool tool, const StepKind& kind) {
    switch (tool) {
    case Tool::Move: return kind.movement == Movement::Move;
    case Tool::Rotate: return kind.movement == Movement::Turn;
    case Tool::Scale: return kind.movement == Movement::Scale;
    case Tool::None: break;
    }
    return false;
}

std::vector<Handle> handlesOf(const Observation& seen, double reach) {
    std::vector<Handle> handles;
    if (seen.pose.stage != stageOf(Space::World) && seen.pose.stage != stageOf(Space::View)) return handles;
    addModelHandles(handles, seen, reach);
    if (seen.view.show.frustum || seen.view.show.cameraBasis) addCameraHandles(handles, seen);
    if (seen.view.show.frustum) addProjectionHandles(handles, seen);
    std::erase_if(handles, [](const Handle& handle) { return handle.link.source == 0; }); // No field is behind these.
    return handles;
}

std::vector<Vec2> outlineOf(const Handle& handle, const ObserverCamera& camera) {
    std::vector<Vec2> outline;
    for (const Vec3& point : pointsOf(handle)) {
        const auto pixel = camera.pixelOf(handle.displayFromFrame * asPoint(point));
        if (!pixel) return {};
        outline.push_back(*pixel);
    }
    return outline;
}

double pixelsTo(const Handle& handle, const ObserverCamera& camera, const Vec2& pixel) {
    const auto outline = outlineOf(handle, camera);
    if (outline.empty()) return std::numeric_limits<double>::infinity();
    const double firstGrip = handle.shape == HandleShape::Ring ? 0 : 0.25; // The arrows all meet at their feet.
    double nearest = glm::distance(outline.back(), pixel) / 2;             // Tips and knobs win ties.
    for (size_t i = 1; i < outline.size(); ++i) {
        const Vec2 edge = outline[i] - outline[i - 1];
        const double along = glm::dot(pixel - outline[i - 1], edge) / std::max(glm::dot(edge, edge), 1e-9);
        nearest = std::min(nearest, glm::distance(outline[i - 1] + std::clamp(along, firstGrip, 1.0) * edge, pixel));
    }
    return nearest;
}

} // namespace clipspace
