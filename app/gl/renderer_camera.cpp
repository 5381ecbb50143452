// The explained window.
#include "gl/renderer.h"
#include "scene/trace.h"

#include <algorithm>

namespace clipspace {
namespace {

/// The models with OpenGL's NDC as their display coordinates, z reversed. `ghost` paints them all in one colour.
std::vector<Figure::Model> modelsSeenBy(const Pipeline& pipeline, const Pipeline& eye,
                                        const std::optional<Color>& ghost) {
    const Mat4 glViewFromWorld = viewMirror(eye.convention) * eye.viewFromWorld;
    std::vector<Figure::Model> models;
    for (const PlacedObject& object : pipeline.objects) {
        if (!object.mesh || !object.visible) continue;
        const bool onlySurfaces =
            object.mesh->lines.empty() && object.mesh->points.empty() && pipeline.render.shading == Shading::Solid;
        if (onlySurfaces && !ghost && !eye.opaqueViewport) continue; // The plain shader draws all of it.
        const Mat4 viewFromObject = glViewFromWorld * object.worldFromObject,
                   clipFromObject = eye.glProjection * viewFromObject;
        models.push_back({object.mesh, scaling({1, 1, -1}) * clipFromObject, clipFromObject, viewFromObject,
                          ghost ? std::optional(Vec3(*ghost)) : object.color, ghost ? ghost->a : object.opacity,
                          ghost.has_value()});
    }
    return models;
}

/// Returns false if the rectangle misses the picture, where OpenGL might clamp it back on.
bool setViewport(const Viewport& viewport, const Vec2& zoom, const glm::ivec2& size) {
    const Vec2 low = glm::round(Vec2(viewport.x, viewport.y) * zoom),
               high = glm::round(Vec2(viewport.x + viewport.width, viewport.y + viewport.height) * zoom);
    if (high.x <= 0 || high.y <= 0 || low.x >= size.x || low.y >= size.y) return false;
    glViewport(static_cast<GLint>(low.x), static_cast<GLint>(low.y), static_cast<GLsizei>(high.x - low.x),
               static_cast<GLsizei>(high.y - low.y));
    glDepthRange(viewport.depthNear, viewport.depthFar);
    return true;
}

} // namespace

void Renderer::drawEye(const Pipeline& pipeline, const Pipeline& eye, const Viewport& viewport, const Shot& shot,
                       const CameraExtras& extras) {
    const Vec2 zoom = Vec2(shot.size) / Vec2(pipeline.window);
    if (!setViewport(viewport, zoom, shot.size)) return;
    const ModelPainter::Look look{pipeline.render,
                                  {0, 0, 0},
                                  Vec2(viewport.width, viewport.height) * zoom,
                                  shot.scale,
                                  pipeline.stereo.mode == Stereo::Mode::Anaglyph,
                                  extras.vertexProgram};
    Mat4 clipFromDisplay = scaling({1, 1, -1});
    if (eye.opaqueViewport) { // The matrix does the work, and glViewport is left covering the window.
        Mat4 windowFromNdc = eye.windowFromNdc;
        for (int column = 0; column < 4; ++column) windowFromNdc[column].w = column == 3;
        clipFromDisplay = glm::inverse(viewportMatrix(viewport)) * windowFromNdc * clipFromDisplay;
    }
    const auto models = modelsSeenBy(pipeline, eye, std::nullopt);
    setEnabled(GL_DEPTH_TEST, pipeline.render.depthTest);
    glDepthFunc(GL_LESS);
    glFrontFace(traitsOf(pipeline.convention).handedness == Handedness::Left ? GL_CW : GL_CCW);
    for (const Pass pass : {Pass::Opaque, Pass::Translucent}) {
        setEnabled(GL_CULL_FACE, pipeline.render.cullBackFaces);
        if (eye.opaqueViewport)
            painter_.paintStaged(models, clipFromDisplay, look, pass);
        else
            painter_.paintPlain(pipeline, eye, look, pass);
        if (pass == Pass::Opaque) painter_.paintUnlit(models, clipFromDisplay, look);
    }
    glDisable(GL_CULL_FACE);
}

void Renderer::drawGhost(const Pipeline& ghost, const Shot& shot, const Color& color) {
    if (!setViewport(ghost.viewportForGl(), Vec2(shot.size) / Vec2(ghost.window), shot.size)) return;
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
    painter_.paintStaged(modelsSeenBy(ghost, ghost, color), scaling({1, 1, -1}), {{}, {0, 0, 0}}, Pass::Translucent);
    glDisable(GL_CULL_FACE);
}

void Renderer::drawCamera(const Pipeline& pipeline, const Shot& shot, RenderTarget& target,
                          const CameraExtras& extras) {
    if (extras.showDepth) {
        if (!depthSource_) depthSource_.emplace();
        drawCamera(pipeline, {shot.size, 1, shot.background, shot.scale}, *depthSource_);
        target.begin(shot.size, 1, pipeline.render.depthBits, shot.background);
        glDisable(GL_DEPTH_TEST);
        const Mat4 uvs({0, 0, 0, 1}, {1, 0, 0, 1}, {1, 1, 0, 1}, {0, 1, 0, 1});
        return drawPicture(translation({-1, -1, 0}) * scaling(Vec3(2)) * uvs, uvs, depthSource_->depthTexture(), true,
                           1);
    }
    painter_.meshes().forgetUnused();
    target.begin(shot.size, shot.samples, pipeline.render.depthBits, shot.background);
    const Viewport whole = pipeline.opaqueViewport
                               ? Viewport{0, 0, double(pipeline.window.x), double(pipeline.window.y)}
                               : pipeline.viewportForGl();
    if (pipeline.stereo.mode == Stereo::Mode::Off) drawEye(pipeline, pipeline, whole, shot, extras);

    for (int side = -1; side <= 1 && pipeline.stereo.mode != Stereo::Mode::Off; side += 2) {
        Viewport viewport = whole;
        if (pipeline.stereo.mode == Stereo::Mode::SideBySide) { // Half as high too, so that the aspect holds.
            viewport = {whole.x + (side > 0 ? whole.width / 2 : 0),
                        whole.y + whole.height / 4,
                        whole.width / 2,
                        whole.height / 2,
                        whole.depthNear,
                        whole.depthFar};
        } else {
            glColorMask(side<0, side> 0, side > 0, GL_TRUE);
            glDepthMask(GL_TRUE);
            glClear(GL_DEPTH_BUFFER_BIT);
        }
        drawEye(pipeline, eyePipeline(pipeline, side), viewport, shot, extras);
        glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    }
    if (extras.ghost && (pipeline.reference || extras.vertexProgram))
        drawGhost(pipeline.reference ? *pipeline.reference : pipeline, shot, *extras.ghost);
    target.finish();
}

} // namespace clipspace
