#include "figure/camera_models.h"

#include "scene/trace.h"

namespace clipspace {

std::vector<Eye> eyesOf(const Pipeline& pipeline) {
    const Viewport whole = pipeline.opaqueViewport
                               ? Viewport{0, 0, double(pipeline.window.x), double(pipeline.window.y)}
                               : pipeline.viewportForGl();
    if (pipeline.stereo.mode == Stereo::Mode::Off) return {{std::nullopt, whole}};
    std::vector<Eye> eyes;
    for (const int side : {-1, 1}) {
        Viewport& viewport = eyes.emplace_back(Eye{eyePipeline(pipeline, side), whole, side}).viewport;
        if (pipeline.stereo.mode != Stereo::Mode::SideBySide) continue;
        viewport.width /= 2;
        viewport.height /= 2; // So that the aspect holds.
        viewport.x += side > 0 ? viewport.width : 0;
        viewport.y += viewport.height / 2;
    }
    return eyes;
}

std::vector<Figure::Model> modelsSeenBy(const Pipeline& pipeline, const Pipeline& eye,
                                        const std::optional<Color>& ghost, bool all) {
    const Mat4 glViewFromWorld = viewMirror(eye.convention) * eye.viewFromWorld;
    std::vector<Figure::Model> models;
    for (const PlacedObject& object : pipeline.objects) {
        if (!object.mesh || !object.visible) continue;
        if (!all && object.mesh->lines.empty() && object.mesh->points.empty() &&
            pipeline.render.shading == Shading::Solid)
            continue;
        const Mat4 viewFromObject = glViewFromWorld * object.worldFromObject;
        const Mat4 clipFromObject = object.wrongClipFromObject.value_or(eye.glProjection * viewFromObject);
        models.push_back({object.mesh, scaling({1, 1, -1}) * clipFromObject, clipFromObject, viewFromObject,
                          ghost ? std::optional(Vec3(*ghost)) : object.color, ghost ? ghost->a : object.opacity,
                          ghost.has_value()});
    }
    return models;
}

Mat4 wholeWindowFromDisplay(const glm::ivec2& window, Mat4 windowFromNdc) {
    for (int column = 0; column < 4; ++column) windowFromNdc[column].w = column == 3; // Nothing divides a second time.
    return glm::inverse(viewportMatrix({0, 0, double(window.x), double(window.y)})) * windowFromNdc *
           scaling({1, 1, -1});
}

} // namespace clipspace
