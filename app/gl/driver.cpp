#include "gl/driver.h"

#include "base/lists.h"
#include "base/words.h"

#include <glad/gl.h>

#include <array>

namespace clipspace {
namespace {

std::string_view driversText(GLenum name) {
    return reinterpret_cast<const char*>(glGetString(name));
}

/// A browser gives its own name in place of the renderer's, unless it is asked through an extension.
std::string_view renderersName() {
    constexpr GLenum kUnmaskedRenderer = 0x9246;
    const bool isMasked = isWebGl() && holdsText(driversText(GL_EXTENSIONS), "WEBGL_debug_renderer_info");
    return driversText(isMasked ? kUnmaskedRenderer : GL_RENDERER);
}

} // namespace

bool isWebGl() {
    return driversText(GL_VERSION).starts_with("OpenGL ES");
}

bool rendersInSoftware() {
    const std::array known{"llvmpipe", "softpipe", "SwiftShader", "Basic Render", "Software"};
    return anyOf(known, [](const char* word) { return holdsText(renderersName(), word); });
}

bool isLlvmpipe() {
    return !isWebGl() && holdsText(driversText(GL_RENDERER), "llvmpipe");
}

} // namespace clipspace
