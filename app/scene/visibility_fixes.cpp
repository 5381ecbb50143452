// The one click that answers "Why can't I see it?".

#include "math/number_text.h"
#include "math/step_kinds.h"
#include "scene/camera_edits.h"
#include "scene/visibility.h"

namespace clipspace {
namespace {

/// Two significant digits make a number that reads well in a field.
double planeDistanceOf(const Problem& problem) {
    return roundedToDigits(problem.distance, 2);
}

void moveNearPlane(SceneStep& projection, const Step& evaluated, double distance) {
    if (projection.kind == &kinds::frustum()) { // Its sides lie on the near plane, and must keep the angle of view.
        const ViewVolume old = volumeOf(evaluated);
        projection.field("left") = {old.l * distance / old.n};
        projection.field("right") = {old.r * distance / old.n};
        projection.field("bottom") = {old.b * distance / old.n};
        projection.field("top") = {old.t * distance / old.n};
    }
    projection.field("near") = {distance};
}

void switchOffFlatteningSteps(Scene& scene, const Chain& chain) {
    for (const Link& link : chain) {
        SceneStep* step = findStep(scene, link.source);
        if (step && rankOf(Mat3(matrixOf(link.step))) < 3) step->enabled = false;
    }
}

} // namespace

std::string fixLabel(const Problem& problem) {
    switch (problem.fix) {
    case Problem::Fix::Show: return "Show it";
    case Problem::Fix::AimCamera: return "Aim the camera at it";
    case Problem::Fix::MoveNear: return "Set near to " + shortText(planeDistanceOf(problem));
    case Problem::Fix::MoveFar: return "Set far to " + shortText(planeDistanceOf(problem));
    case Problem::Fix::ResetScale: return "Switch off the flattening step";
    case Problem::Fix::ResetViewport: return "Fill the window";
    case Problem::Fix::StopCulling: return "Stop culling";
    case Problem::Fix::None: break;
    }
    return "";
}

void applyFix(Scene& scene, const Pipeline& pipeline, const PlacedObject& object, const Problem& problem) {
    Problem::Fix fix = problem.fix;
    const bool movesPlane = fix == Problem::Fix::MoveNear || fix == Problem::Fix::MoveFar;
    if (movesPlane && usesFreeProjection(scene)) fix = Problem::Fix::AimCamera; // Free steps have no such field.

    switch (fix) {
    case Problem::Fix::Show:
        for (const Object* ancestor : pathTo(scene, object.id)) findObject(scene, ancestor->id)->hidden = false;
        break;
    case Problem::Fix::AimCamera: aimCameraAt(scene, pipeline, object); break;
    case Problem::Fix::MoveNear:
        moveNearPlane(scene.projection[0], pipeline.glProjectionSteps[0].step, planeDistanceOf(problem));
        break;
    case Problem::Fix::MoveFar: scene.projection[0].field("far") = {planeDistanceOf(problem)}; break;
    case Problem::Fix::ResetScale: switchOffFlatteningSteps(scene, pipeline.chainOf(Arrow::Model, &object)); break;
    case Problem::Fix::ResetViewport: fillWindow(scene); break;
    case Problem::Fix::StopCulling: scene.render.cullBackFaces = false; break;
    case Problem::Fix::None: break;
    }
}

} // namespace clipspace
