#include "figure/observer_figure.h"

#include "figure/markup.h"
#include "scene/live_text.h"

namespace clipspace {
namespace {

void addModels(Figure& figure, const Observation& seen, const Pipeline& pipeline, const RailPose& pose,
               std::optional<Color> ghostColor) {
    constexpr double kFaintestDrawn = 0.02;
    const Mat4 observerFromWorld = Mat4(glm::transpose(seen.camera.axes())) * pose.rigidFromWorld;
    const Mat4 clipFromWorld = pipeline.glClipFromWorld();
    for (size_t i = 0; i < pipeline.objects.size(); ++i) {
        const PlacedObject& object = pipeline.objects[i];
        if (!object.mesh || !object.visible || pose.presence[i] < kFaintestDrawn) continue;
        Figure::Model model{.mesh = object.mesh,
                            .displayFromObject = pose.displayFromObject(i),
                            .sceneClipFromObject = clipFromWorld * pose.worldFromObject[i],
                            .litFromObject = observerFromWorld * pose.worldFromObject[i],
                            .color = object.color,
                            .opacity = object.opacity,
                            .object = i};
        if (ghostColor) model.makeGhost(*ghostColor);
        model.opacity *= pose.presence[i];
        figure.models.push_back(std::move(model));
    }
}

void addStartingGhost(Figure& figure, const Observation& seen) {
    const RailPose& pose = seen.pose;
    const bool worldIsStill = seen.view.cameraMoves && pose.arrow == Arrow::View;
    const bool reshapes =
        pose.arrow > Arrow::View && !pose.factor; // A ghost would lie across the models and hide them.
    if (!seen.view.show.ghost || pose.along <= 0 || pose.along >= 1 || worldIsStill || reshapes) return;
    const double opacity = 0.2 * ramp(0, 0.02, pose.stage - pose.startStage) * (1 - ramp(0.95, 1, pose.along));
    addModels(figure, seen, seen.pipeline, poseAt(seen.pipeline, seen.view, seen.focus.object, pose.startStage),
              faded(seen.palette.of(pose.arrow), opacity));
}

/// Where the right matrices put each model that is not there already.
void addReferenceGhost(Figure& figure, const Observation& seen) {
    const Pipeline* right = seen.pipeline.reference.get();
    if (!right || !seen.view.show.ghost) return;
    RailPose pose = poseAt(*right, seen.view, right->find(seen.view.pick.object, seen.view.pick.copy), seen.pose.stage);
    for (size_t i = 0; i < right->objects.size(); ++i) {
        if (largestMagnitude(pose.displayFromObject(i) - seen.pose.displayFromObject(i)) < 1e-6) pose.presence[i] = 0;
    }
    addModels(figure, seen, *right, pose, faded(seen.palette.good, 0.3));
}

Figure::Clipped clippedLook(const Observation& seen) {
    constexpr double kGhostOpacity = 0.16;
    const bool everywhere = seen.view.show.clipEverywhere || seen.view.tab == Tab::Clipping;
    const double cut = everywhere ? ramp(1.7, 2, seen.pose.stage) : ramp(3, 3.5, seen.pose.stage);
    const double opacity = glm::mix(1.0, kGhostOpacity, cut) * (1 - ramp(5.3, 6, seen.pose.stage));
    return {opacity, opacity * (1 - ramp(0, 0.1, seen.pose.divided)), seen.pose.divided};
}

/// A mark written in a later space appears once the rail nears that space. Empty where the space has collapsed.
std::optional<Pen> penFor(Figure& figure, const Observation& seen, size_t object, Space space) {
    const Pipeline& pipeline = seen.pipeline;
    if (space == Space::Object) return Pen(figure, seen.pose.displayFromObject(object), seen.pose.presence[object]);
    if (space == Space::Window) {
        const Mat4 displayFromWindow =
            seen.pose.displayFromGlWindow * glWindowFromWindow(pipeline.convention, pipeline.window.y);
        return Pen(figure, displayFromWindow, ramp(5.5, 6, seen.pose.stage));
    }

    const Pen world(figure, seen.pose.displayFromWorld, ramp(1.5, 2, seen.pose.stage));
    if (space == Space::World) return world;

    const auto worldFromView = inverseOf(pipeline.viewFromWorld);
    if (!worldFromView) return std::nullopt;
    if (space == Space::View) return world.within(*worldFromView);

    const auto viewFromGlClip = inverseOf(pipeline.glClipFromView());
    if (!viewFromGlClip) return std::nullopt;
    const Mat4 glNdcFromNdc = inverseOf(clipFromGlClip(pipeline.convention, kIdentity)).value_or(kIdentity);
    return world.within(*worldFromView * *viewFromGlClip * glNdcFromNdc);
}

void addMark(const Pen& pen, const PlacedMark& placed, const Observation& seen) {
    const Mark& mark = placed.mark;
    const Color color = mark.color ? Color(*mark.color, 1) : seen.palette.text;
    const std::string text = fillLiveText(mark.text, seen.pipeline, seen.focus);
    std::vector<Vec4> points;
    for (const Vec3& point : placed.points) points.push_back(asPoint(point));

    switch (mark.kind) {
    case Mark::Kind::Label: break;
    case Mark::Kind::Point: pen.dot(points[0], color, 4.5F); break;
    case Mark::Kind::Arrow:
    case Mark::Kind::Line: {
        const Stroke stroke{
            .color = color, .width = 2, .dashed = mark.dashed, .arrow = mark.kind == Mark::Kind::Arrow, .xray = true};
        for (size_t i = 1; i < points.size(); ++i) pen.line(points[i - 1], points[i], stroke);
        break;
    }
    case Mark::Kind::Plane:
        pen.polygon(points, faded(color, 0.16));
        pen.loop(points, {.color = color, .dashed = mark.dashed});
        break;
    case Mark::Kind::Axes:
        for (int axis = 0; axis < 3; ++axis) {
            const Vec3& origin = placed.points[0];
            pen.arrow(origin, origin + axisVector(axis), axisName(axis) + text,
                      mark.color ? color : seen.palette.axes[axis]);
        }
        return; // Its text is in the axes' names.
    }
    pen.label(points.back(), points.front(), text, color);
}

void addMarks(Figure& figure, const Observation& seen) {
    for (size_t i = 0; i < seen.pipeline.objects.size(); ++i) {
        const PlacedObject& object = seen.pipeline.objects[i];
        if (!object.visible) continue;
        for (const PlacedMark& mark : object.marks) {
            if (const auto pen = penFor(figure, seen, i, mark.mark.space)) addMark(*pen, mark, seen);
        }
        if (object.mesh && object.mesh->isPlaceholder) {
            Pen(figure, seen.pose.displayFromObject(i), seen.pose.presence[i])
                .label({0, 0.5, 0, 1}, {0, 0, 0, 1}, escapeMarkup(object.name) + ": model missing", seen.palette.error);
        }
    }
}

} // namespace

Figure observerFigure(const Observation& seen) {
    Figure figure;
    figure.camera = seen.camera;
    figure.clipped = clippedLook(seen);
    figure.render = seen.pipeline.render;
    if (seen.pose.divided < 1) figure.render.divideBeforeClipping = false; // There is nothing to go wrong yet.
    addModels(figure, seen, seen.pipeline, seen.pose, std::nullopt);
    addStartingGhost(figure, seen);
    addReferenceGhost(figure, seen);
    addMarks(figure, seen);
    addVertexGuides(figure, seen);
    addCameraGuides(figure, seen);
    addSpaceGuides(figure, seen);
    return figure;
}

} // namespace clipspace
