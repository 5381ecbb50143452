#include "models/gltf/gltf_camera.h"

#include "math/number_text.h"
#include "math/step_kinds.h"
#include "scene/camera_edits.h"
#include "scene/pipeline.h"

#include <cmath>

namespace clipspace {
namespace {

/// A glTF camera looks down its −z, and any scale of its node is ignored.
Step lookAtOfNode(const Mat4& worldFromCamera, const Vec3& subject) {
    const Vec3 eye(worldFromCamera[3]);
    const Vec3 forward = unit(-Vec3(worldFromCamera[2])).value_or(Vec3(0));
    const double distance = glm::distance(subject, eye);
    const Vec3 center = eye + forward * (distance > 0 ? roundedToDigits(distance, 2) : 1);
    Step step = lookAtStep({eye, center, unit(Vec3(worldFromCamera[1])).value_or(Vec3(0))});
    for (double& value : step.values) value = std::abs(value) < 1e-14 ? 0 : roundedToDigits(value, 15);
    return step;
}

/// Without a far plane it is no call of perspective's, so it stays a matrix.
Step perspectiveOfGltf(const tinygltf::PerspectiveCamera& lens, double aspect) {
    Step step = perspectiveStep(
        {roundedToDigits(glm::degrees(lens.yfov), 12), aspect, lens.znear, lens.zfar > 0 ? lens.zfar : 2 * lens.znear});
    if (lens.zfar > 0 || faultOf(step)) return step;
    Mat4 infinite = matrixOf(step);
    infinite[2][2] = -1;
    infinite[3][2] = -2 * lens.znear;
    return matrixStep(infinite);
}

} // namespace

bool takeGltfCamera(GltfSource& source, const GltfCamera& camera, const Vec3& subject, Scene& scene) {
    const tinygltf::Camera& given = source.itemOf(source.model.cameras, "cameras", camera.index, camera.place);
    const tinygltf::OrthographicCamera& box = given.orthographic;
    const bool isParallel = given.type == "orthographic";
    double aspect = isParallel ? std::abs(box.xmag / box.ymag) : given.perspective.aspectRatio;
    if (!std::isfinite(aspect) || aspect <= 0) aspect = static_cast<double>(scene.window.x) / scene.window.y;

    const Step view = lookAtOfNode(camera.worldFromCamera, subject);
    const Step projection =
        isParallel ? volumeStep(kinds::ortho(), {-box.xmag, box.xmag, -box.ymag, box.ymag, box.znear, box.zfar})
                   : perspectiveOfGltf(given.perspective, aspect);
    Scene seen = emptyScene();
    seen.camera = {newStep(scene, view)};
    seen.projection = {newStep(scene, projection)};
    if (const std::vector<Fault> faults = evaluate(seen, {}, 0).faults; !faults.empty()) {
        source.warn(fmt::format("cameras[{}] is left out. {}", camera.index, faults[0].message));
        return false;
    }

    scene.camera = seen.camera;
    scene.projection = seen.projection;
    const Vec2 shape = aspect >= 1 ? Vec2(1, 1 / aspect) : Vec2(aspect, 1);
    setWindowSize(scene, glm::round(shape * static_cast<double>(scene.window.x)));
    const bool fitsWindow = std::abs(aspect - static_cast<double>(scene.window.x) / scene.window.y) < 1e-9;
    if (fitsWindow && projection.kind == &kinds::perspective()) {
        scene.projection[0].field("aspect") = Number::automatic();
    }
    return true;
}

} // namespace clipspace
