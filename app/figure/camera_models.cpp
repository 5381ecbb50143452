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

std::vector<Figure::Model> modelsSeenBy(const Pipeline& pipeline, const Pipeline& eye, WhichModels which) {
    const Mat4 glViewFromWorld = eye.glViewFromWorld();
    std::vector<Figure::Model> models;
    for (const PlacedObject& object : pipeline.objects) {
        if (!object.mesh || !object.visible) continue;
        const bool hasLinesOrPoints =
            !object.mesh->lines.empty() || !object.mesh->points.empty() || pipeline.render.shading != Shading::Solid;
        if (which == WhichModels::WithLinesOrPoints && !hasLinesOrPoints) continue;

        const Mat4 viewFromObject = glViewFromWorld * object.worldFromObject;
        const Mat4 clipFromObject = object.wrongClipFromObject.value_or(eye.glProjection * viewFromObject);
        models.push_back({.mesh = object.mesh,
                          .displayFromObject = scaling({1, 1, -1}) * clipFromObject,
                          .sceneClipFromObject = clipFromObject,
                          .litFromObject = viewFromObject,
                          .color = object.color,
                          .opacity = object.opacity});
    }
    return models;
}

Mat4 wholeWindowFromDisplay(const glm::ivec2& window, Mat4 windowFromNdc) {
    // The last row is left out, since nothing divides a second time.
    windowFromNdc = fromRows(rowOf(windowFromNdc, 0), rowOf(windowFromNdc, 1), rowOf(windowFromNdc, 2), {0, 0, 0, 1});
    return glm::inverse(viewportMatrix({0, 0, double(window.x), double(window.y)})) * windowFromNdc *
           scaling({1, 1, -1});
}

} // namespace clipspace
