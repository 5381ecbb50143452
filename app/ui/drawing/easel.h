// Owns Dear ImGui, and gives each frame one canvas that covers the whole surface. It needs a current OpenGL context.
#pragma once

#include "ui/drawing/canvas.h"

#include <glad/gl.h>

struct ImDrawData;
struct ImGuiContext;

namespace clipspace {

/// What a frame is drawn into.
struct Surface {
    GLuint framebuffer = 0;
    glm::ivec2 size{1};
    float contentScale = 1; ///< What the system asks for, as 2 on a dense screen.
    bool mayBeHandheld = false;
};

class Easel {
public:
    explicit Easel(const System& system);
    ~Easel();
    Easel(const Easel&) = delete;
    Easel& operator=(const Easel&) = delete;

    struct Look {
        const Palette& palette;
        float scale;
        bool noSmallPrint = false;
    };

    Canvas begin(const Surface& surface, const Look& look, double now);
    /// All that has been put on the canvas. It lasts until the next frame begins.
    ImDrawData& finish();
    /// Whether that frame met characters which only the next will have.
    bool awaitsNewCharacters() const { return fonts_.awaitNewCharacters(); }

private:
    ImGuiContext* outer_; ///< One easel may be set up between two frames of another, for an export.
    ImGuiContext* context_;
    Fonts fonts_;

    double lastFrameAt_ = 0;
};

/// Draws it over whatever the framebuffer holds.
void drawOn(GLuint framebuffer, ImDrawData& drawing);

} // namespace clipspace
