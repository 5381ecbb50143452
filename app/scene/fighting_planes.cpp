#include "scene/fighting_planes.h"

#include "base/input_error.h"
#include "math/raster.h"
#include "math/step_kinds.h"
#include "scene/object_edits.h"

namespace clipspace {

Id addFightingPlanes(Scene& scene, const Pipeline& pipeline) {
    const auto worldFromView = inverseOf(viewMirror(pipeline.convention) * pipeline.viewFromWorld),
               viewFromClip = inverseOf(pipeline.glProjection);
    const Vec3 place = viewFromClip ? divided(*viewFromClip * Vec4(-0.5, 0.55, 0.1, 1)) : Vec3(0);
    const auto step = DepthCurve(pipeline.glProjection)
                          .stepAt(-place.z, 16, pipeline.viewport.depthFar - pipeline.viewport.depthNear);
    if (!worldFromView || !viewFromClip || !step || !isFinite(place))
        throw InputError("The planes need a camera and a projection that can be inverted, and a depth range.");
    const double size = glm::distance(place, divided(*viewFromClip * Vec4(0.05, 0.55, 0.1, 1)));

    const Id group = addObject(scene, 0, "");
    findObject(scene, group)->name = "z-fighting";
    findObject(scene, group)->transform = {
        newStep(scene, matrixStep(*worldFromView * translation(place) * rotationY(0.05) * rotationX(90.02)))};
    for (const bool front : {false, true}) { // The front one is drawn last, and so loses every tie.
        Object& plane = *findObject(scene, addObject(scene, group, "plane"));
        plane.name = front ? "front plane" : "back plane";
        plane.color = front ? Vec3(0.95, 0.75, 0.25) : Vec3(0.3, 0.5, 0.9);
        plane.transform = {newStep(scene, translateStep({0, front ? *step / 3 : 0, 0})),
                           newStep(scene, scaleStep(Vec3(size)))};
    }
    scene.render.depthBits = 16;
    return group;
}

} // namespace clipspace
