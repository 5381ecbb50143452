// The explained window.
#include "figure/camera_models.h"
#include "gl/renderer.h"

namespace clipspace {
namespace {

const Mat4 kCornersOfNdc({-1, -1, 0, 1}, {1, -1, 0, 1}, {1, 1, 0, 1}, {-1, 1, 0, 1});

/// The part of the scene's viewport that OpenGL has been given.
struct GivenViewport {
    Vec2 size;
    Mat4 crop{1}; ///< From the whole viewport's clip coordinates to this part's.
};

/// glViewport silently shrinks a rectangle past the driver's limit, so such a one is cut down to what is in the
/// picture. Empty if none of it is.
std::optional<GivenViewport> setViewport(const Viewport& viewport, const Vec2& zoom, const glm::ivec2& size) {
    const Vec2 low = glm::round(Vec2(viewport.x, viewport.y) * zoom);
    const Vec2 high = glm::round(Vec2(viewport.x + viewport.width, viewport.y + viewport.height) * zoom);
    if (high.x <= 0 || high.y <= 0 || low.x >= size.x || low.y >= size.y) return std::nullopt;

    glm::ivec2 largest;
    glGetIntegerv(GL_MAX_VIEWPORT_DIMS, &largest.x);
    Vec2 from = low;
    Vec2 to = high;
    GivenViewport given;
    if (high.x - low.x > largest.x || high.y - low.y > largest.y) {
        from = glm::max(low, 0.0);
        to = glm::min(high, Vec2(size));
        const Vec2 shift = (low + high - from - to) / (to - from);
        given.crop = translation({shift, 0}) * scaling({(high - low) / (to - from), 1});
    }
    given.size = to - from;
    glViewport(static_cast<GLint>(from.x), static_cast<GLint>(from.y), static_cast<GLsizei>(given.size.x),
               static_cast<GLsizei>(given.size.y));
    // WebGL refuses a depth range that runs backwards, and reversing z comes to the same.
    if (viewport.depthNear > viewport.depthFar) given.crop *= scaling({1, 1, -1});
    glDepthRange(std::min(viewport.depthNear, viewport.depthFar), std::max(viewport.depthNear, viewport.depthFar));
    return given;
}

Winding windingOfFrontFaces(Convention convention) {
    return traitsOf(convention).handedness == Handedness::Left ? Winding::Clockwise : Winding::Anticlockwise;
}

} // namespace

void Renderer::drawEye(const Pipeline& pipeline, const Pipeline& eye, const Viewport& viewport, const Shot& shot,
                       const CameraExtras& extras) {
    const auto given = setViewport(viewport, Vec2(shot.size) / Vec2(pipeline.window), shot.size);
    if (!given) return;
    const RenderOptions& render = pipeline.render;
    ModelPainter::Look look{.render = render,
                            .clipped = Figure::Clipped::cutOff(),
                            .viewportSize = given->size,
                            .lineWidth = shot.scale,
                            .grey = pipeline.stereo.mode == Stereo::Mode::Anaglyph,
                            .depthHides = render.depthTest && render.depthBits > 16 &&
                                          std::abs(viewport.depthFar - viewport.depthNear) == 1,
                            .crop = given->crop,
                            .vertexProgram = programOf(extras.vertexShader)};
    if (render.cullBackFaces) look.onlyFaces = windingOfFrontFaces(pipeline.convention);

    // A student's wrong viewport is a matrix that glViewport cannot stand for, so the shader applies it.
    const Mat4 clipFromDisplay =
        given->crop *
        (eye.opaqueViewport ? wholeWindowFromDisplay(pipeline.window, eye.glWindowFromGlNdc()) : scaling({1, 1, -1}));
    const auto models =
        modelsSeenBy(pipeline, eye, eye.opaqueViewport ? WhichModels::All : WhichModels::WithLinesOrPoints);
    setEnabled(GL_DEPTH_TEST, render.depthTest);
    glDepthFunc(GL_LESS);
    for (const Pass pass : {Pass::Opaque, Pass::Translucent}) {
        if (eye.opaqueViewport) {
            painter_.paintStaged(models, clipFromDisplay, look, pass);
        } else {
            painter_.paintPlain(pipeline, eye, look, pass);
        }
        if (pass == Pass::Opaque) painter_.paintUnlit(models, clipFromDisplay, look);
    }
}

const Program* Renderer::programOf(const std::string& vertexShader) {
    if (std::exchange(studentSource_, vertexShader) != vertexShader) {
        studentProgram_.reset();
        try {
            if (!vertexShader.empty()) {
                studentProgram_.emplace(std::vector<ShaderSource>{{GL_VERTEX_SHADER, vertexShader},
                                                                  embeddedShader("student.geom"),
                                                                  embeddedShader("camera.frag"),
                                                                  embeddedShader("shading.frag"),
                                                                  embeddedShader("lighting.frag")});
            }
        } catch (const ShaderError&) { // The lab's own check has the compiler's words.
        }
    }
    return studentProgram_ ? &*studentProgram_ : nullptr;
}

/// Where the right matrices would put the models.
void Renderer::drawGhost(const Pipeline& pipeline, const Shot& shot, const CameraExtras& extras) {
    const Pipeline& right = pipeline.reference ? *pipeline.reference : pipeline;
    std::vector<Figure::Model> ghosts = modelsSeenBy(right, right);
    const std::vector<Figure::Model> drawn = modelsSeenBy(pipeline, pipeline);
    const bool matricesSayItAll = extras.vertexShader.empty() && !pipeline.opaqueViewport;
    for (size_t i = 0; i < ghosts.size(); ++i) {
        const bool isThereAlready = matricesSayItAll && ghosts[i].sceneClipFromObject == drawn[i].sceneClipFromObject;
        ghosts[i].makeGhost(faded(*extras.ghost, isThereAlready ? 0 : 1));
    }

    const auto given = setViewport(right.viewportForGl(), Vec2(shot.size) / Vec2(right.window), shot.size);
    if (!given) return;
    glDisable(GL_DEPTH_TEST);
    const ModelPainter::Look look{.clipped = Figure::Clipped::cutOff(),
                                  .onlyFaces = windingOfFrontFaces(pipeline.convention)};
    painter_.paintStaged(ghosts, given->crop * scaling({1, 1, -1}), look, Pass::Translucent);
}

void Renderer::drawDepthBuffer(const Pipeline& pipeline, Shot shot, RenderTarget& target) {
    shot.samples = 1;
    if (!depthSource_) depthSource_.emplace();
    drawCamera(pipeline, shot, *depthSource_);

    target.begin(shot.size, 1, pipeline.render.depthBits, shot.background);
    glDisable(GL_DEPTH_TEST);

    const Mat4 uvs({0, 0, 0, 1}, {1, 0, 0, 1}, {1, 1, 0, 1}, {0, 1, 0, 1});
    drawPicture(kCornersOfNdc, uvs, depthSource_->depthTexture(), true, 1);
}

double Renderer::depthAt(const RenderTarget& target, const glm::ivec2& pixel) {
    onePixel_.begin({1, 1}, 1, 24, Color(0));
    const Program& program = depthBytes_.use();
    program.set("uCorners", kCornersOfNdc);
    program.set("uPixel", glm::vec2(pixel));
    glDisable(GL_BLEND);
    glBindTexture(GL_TEXTURE_2D, target.depthTexture());
    glBindVertexArray(emptyArray_.name());
    glDrawArrays(GL_TRIANGLE_FAN, 0, 4);
    glBindTexture(GL_TEXTURE_2D, 0);

    const std::vector<std::uint8_t> bytes = onePixel_.read().pixels;
    return (bytes[0] << 16 | bytes[1] << 8 | bytes[2]) / double{1 << 24};
}

void Renderer::drawCamera(const Pipeline& pipeline, const Shot& shot, RenderTarget& target,
                          const CameraExtras& extras) {
    if (extras.showDepth) {
        drawDepthBuffer(pipeline, shot, target);
        return;
    }
    painter_.meshes().forgetUnused();
    painter_.sketchTriangles = shot.sketchTriangles;
    target.begin(shot.size, shot.samples, pipeline.render.depthBits, shot.background);
    for (const Eye& eye : eyesOf(pipeline)) {
        if (pipeline.stereo.mode == Stereo::Mode::Anaglyph) {
            const bool isRight = eye.side > 0;
            glColorMask(!isRight, isRight, isRight, GL_TRUE);
            glDepthMask(GL_TRUE);
            glClear(GL_DEPTH_BUFFER_BIT);
        }
        drawEye(pipeline, eye.pipeline ? *eye.pipeline : pipeline, eye.viewport, shot, extras);
        glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    }
    if (extras.ghost && (pipeline.reference || !extras.vertexShader.empty())) drawGhost(pipeline, shot, extras);
    target.finish();
}

} // namespace clipspace
