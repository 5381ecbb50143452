#include "scene/fighting_planes.h"

#include "base/input_error.h"
#include "math/raster.h"
#include "math/step_kinds.h"
#include "scene/object_edits.h"

namespace clipspace {

namespace {

// Where the planes go, in NDC: the picture's upper left, a little beyond the middle of its depth.
const Vec4 kMiddleOfPlanes(-0.5, 0.55, 0.1, 1);
const Vec4 kOneWidthAside(0.05, 0.55, 0.1, 1);

void addPlane(Scene& scene, Id group, const std::string& name, const Vec3& color, double lift, double size) {
    Object& plane = *findObject(scene, addObject(scene, group, "plane"));
    plane.name = name;
    plane.color = color;
    plane.transform = {newStep(scene, translateStep({0, lift, 0})), newStep(scene, scaleStep(Vec3(size)))};
}

} // namespace

Id addFightingPlanes(Scene& scene, const Pipeline& pipeline) {
    const InputError nowhere("The planes need a camera and a projection that can be inverted, and a depth range.");
    const auto worldFromView = inverseOf(pipeline.glViewFromWorld());
    const auto viewFromClip = inverseOf(pipeline.glProjection);
    if (!worldFromView || !viewFromClip) throw nowhere;

    const Vec3 place = divided(*viewFromClip * kMiddleOfPlanes);
    const double depthRange = pipeline.viewport.depthFar - pipeline.viewport.depthNear;
    const auto depthStep = DepthCurve(pipeline.glProjection).stepAt(-place.z, 16, depthRange);
    if (!depthStep || !isFinite(place)) throw nowhere;
    const double size = glm::distance(place, divided(*viewFromClip * kOneWidthAside));

    // Not quite square on, so that their depths cross the buffer's steps in stripes.
    const Mat4 facingTheCamera = *worldFromView * translation(place) * rotationY(0.05) * rotationX(90.02);
    const Id group = addObject(scene, 0, "");
    findObject(scene, group)->name = "z-fighting";
    findObject(scene, group)->transform = {newStep(scene, matrixStep(facingTheCamera))};
    // The front one is drawn last, and so loses every tie.
    addPlane(scene, group, "back plane", {0.3, 0.5, 0.9}, 0, size);
    addPlane(scene, group, "front plane", {0.95, 0.75, 0.25}, *depthStep / 3, size);
    scene.render.depthBits = 16;
    return group;
}

} // namespace clipspace
