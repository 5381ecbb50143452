#include "gl/model_painter.h"

#include "figure/lighting.h"
#include "scene/trace.h"

namespace clipspace {
namespace {

bool isWhollyInside(const Figure::Model& model) {
    const auto corners = model.mesh->bounds.corners();
    return std::all_of(corners.begin(), corners.end(),
                       [&](const Vec3& corner) { return isInside(model.sceneClipFromObject * asPoint(corner)); });
}

/// A quick test that spares setting the uniforms of a model with nothing translucent.
bool mayDrawIn(Pass pass, const Mesh& mesh, double opacity) {
    return pass == Pass::Opaque || opacity < 1 || !mesh.materials.empty();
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

void ModelPainter::paintSurfaces(const Program& program, const MeshPtr& mesh, const Paint& paint, Pass pass) {
    for (const Mesh::Part& part : mesh->parts) {
        const double alpha = paint.opacity * mesh->opacityOf(part);
        const Material* material = paint.isGhost ? nullptr : mesh->materialOf(part);
        const bool blends = alpha < 1 || (material && material->texture && material->texture->seeThrough);
        const Pass itsPass = blends ? Pass::Translucent : Pass::Opaque;
        if (part.primitive != Primitive::Triangles || itsPass != pass || alpha <= 0) continue;

        GpuMesh& gpu = meshes_.of(mesh);
        setEnabled(GL_BLEND, blends);
        glDepthMask(alpha > 0.5);
        program.set("uColor", glm::vec4(paint.isGhost ? *paint.color : mesh->colorOf(part, paint.color), alpha));
        program.set("uOneSided", part.oneSided);
        program.set("uTextured", material && gpu.bindTexture(*material));
        if (material) program.set("uTextureScaleAndOffset", glm::vec4(material->textureScale, material->textureOffset));
        if (isSketched(*mesh)) {
            gpu.drawSketch(*mesh, part, sketchTriangles);
        } else {
            gpu.draw(part);
        }
    }
}

const Program& ModelPainter::usePlainProgram(const Look& look) {
    if (look.vertexProgram) {
        look.vertexProgram->use();
        return *look.vertexProgram;
    }
    if (look.render.divideBeforeClipping || !look.render.perspectiveCorrect) return earlyDivide_.use();
    return look.render.depthBits == 16 ? coarseDepth_.use() : plain_.use();
}

void ModelPainter::paintPlain(const Pipeline& pipeline, const Pipeline& eye, const Look& look, Pass pass) {
    const RenderOptions& options = look.render;
    if (options.shading == Shading::Wireframe) return;
    const Program& program = usePlainProgram(look);
    const Mat4 mirror = viewMirror(pipeline.convention);
    setLighting(program, look, mirror);
    program.set("uKeepSign", !options.divideBeforeClipping);
    const bool pictureIsMirrored = glm::determinant(glm::dmat2(eye.glProjection)) * mirror[2][2] < 0;
    program.set("uFacing", pictureIsMirrored ? -1.0 : 1.0);
    for (const PlacedObject& object : pipeline.objects) {
        if (!object.mesh || !object.visible || !mayDrawIn(pass, *object.mesh, object.opacity)) continue;
        const Vec3& offset = meshes_.of(object.mesh).offset();
        Uniforms uniforms = uniformsFor(eye, object.worldFromObject, offset);
        const Mat4 modelView = uniforms.view * uniforms.model;
        if (object.wrongClipFromObject) { // The shader multiplies three matrices, so P makes up for the other two.
            if (const auto undone = inverseOf(modelView)) {
                uniforms.projection = *object.wrongClipFromObject * translation(offset) * *undone;
            }
        }
        uniforms.projection = look.crop * uniforms.projection;
        program.set("uModel", uniforms.model);
        program.set("uView", uniforms.view);
        program.set("uProjection", uniforms.projection);
        if (look.vertexProgram) program.set("uViewFromClip", inverseOf(uniforms.projection).value_or(kIdentity));
        program.set("uNormalMatrix", lightingMatrix(object.wrongNormalMatrix.value_or(modelView),
                                                    object.wrongNormalMatrix || options.normalsByModelMatrix));
        paintSurfaces(program, object.mesh, {object.color, object.opacity}, pass);
    }
    glDisable(GL_POLYGON_OFFSET_FILL);
}

void ModelPainter::setStageMatrices(const Program& program, const Figure::Model& model, const Mat4& clipFromDisplay,
                                    const Look& look) {
    const Mat4 offset = translation(meshes_.of(model.mesh).offset());
    Mat4 litFromObject = model.litFromObject * offset;
    if (isAffine(litFromObject)) {
        litFromObject[3] = {0, 0, 0, 1}; // Lighting needs no position, and floats need it small.
    }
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

    for (const Figure::Model& model : models) {
        if (look.render.shading == Shading::Wireframe && !model.ghost) continue;
        const bool straddles = cuts && !isWhollyInside(model);
        if (straddles && !model.ghost) straddling.push_back(&model);
        if (!mayDrawIn(pass, *model.mesh, model.opacity)) continue;
        inside.set("uCutsAtPlanes", straddles);
        setStageMatrices(inside, model, clipFromDisplay, look);
        paintSurfaces(inside, model.mesh, {model.color, model.opacity, model.ghost}, pass);
    }

    if (pass == Pass::Translucent && look.clipped.opacity > 0 && !straddling.empty()) {
        const Program& outside = outside_.use();
        setLighting(outside, look, kIdentity);
        // The ghost's opacity travels as the surface's own, so that a nearly solid ghost still hides its far side.
        setGhosting(outside, {1, look.clipped.behindEyeOpacity / look.clipped.opacity, look.clipped.distanceFade});
        for (const Figure::Model* model : straddling) {
            setStageMatrices(outside, *model, clipFromDisplay, look);
            paintSurfaces(outside, model->mesh, {model->color, model->opacity * look.clipped.opacity}, pass);
        }
    }

    glDisable(GL_POLYGON_OFFSET_FILL);
}

void ModelPainter::paintUnlit(std::span<const Figure::Model> models, const Mat4& clipFromDisplay, const Look& look) {
    glEnable(GL_BLEND);
    glDisable(GL_CULL_FACE);
    glDepthMask(GL_TRUE);
    for (const Figure::Model& model : models) {
        const Mesh& mesh = *model.mesh;
        const auto start = [&](Primitive primitive, double width, const Vec3& color, double opacity) {
            const Program& program = wide_.use();
            program.set("uArePoints", primitive == Primitive::Points);
            setStageMatrices(program, model, clipFromDisplay, look);
            setGhosting(program, look.clipped);
            program.set("uHalfWidth", glm::vec2(width * look.lineWidth / look.viewportSize));
            program.set("uColor", glm::vec4(color, opacity));
        };
        for (const Mesh::Part& part : mesh.parts) {
            if (part.primitive == Primitive::Triangles) continue;
            const Vec3 color = mesh.colorOf(part, model.color);
            const double opacity = model.opacity * mesh.opacityOf(part);
            start(part.primitive, part.primitive == Primitive::Lines ? kModelLineWidth : pointWidthOf(mesh), color,
                  opacity);

            meshes_.of(model.mesh).draw(part);
        }
        if (look.render.shading == Shading::Solid || model.ghost || mesh.triangles.empty()) continue;
        start(Primitive::Lines, kWireWidth, wireColor(mesh, model.color, look.render.shading), model.opacity);
        GpuMesh& gpu = meshes_.of(model.mesh);
        if (isSketched(mesh)) {
            gpu.drawSketchEdges(mesh, sketchTriangles);
        } else {
            gpu.drawEdges(mesh);
        }
    }
}

} // namespace clipspace
