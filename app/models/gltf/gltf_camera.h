#pragma once

#include "math/matrix.h"
#include "models/gltf/gltf_source.h"
#include "scene/scene.h"

namespace clipspace {

struct GltfCamera {
    int index = 0;
    Mat4 worldFromCamera{1};
    std::string place; ///< Of its node.
};

/// Makes it the scene's view and projection. Its lookAt's center is about as far off as `subject`. Returns false, with
/// a warning, for a camera that has no answer.
bool takeGltfCamera(GltfSource& source, const GltfCamera& camera, const Vec3& subject, Scene& scene);

} // namespace clipspace
