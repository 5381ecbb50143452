#include "gl/model_painter.h"

#include "figure/lighting.h"
#include "math/clipping.h"
#include "scene/trace.h"

#include <algorithm>

namespace clipspace {
namespace {

constexpr GLenum kDisplayWPlane = 6;

void enableScenePlanes(bool enabled) {
    for (GLenum plane = 0; plane < 6; ++plane) setEnabled(GL_CLIP_DISTANCE0 + plane, enabled);
}

bool isWhollyInside(const Figure::Model& model) {
    const auto corners = model.mesh->bounds.corners();
    return std::all_of(corners.begin(), corners.end(),
                       [&](const Vec3& corner) { return isInside(model.sceneClipFromObject * asPoint(corner)); });
}

void setLighting(const Program& program, const ModelPainter::Look& look, const Mat4& mirror) {
    program.set("uLight", glm::vec3(mirror * asDirection(kTowardsLight)));
    program.set("uGrey", look.grey);
    // Pushes the surfaces back a little, so that their own edges win.
    setEnabled(GL_POLYGON_OFFSET_FILL, look.render.shading == Shading::Both);
    glPolygonOffset(static_cast<float>(look.lineWidth), 1);
}

void setGhosting(const Program& program, const Figure::Clipped& clipped) {
    program.set("uOutsideOpacity", clipped.opacity);
    program.set("uBehindEyeOpacity", clipped.behindEyeOpacity);
    program.set("uDistanceFade", clipped.distanceFade);
}

} // namespace

void ModelPainter::paintSurfaces(const Program& program, const MeshPtr& mesh, const std::optional<Vec3>& color,
                                 double opacity, bool textured, Pass pass) {
    for (const Mesh::Part& part : mesh->parts) {
        const double alpha = opacity * mesh->opacityOf(part);
        const Material* material =
            part.material >= 0 && textured ? &mesh->materials[static_cast<size_t>(part.material)] : nullptr;
        const bool blends = alpha < 1 || (material && material->texture && material->texture->seeThrough);
        if (part.primitive != Primitive::Triangles || blends != (pass == Pass::Translucent) || alpha <= 0) continue;
        GpuMesh& gpu = meshes_.of(mesh);
        setEnabled(GL_BLEND, blends);
        glDepthMask(alpha > 0.5);
        program.set("uColor", glm::vec4(textured ? mesh->colorOf(part, color) : color.value_or(Vec3(1)), alpha));
        program.set("uTextured", material && gpu.bindTexture(*material));
        if (material) program.set("uTextureScaleAndOffset", glm::vec4(material->textureScale, material->textureOffset));
        isSketched(*mesh) ? gpu.drawSketch(*mesh, part, sketchTriangles) : gpu.draw(part);
    }
}

void ModelPainter::paintPlain(const Pipeline& pipeline, const Pipeline& eye, const Look& look, Pass pass) {
    const RenderOptions& options = look.render;
    if (options.shading == Shading::Wireframe) return;
    const bool dividesEarly = options.divideBeforeClipping || !options.perspectiveCorrect;
    const Program& program = look.vertexProgram ? *look.vertexProgram : (dividesEarly ? earlyDivide_ : plain_).use();
    program.use();
    const Mat4 mirror = viewMirror(pipeline.convention);
    setLighting(program, look, mirror);
    program.set("uKeepSign", !options.divideBeforeClipping);
    program.set("uFacing", glm::determinant(glm::dmat2(eye.glProjection)) * mirror[2][2] < 0 ? -1.0 : 1.0);
    for (const PlacedObject& object : pipeline.objects) {
        if (!object.mesh || !object.visible ||
            (pass == Pass::Translucent && object.opacity >= 1 && object.mesh->materials.empty()))
            continue;
        const Vec3& offset = meshes_.of(object.mesh).offset();
        Uniforms uniforms = uniformsFor(eye, object.worldFromObject, offset);
        const Mat4 modelView = uniforms.view * uniforms.model;
        if (const auto undone = object.wrongClipFromObject ? inverseOf(modelView) : std::nullopt)
            uniforms.projection = *object.wrongClipFromObject * translation(offset) * *undone;
        program.set("uModel", uniforms.model);
        program.set("uView", uniforms.view);
        program.set("uProjection", uniforms.projection);
        if (look.vertexProgram) program.set("uViewFromClip", inverseOf(uniforms.projection).value_or(kIdentity));
        program.set("uNormalMatrix", lightingMatrix(object.wrongNormalMatrix.value_or(modelView),
                                                    object.wrongNormalMatrix || options.normalsByModelMatrix));
        paintSurfaces(program, object.mesh, object.color, object.opacity, true, pass);
    }
    glDisable(GL_POLYGON_OFFSET_FILL);
}

void ModelPainter::setStageMatrices(const Program& program, const Figure::Model& model, const Mat4& clipFromDisplay,
                                    const Look& look) {
    const Mat4 offset = translation(meshes_.of(model.mesh).offset());
    Mat4 litFromObject = model.litFromObject * offset;
    if (isAffine(litFromObject))
        litFromObject[3] = {0, 0, 0, 1}; // Lighting needs no position, and floats need it small.
    program.set("uClipFromObject", clipFromDisplay * model.displayFromObject * offset);
    program.set("uSceneClipFromObject", model.sceneClipFromObject * offset);
    program.set("uLitFromObject", litFromObject);
    program.set("uNormalMatrix", lightingMatrix(litFromObject, look.render.normalsByModelMatrix));
    program.set("uDisplayW", glm::vec4(rowOf(model.displayFromObject * offset, 3)));
    program.set("uDivideFirst", look.render.divideBeforeClipping && !model.ghost);
    program.set("uFacing", facingOf(model, look.clipped));
}

void ModelPainter::paintStaged(std::span<const Figure::Model> models, const Mat4& clipFromDisplay, const Look& look,
                               Pass pass) {
    const bool cuts = look.clipped.opacity < 1;
    std::vector<const Figure::Model*> straddling;
    const Program& inside = inside_.use();
    setLighting(inside, look, kIdentity);
    glEnable(GL_CLIP_DISTANCE0 + kDisplayWPlane);
    for (const Figure::Model& model : models) {
        if (look.render.shading == Shading::Wireframe && !model.ghost) continue;
        const bool straddles = cuts && !isWhollyInside(model);
        if (straddles && !model.ghost) straddling.push_back(&model);
        if (pass == Pass::Translucent && model.opacity >= 1 && model.mesh->materials.empty()) continue;
        enableScenePlanes(straddles);
        setStageMatrices(inside, model, clipFromDisplay, look);
        paintSurfaces(inside, model.mesh, model.color, model.opacity, !model.ghost, pass);
    }
    enableScenePlanes(false);

    if (pass == Pass::Translucent && look.clipped.opacity > 0 && !straddling.empty()) {
        const Program& outside = outside_.use();
        setLighting(outside, look, kIdentity);
        // The ghost's opacity travels as the surface's own, so that a nearly solid ghost still hides its far side.
        setGhosting(outside, {1, look.clipped.behindEyeOpacity / look.clipped.opacity, look.clipped.distanceFade});
        for (const Figure::Model* model : straddling) {
            setStageMatrices(outside, *model, clipFromDisplay, look);
            paintSurfaces(outside, model->mesh, model->color, model->opacity * look.clipped.opacity, true, pass);
        }
    }
    glDisable(GL_CLIP_DISTANCE0 + kDisplayWPlane);
    glDisable(GL_POLYGON_OFFSET_FILL);
}

void ModelPainter::paintUnlit(std::span<const Figure::Model> models, const Mat4& clipFromDisplay, const Look& look) {
    glEnable(GL_BLEND);
    glDisable(GL_CULL_FACE);
    glDepthMask(GL_TRUE);
    for (const Figure::Model& model : models) {
        const Mesh& mesh = *model.mesh;
        const auto start = [&](LazyProgram& lazy, double width, const Vec3& color, double opacity) {
            const Program& program = lazy.use();
            setStageMatrices(program, model, clipFromDisplay, look);
            setGhosting(program, look.clipped);
            program.set("uHalfWidth", glm::vec2(width * look.lineWidth / look.viewportSize));
            program.set("uColor", glm::vec4(color, opacity));
        };
        for (const Mesh::Part& part : mesh.parts) {
            if (part.primitive == Primitive::Triangles) continue;
            const double pointWidth = mesh.points.size() < 1000 ? 5 : 2;
            start(part.primitive == Primitive::Lines ? lines_ : points_,
                  part.primitive == Primitive::Lines ? 2.5 : pointWidth, mesh.colorOf(part, model.color),
                  model.opacity * mesh.opacityOf(part));
            meshes_.of(model.mesh).draw(part);
        }
        if (look.render.shading == Shading::Solid || model.ghost || mesh.triangles.empty()) continue;
        start(lines_, 1.2, wireColor(mesh, model.color, look.render.shading), model.opacity);
        GpuMesh& gpu = meshes_.of(model.mesh);
        isSketched(mesh) ? gpu.drawSketchEdges(mesh, sketchTriangles) : gpu.drawEdges(mesh);
    }
}

} // namespace clipspace
