#include "gl/model_painter.h"

#include "base/lists.h"
#include "figure/lighting.h"
#include "scene/trace.h"

namespace clipspace {
namespace {

bool isWhollyInside(const Figure::Model& model) {
    return allOf(model.mesh->bounds.corners(),
                 [&](const Vec3& corner) { return isInside(model.sceneClipFromObject * asPoint(corner)); });
}

/// Whether this stage's divide turns none of it inside out.
bool hasPositiveW(const Figure::Model& model) {
    return allOf(model.mesh->bounds.corners(),
                 [&](const Vec3& corner) { return (model.displayFromObject * asPoint(corner)).w > 0; });
}

bool hasTextureOrHiddenSide(const Mesh& mesh) {
    return anyOf(mesh.parts, [&](const Mesh::Part& part) {
        const Material* material = mesh.materialOf(part);
        return part.oneSided || (material && material->texture);
    });
}

bool isSeeThrough(const Material* material) {
    return material && material->texture && material->texture->seeThrough;
}

bool isWhollyOpaque(const Mesh& mesh) {
    return allOf(mesh.parts, [&](const Mesh::Part& part) {
        return mesh.opacityOf(part) >= 1 && !isSeeThrough(mesh.materialOf(part));
    });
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

void endSurfaces() {
    glDisable(GL_POLYGON_OFFSET_FILL);
    glDisable(GL_CULL_FACE);
}

void setGhosting(const Program& program, const Figure::Clipped& clipped) {
    program.set("uOutsideOpacity", clipped.opacity);
    program.set("uBehindEyeOpacity", clipped.behindEyeOpacity);
    program.set("uDistanceFade", clipped.distanceFade);
}

} // namespace

std::optional<Winding> ModelPainter::onlySideToDraw(const MeshPtr& mesh, const Paint& paint, const Look& look) {
    if (look.onlyFaces) return look.onlyFaces;
    const bool mayLeaveOutFarSide = sketchTriangles > 0 && look.depthHides && paint.clipFromObject;
    if (!mayLeaveOutFarSide || paint.opacity < 1 || !isWhollyOpaque(*mesh) || !meshes_.isSolid(mesh)) {
        return std::nullopt;
    }
    return windingOfNearSide(mesh->bounds, *paint.clipFromObject);
}

/// Only where no normal would have to be turned round, which takes a fragment shader.
bool ModelPainter::mayBeLitAtCorners(const MeshPtr& mesh, const Paint& paint, const Look& look) {
    const bool isPlain = paint.turnsNormalsTruly && !look.grey && !look.onlyFaces && !hasTextureOrHiddenSide(*mesh);
    return isPlain && isSketched(*mesh) && onlySideToDraw(mesh, paint, look) &&
           meshes_.sketchOf(mesh, sketchTriangles).hasOutwardNormals;
}

void ModelPainter::paintSurfaces(const Program& program, const MeshPtr& mesh, const Paint& paint, const Look& look,
                                 Pass pass) {
    const std::optional<Winding> side = onlySideToDraw(mesh, paint, look);
    setEnabled(GL_CULL_FACE, side.has_value());
    glFrontFace(side == Winding::Clockwise ? GL_CW : GL_CCW);
    for (const Mesh::Part& part : mesh->parts) {
        const double alpha = paint.opacity * mesh->opacityOf(part);
        const Material* material = paint.isGhost ? nullptr : mesh->materialOf(part);
        // A texture with holes is drawn in both passes. Only its solid texels hide anything, and not its soft edges.
        const bool hasHoles = alpha >= 1 && isSeeThrough(material);
        const Pass itsPass = alpha < 1 ? Pass::Translucent : Pass::Opaque;
        if (part.primitive != Primitive::Triangles || (itsPass != pass && !hasHoles) || alpha <= 0) continue;

        GpuMesh& gpu = meshes_.of(mesh);
        setEnabled(GL_BLEND, pass == Pass::Translucent);
        glDepthMask(alpha > 0.5 && itsPass == pass);
        program.set("uSolidTexelsOnly", hasHoles && pass == Pass::Opaque);
        program.set("uColor", glm::vec4(paint.isGhost ? *paint.color : mesh->colorOf(part, paint.color), alpha));
        program.set("uOneSided", part.oneSided);
        program.set("uTextured", material && gpu.bindTexture(*material));
        if (material) program.set("uTextureScaleAndOffset", glm::vec4(material->textureScale, material->textureOffset));
        if (isSketched(*mesh)) {
            const GpuSketch& sketch = meshes_.sketchOf(mesh, sketchTriangles);
            sketch.gpu.draw(sketch.mesh.parts[&part - mesh->parts.data()]);
        } else {
            gpu.draw(part);
        }
    }
}

const Program& ModelPainter::useCameraProgram(const MeshPtr& mesh, const Paint& paint, const Look& look) {
    if (look.vertexProgram) {
        look.vertexProgram->use();
        return *look.vertexProgram;
    }
    if (look.render.divideBeforeClipping || !look.render.perspectiveCorrect) return earlyDivide_.use();
    if (look.render.depthBits == 16) return coarseDepth_.use();
    if (mayBeLitAtCorners(mesh, paint, look)) return sketch_.use();
    return hasTextureOrHiddenSide(*mesh) ? camera_.use() : cameraUntextured_.use();
}

void ModelPainter::paintPlain(const Pipeline& pipeline, const Pipeline& eye, const Look& look, Pass pass) {
    const RenderOptions& options = look.render;
    if (options.shading == Shading::Wireframe) return;
    const Mat4 mirror = viewMirror(pipeline.convention);
    const bool pictureIsMirrored = glm::determinant(glm::dmat2(eye.glProjection)) * mirror[2][2] < 0;
    const bool isClippedAsUsual = !look.vertexProgram && !options.divideBeforeClipping && options.perspectiveCorrect;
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

        const bool hasWrongNormals = object.wrongNormalMatrix || options.normalsByModelMatrix;
        Paint paint{.color = object.color, .opacity = object.opacity, .turnsNormalsTruly = !hasWrongNormals};
        if (isClippedAsUsual) paint.clipFromObject = uniforms.projection * modelView * translation(-offset);

        const Program& program = useCameraProgram(object.mesh, paint, look);
        setLighting(program, look, mirror);
        program.set("uKeepSign", !options.divideBeforeClipping);
        program.set("uFacing", pictureIsMirrored ? -1.0 : 1.0);
        program.set("uModel", uniforms.model);
        program.set("uView", uniforms.view);
        program.set("uProjection", uniforms.projection);
        program.set("uClipFromObject", uniforms.projection * modelView);
        if (look.vertexProgram) program.set("uViewFromClip", inverseOf(uniforms.projection).value_or(kIdentity));
        program.set("uNormalMatrix", lightingMatrix(object.wrongNormalMatrix.value_or(modelView), hasWrongNormals));
        paintSurfaces(program, object.mesh, paint, look, pass);
    }
    endSurfaces();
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

const Program& ModelPainter::useStageProgram(const Figure::Model& model, const Paint& paint, const Look& look) {
    if (mayBeLitAtCorners(model.mesh, paint, look)) return sketch_.use();
    const bool needsNoDiscard = paint.clipFromObject && !hasTextureOrHiddenSide(*model.mesh);
    return needsNoDiscard ? insideUntextured_.use() : inside_.use();
}

void ModelPainter::paintStaged(std::span<const Figure::Model> models, const Mat4& clipFromDisplay, const Look& look,
                               Pass pass) {
    const bool cuts = look.clipped.opacity < 1;
    std::vector<const Figure::Model*> straddling;
    for (const Figure::Model& model : models) {
        if (look.render.shading == Shading::Wireframe && !model.ghost) continue;
        const bool straddles = cuts && !isWhollyInside(model);
        if (straddles && !model.ghost) straddling.push_back(&model);
        if (!mayDrawIn(pass, *model.mesh, model.opacity)) continue;

        const bool isUncut = !straddles && !look.render.divideBeforeClipping && hasPositiveW(model);
        Paint paint{.color = model.color, .opacity = model.opacity, .isGhost = model.ghost};
        if (isUncut) paint.clipFromObject = clipFromDisplay * model.displayFromObject;
        paint.turnsNormalsTruly = !look.render.normalsByModelMatrix && !isShownMirrored(model);

        const Program& inside = useStageProgram(model, paint, look);
        setLighting(inside, look, kIdentity);
        inside.set("uCutsAtPlanes", straddles);
        setStageMatrices(inside, model, clipFromDisplay, look);
        paintSurfaces(inside, model.mesh, paint, look, pass);
    }

    if (pass == Pass::Translucent && look.clipped.opacity > 0 && !straddling.empty()) {
        const Program& outside = outside_.use();
        setLighting(outside, look, kIdentity);
        // The ghost's opacity travels as the surface's own, so that a nearly solid ghost still hides its far side.
        setGhosting(outside, {1, look.clipped.behindEyeOpacity / look.clipped.opacity, look.clipped.distanceFade});
        for (const Figure::Model* model : straddling) {
            setStageMatrices(outside, *model, clipFromDisplay, look);
            paintSurfaces(outside, model->mesh, {model->color, model->opacity * look.clipped.opacity}, look, pass);
        }
    }
    endSurfaces();
}

void ModelPainter::paintUnlit(std::span<const Figure::Model> models, const Mat4& clipFromDisplay, const Look& look) {
    glEnable(GL_BLEND);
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
        if (isSketched(mesh)) {
            GpuSketch& sketch = meshes_.sketchOf(model.mesh, sketchTriangles);
            sketch.gpu.drawEdges(sketch.mesh);
        } else {
            meshes_.of(model.mesh).drawEdges(mesh);
        }
    }
}

} // namespace clipspace
