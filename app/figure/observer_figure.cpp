#include "figure/observer_figure.h"

#include "figure/markup.h"
#include "scene/live_text.h"

namespace clipspace {
namespace {

void addModels(Figure& figure, const Observation& o, const Pipeline& pipeline, const RailPose& pose,
               std::optional<Color> ghostColor) {
    const Mat4 observerFromWorld = Mat4(glm::transpose(o.camera.axes())) * pose.rigidFromWorld;
    const Mat4 clipFromWorld = pipeline.glClipFromWorld();
    for (size_t i = 0; i < pipeline.objects.size(); ++i) {
        const PlacedObject& object = pipeline.objects[i];
        if (!object.mesh || !object.visible || pose.presence[i] < 0.02) continue;
        figure.models.push_back(
            {object.mesh, pose.displayFromObject(i), clipFromWorld * pose.worldFromObject[i],
             observerFromWorld * pose.worldFromObject[i], ghostColor ? std::optional(Vec3(*ghostColor)) : object.color,
             pose.presence[i] * (ghostColor ? ghostColor->a : object.opacity), ghostColor.has_value(), i});
    }
}

void addStartingGhost(Figure& figure, const Observation& o) {
    const RailPose& pose = o.pose;
    const bool worldIsStill = o.view.cameraMoves && pose.arrow == Arrow::View;
    const bool reshapes =
        pose.arrow > Arrow::View && !pose.factor; // A ghost would lie across the models and hide them.
    if (!o.view.show.ghost || pose.along <= 0 || pose.along >= 1 || worldIsStill || reshapes) return;
    const double opacity = 0.2 * ramp(0, 0.02, pose.stage - pose.startStage) * (1 - ramp(0.95, 1, pose.along));
    addModels(figure, o, o.pipeline, poseAt(o.pipeline, o.view, o.focus.object, pose.startStage),
              faded(o.palette.of(pose.arrow), opacity));
}

/// Where the right matrices put each model that is not there already.
void addReferenceGhost(Figure& figure, const Observation& o) {
    const Pipeline* right = o.pipeline.reference.get();
    if (!right || !o.view.show.ghost) return;
    RailPose pose = poseAt(*right, o.view, right->find(o.view.pick.object, o.view.pick.copy), o.pose.stage);
    for (size_t i = 0; i < right->objects.size(); ++i) {
        if (largestMagnitude(pose.displayFromObject(i) - o.pose.displayFromObject(i)) < 1e-6) pose.presence[i] = 0;
    }
    addModels(figure, o, *right, pose, faded(o.palette.good, 0.3));
}

Figure::Clipped clippedLook(const Observation& o) {
    constexpr double kGhostOpacity = 0.16;
    const bool everywhere = o.view.show.clipEverywhere || o.view.tab == Tab::Clipping;
    const double cut = everywhere ? ramp(1.7, 2, o.pose.stage) : ramp(3, 3.5, o.pose.stage);
    const double opacity = glm::mix(1.0, kGhostOpacity, cut) * (1 - ramp(5.3, 6, o.pose.stage));
    return {opacity, opacity * (1 - ramp(0, 0.1, o.pose.divided)), o.pose.divided};
}

/// A mark written in a later space appears once the rail nears that space.
std::optional<Pen> penFor(Figure& figure, const Observation& o, size_t object, Space space) {
    const Pipeline& p = o.pipeline;
    if (space == Space::Object) return Pen(figure, o.pose.displayFromObject(object), o.pose.presence[object]);
    const Pen world(figure, o.pose.displayFromWorld, ramp(1.5, 2, o.pose.stage));
    if (space == Space::World) return world;
    const auto worldFromView = inverseOf(p.viewFromWorld), viewFromGlClip = inverseOf(p.glClipFromView());
    if (space == Space::Window)
        return Pen(figure, o.pose.displayFromGlWindow * glWindowFromWindow(p.convention, p.window.y),
                   ramp(5.5, 6, o.pose.stage));
    if (!worldFromView || (space != Space::View && !viewFromGlClip)) return std::nullopt;
    if (space == Space::View) return world.within(*worldFromView);
    const Mat4 glNdcFromNdc = inverseOf(clipFromGlClip(p.convention, kIdentity)).value_or(kIdentity);
    return world.within(*worldFromView * *viewFromGlClip * glNdcFromNdc);
}

void addMark(const Pen& pen, const PlacedMark& placed, const Observation& o) {
    const Mark& mark = placed.mark;
    const Color color = mark.color ? Color(*mark.color, 1) : o.palette.text;
    const std::string text = fillLiveText(mark.text, o.pipeline, o.focus);
    std::vector<Vec4> points;
    for (const Vec3& point : placed.points) points.push_back(asPoint(point));
    const Stroke stroke{color, 2, mark.dashed, mark.kind == Mark::Kind::Arrow, true};
    if (mark.kind == Mark::Kind::Point) pen.dot(points[0], color, 4.5F);
    if (mark.kind == Mark::Kind::Plane) {
        pen.polygon(points, faded(color, 0.16));
        pen.loop(points, {color, 1.5F, mark.dashed});
    } else if (mark.kind == Mark::Kind::Axes) {
        for (int axis = 0; axis < 3; ++axis) {
            pen.arrow(placed.points[0], placed.points[0] + Vec3(kIdentity[axis]), "xyz"[axis] + text,
                      mark.color ? color : o.palette.axes[static_cast<size_t>(axis)]);
        }
        return;
    } else {
        for (size_t i = 1; i < points.size(); ++i) pen.line(points[i - 1], points[i], stroke);
    }
    pen.label(points.back(), points.front(), text, color);
}

void addMarks(Figure& figure, const Observation& o) {
    for (size_t i = 0; i < o.pipeline.objects.size(); ++i) {
        const PlacedObject& object = o.pipeline.objects[i];
        if (!object.visible) continue;
        for (const PlacedMark& mark : object.marks) {
            if (const auto pen = penFor(figure, o, i, mark.mark.space)) addMark(*pen, mark, o);
        }
        if (object.mesh && object.mesh->isPlaceholder) {
            Pen(figure, o.pose.displayFromObject(i), o.pose.presence[i])
                .label({0, 0.5, 0, 1}, {0, 0, 0, 1}, escapeMarkup(object.name) + ": model missing", o.palette.error);
        }
    }
}

} // namespace

Figure observerFigure(const Observation& o) {
    Figure figure;
    figure.camera = o.camera;
    figure.clipped = clippedLook(o);
    figure.render = o.pipeline.render;
    figure.render.divideBeforeClipping &= o.pose.divided >= 1;
    addModels(figure, o, o.pipeline, o.pose, std::nullopt);
    addStartingGhost(figure, o);
    addReferenceGhost(figure, o);
    addMarks(figure, o);
    addVertexGuides(figure, o);
    addCameraGuides(figure, o);
    addSpaceGuides(figure, o);
    return figure;
}

} // namespace clipspace
