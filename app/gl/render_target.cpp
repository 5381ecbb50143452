#include "gl/render_target.h"

#include "base/input_error.h"
#include "gl/driver.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

constexpr GLenum kBlueFirst = 0x80E1; // GL_BGRA, which WebGL's header lacks.

GLint limitOf(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

GLenum depthFormat(int bits) {
    return bits == 16 ? GL_DEPTH_COMPONENT16 : GL_DEPTH_COMPONENT24;
}

void putTopRowFirst(Image& image) {
    const auto rowStart = [&](int row) { return image.pixels.data() + size_t{4} * image.width * row; };
    for (int row = 0; row < image.height / 2; ++row) {
        std::swap_ranges(rowStart(row), rowStart(row + 1), rowStart(image.height - 1 - row));
    }
}

/// A target's colours are premultiplied, and a file's are not.
void divideByAlpha(Image& image) {
    for (size_t pixel = 0; pixel < image.pixels.size(); pixel += 4) {
        const int alpha = image.pixels[pixel + 3];
        if (alpha == 0 || alpha == 255) continue;
        for (size_t i = pixel; i < pixel + 3; ++i) {
            image.pixels[i] = static_cast<std::uint8_t>(std::min(255, (image.pixels[i] * 255 + alpha / 2) / alpha));
        }
    }
}

} // namespace

int RenderTarget::largestSide() {
    return std::min({kLargestImageSide, limitOf(GL_MAX_TEXTURE_SIZE), limitOf(GL_MAX_RENDERBUFFER_SIZE)});
}

void RenderTarget::allocateTextures() {
    glBindFramebuffer(GL_FRAMEBUFFER, plain_.name());
    const auto attach = [&](const Texture& texture, GLenum attachment, GLenum internal, GLenum format, GLenum type,
                            GLint filter) {
        glBindTexture(GL_TEXTURE_2D, texture.name());
        glTexImage2D(GL_TEXTURE_2D, 0, static_cast<GLint>(internal), size_.x, size_.y, 0, format, type, nullptr);
        for (const GLenum name : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER}) {
            glTexParameteri(GL_TEXTURE_2D, name, filter);
        }
        for (const GLenum name : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T}) {
            glTexParameteri(GL_TEXTURE_2D, name, GL_CLAMP_TO_EDGE);
        }
        glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, texture.name(), 0);
    };
    if (isLlvmpipe()) {
        // This gives it the window's own order of bytes, without which it copies a picture twenty times slower.
        attach(color_, GL_COLOR_ATTACHMENT0, GL_RGBA, kBlueFirst, GL_UNSIGNED_BYTE, GL_LINEAR);
    } else {
        attach(color_, GL_COLOR_ATTACHMENT0, GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, GL_LINEAR);
    }
    if (depthBits_ != kNoDepth) {
        attach(depth_, GL_DEPTH_ATTACHMENT, depthFormat(depthBits_), GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, GL_NEAREST);
    }
    glBindTexture(GL_TEXTURE_2D, 0);
    allocatedSamples_ = 0;
}

void RenderTarget::allocateSamples(int samples) {
    glBindFramebuffer(GL_FRAMEBUFFER, multisampled_.name());
    const auto attach = [&](const Renderbuffer& buffer, GLenum attachment, GLenum format) {
        glBindRenderbuffer(GL_RENDERBUFFER, buffer.name());
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, size_.x, size_.y);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer.name());
    };
    attach(sampledColor_, GL_COLOR_ATTACHMENT0, GL_RGBA8);
    attach(sampledDepth_, GL_DEPTH_ATTACHMENT, depthFormat(depthBits_));
    allocatedSamples_ = samples;
}

void RenderTarget::bind() const {
    glBindFramebuffer(GL_FRAMEBUFFER, samples_ > 1 ? multisampled_.name() : plain_.name());
}

void RenderTarget::begin(glm::ivec2 size, int samples, int depthBits, const Color& background) {
    if (size != size_ || depthBits != depthBits_) {
        if (std::max(size.x, size.y) > largestSide()) {
            throw InputError(
                fmt::format("{} × {} pixels is past this driver's limit of {} a side. Choose a smaller size.", size.x,
                            size.y, largestSide()));
        }
        size_ = size;
        depthBits_ = depthBits;
        allocateTextures();
    }
    constexpr long long kMostSampledPixels = 40'000'000; // Past this the samples would take over a gigabyte.
    samples_ = 1LL * size.x * size.y > kMostSampledPixels ? 1 : std::min(samples, limitOf(GL_MAX_SAMPLES));
    if (samples_ > 1 && samples_ != allocatedSamples_) allocateSamples(samples_);
    bind();
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        size_ = {0, 0};
        throw InputError(fmt::format(
            "The graphics driver cannot make a picture of {} × {} pixels. Choose a smaller size.", size.x, size.y));
    }
    beginPatch({Vec2(0), size}, background);
}

void RenderTarget::beginPatch(const PageBox& part, const Color& background) {
    ++pictures_;
    lastDrawn_ = part;
    bind();
    glViewport(0, 0, size_.x, size_.y);
    glDepthRange(0, 1);

    const glm::ivec2 bottomLeft(part.low.x, size_.y - part.high.y);
    const glm::ivec2 partSize(part.size());
    setEnabled(GL_SCISSOR_TEST, partSize != size_);
    glScissor(bottomLeft.x, bottomLeft.y, partSize.x, partSize.y);
    glDepthMask(GL_TRUE);
    glClearColor(background.r * background.a, background.g * background.a, background.b * background.a, background.a);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
}

void RenderTarget::finish() const {
    if (samples_ > 1) {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, multisampled_.name());
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, plain_.name());
        glBlitFramebuffer(0, 0, size_.x, size_.y, 0, 0, size_.x, size_.y, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    }
    glDisable(GL_SCISSOR_TEST);
    glFlush(); // The driver can draw it while the rest of the frame is being prepared.
}

Image RenderTarget::read(glm::ivec2 bottomLeft, glm::ivec2 size) const {
    Image image{size.x, size.y, std::vector<std::uint8_t>(size_t{4} * size.x * size.y)};
    glBindFramebuffer(GL_READ_FRAMEBUFFER, plain_.name());
    glReadPixels(bottomLeft.x, bottomLeft.y, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE, image.pixels.data());
    putTopRowFirst(image);
    divideByAlpha(image);
    return image;
}

} // namespace clipspace
