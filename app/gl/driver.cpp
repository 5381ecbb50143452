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

} // namespace

bool isWebGl() {
    return driversText(GL_VERSION).starts_with("OpenGL ES");
}

bool rendersInSoftware() {
    const std::array known{"llvmpipe", "softpipe", "SwiftShader", "Basic Render", "Software"};
    return anyOf(known, [](const char* word) { return holdsText(driversText(GL_RENDERER), word); });
}

bool isLlvmpipe() {
    return !isWebGl() && holdsText(driversText(GL_RENDERER), "llvmpipe");
}

} // namespace clipspace
