#include "gl/gl_errors.h"

#include "base/input_error.h"

#include <glad/gl.h>

#include <fmt/format.h>

namespace clipspace {

void checkGlErrors() {
    const GLenum error = glGetError();
    if (error == GL_OUT_OF_MEMORY) {
        throw InputError(
            "The graphics driver ran out of memory. Try a smaller size, fewer samples or a smaller model.");
    }
    if (error != GL_NO_ERROR) throw std::runtime_error(fmt::format("OpenGL error 0x{:04X}", error));
}

} // namespace clipspace
