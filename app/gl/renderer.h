// Draws the camera's picture from a Pipeline, and the observer's from a Figure. It sees nothing else of the scene.
#pragma once

#include "gl/model_painter.h"
#include "gl/render_target.h"

namespace clipspace {

struct Shot {
    glm::ivec2 size{1}; ///< In pixels. For the camera it may be any scaling of the explained window.
    int samples = 1;
    Color background{0, 0, 0, 1};
    float scale = 1;            ///< Pixels in one unit of line width.
    size_t sketchTriangles = 0; ///< As ModelPainter has it.
    bool operator==(const Shot&) const = default;
};

struct CameraExtras {
    bool showDepth = false;
    std::optional<Color> ghost = {}; ///< Of the pipeline's reference, if it has one.
    std::string vertexShader = {};   ///< A student's, in place of the plain one.
    bool operator==(const CameraExtras&) const = default;
};

class Renderer {
public:
    void drawCamera(const Pipeline& pipeline, const Shot& shot, RenderTarget& target, const CameraExtras& extras = {});

    /// Everything but the dots and labels. `cameraPicture` goes on the near plane. `held` is a figure that the target
    /// holds from the same shot, of which all that can be is kept.
    void drawFigure(const Figure& figure, const Shot& shot, RenderTarget& target, const RenderTarget& cameraPicture,
                    const Figure* held = nullptr);

    /// What its depth buffer holds at a pixel, counted from the bottom left.
    double depthAt(const RenderTarget& target, const glm::ivec2& pixel);

private:
    void drawEye(const Pipeline& pipeline, const Pipeline& eye, const Viewport& viewport, const Shot& shot,
                 const CameraExtras& extras);
    void drawGhost(const Pipeline& pipeline, const Shot& shot, const CameraExtras& extras);
    void drawDepthBuffer(const Pipeline& pipeline, Shot shot, RenderTarget& target);
    /// Null if there is none, or it does not link.
    const Program* programOf(const std::string& vertexShader);
    void drawShapes(const Figure& figure, float scale);
    /// Each column of `corners` and of `uvs` is one corner of a quad.
    void drawPicture(const Mat4& corners, const Mat4& uvs, GLuint texture, bool isDepth, double opacity);

    ModelPainter painter_;
    LazyProgram overlay_{"overlay.vert", "overlay.frag"};
    LazyProgram picture_{"picture.vert", "picture.frag"};
    LazyProgram depthBytes_{"picture.vert", "depth_bytes.frag"};
    RenderTarget onePixel_;
    VertexArray overlayArray_, emptyArray_;
    Buffer overlayVertices_;
    std::optional<RenderTarget> depthSource_;
    std::string studentSource_;
    std::optional<Program> studentProgram_;
};

} // namespace clipspace
