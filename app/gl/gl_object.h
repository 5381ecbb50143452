// Each OpenGL object has one move-only owner. A context must be current for as long as any of them lives.
#pragma once

#include <glad/gl.h>

#include <cstddef>
#include <utility>

namespace clipspace {

enum class GlKind { Buffer, VertexArray, Texture, Renderbuffer, Framebuffer, Program };

template <GlKind Kind>
class GlObject {
public:
    GlObject() {
        if constexpr (Kind == GlKind::Buffer) glGenBuffers(1, &name_);
        if constexpr (Kind == GlKind::VertexArray) glGenVertexArrays(1, &name_);
        if constexpr (Kind == GlKind::Texture) glGenTextures(1, &name_);
        if constexpr (Kind == GlKind::Renderbuffer) glGenRenderbuffers(1, &name_);
        if constexpr (Kind == GlKind::Framebuffer) glGenFramebuffers(1, &name_);
        if constexpr (Kind == GlKind::Program) name_ = glCreateProgram();
    }
    ~GlObject() {
        if constexpr (Kind == GlKind::Buffer) glDeleteBuffers(1, &name_);
        if constexpr (Kind == GlKind::VertexArray) glDeleteVertexArrays(1, &name_);
        if constexpr (Kind == GlKind::Texture) glDeleteTextures(1, &name_);
        if constexpr (Kind == GlKind::Renderbuffer) glDeleteRenderbuffers(1, &name_);
        if constexpr (Kind == GlKind::Framebuffer) glDeleteFramebuffers(1, &name_);
        if constexpr (Kind == GlKind::Program) glDeleteProgram(name_);
    }
    GlObject(GlObject&& other) noexcept : name_(std::exchange(other.name_, 0)) {}
    GlObject& operator=(GlObject&& other) noexcept {
        std::swap(name_, other.name_);
        return *this;
    }
    GLuint name() const { return name_; }

private:
    GLuint name_ = 0;
};

using Buffer = GlObject<GlKind::Buffer>;
using VertexArray = GlObject<GlKind::VertexArray>;
using Texture = GlObject<GlKind::Texture>;
using Renderbuffer = GlObject<GlKind::Renderbuffer>;
using Framebuffer = GlObject<GlKind::Framebuffer>;

inline void setEnabled(GLenum capability, bool enabled) {
    if (enabled) {
        glEnable(capability);
    } else {
        glDisable(capability);
    }
}

/// OpenGL takes an offset into a buffer where it once took a pointer.
inline const void* bufferOffset(std::size_t bytes) {
    return reinterpret_cast<const void*>(bytes);
}

} // namespace clipspace
