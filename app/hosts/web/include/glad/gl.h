// Stands in for glad in the web page, where nothing needs loading: OpenGL ES 3 is WebGL 2.
#pragma once

#include <GLES3/gl3.h>

#define GL_GEOMETRY_SHADER 0x8DD9 // Only a student's shader is given one, and a page runs no lab.

inline void glDepthRange(double zNear, double zFar) {
    glDepthRangef(static_cast<float>(zNear), static_cast<float>(zFar));
}

// WebGL 2 has this, though OpenGL ES does not.
extern "C" void glGetBufferSubData(GLenum target, GLintptr offset, GLsizeiptr size, void* data);
