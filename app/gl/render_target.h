#pragma once

#include "figure/label_placer.h"
#include "figure/palette.h"
#include "gl/gl_object.h"

namespace clipspace {

/// A framebuffer whose colour and depth end up in textures. Its colour is premultiplied by its alpha.
class RenderTarget {
public:
    /// For `depthBits`, if the target is never to have a depth buffer.
    static constexpr int kNoDepth = 0;

    /// Sets the size, binds the framebuffer and clears it. Throws InputError for a size past the driver's limit.
    void begin(glm::ivec2 size, int samples, int depthBits, const Color& background);

    /// The same, but it keeps the last picture and all its settings, and only `part` is cleared and can be drawn on.
    void beginPatch(const PageBox& part, const Color& background);

    /// Makes what was drawn readable.
    void finish() const;

    glm::ivec2 size() const { return size_; }
    /// How many times it has been begun.
    size_t pictures() const { return pictures_; }
    /// Where the last of them may differ from the one before.
    const PageBox& lastDrawn() const { return lastDrawn_; }
    GLuint framebuffer() const { return plain_.name(); }
    GLuint colorTexture() const { return color_.name(); }
    GLuint depthTexture() const { return depth_.name(); }

    Image read() const { return read({0, 0}, size_); }
    Image read(glm::ivec2 bottomLeft, glm::ivec2 size) const;

    static int largestSide();

private:
    void allocateTextures();
    void allocateSamples(int samples);
    void bind() const;

    glm::ivec2 size_{0};
    size_t pictures_ = 0;
    PageBox lastDrawn_;
    int samples_ = 1, allocatedSamples_ = 0, depthBits_ = 0;
    Framebuffer plain_, multisampled_;
    Texture color_, depth_;
    Renderbuffer sampledColor_, sampledDepth_;
};

} // namespace clipspace
