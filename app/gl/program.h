#pragma once

#include "gl/gl_object.h"
#include "math/matrix.h"

#include <initializer_list>
#include <map>
#include <stdexcept>
#include <string_view>
#include <vector>

namespace clipspace {

/// Holds the compiler's or the linker's own words.
struct ShaderError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

struct ShaderSource {
    GLenum stage;
    std::string_view text;
};

/// A file of shaders/. Its extension gives its stage.
ShaderSource embeddedShader(std::string_view name);

/// The first line of a shader for the current context: OpenGL's, or WebGL's.
const char* glslVersionLine();

class Program {
public:
    /// The sources of one stage are joined in order. With `capturePosition`, transform feedback records gl_Position.
    /// Throws ShaderError.
    explicit Program(const std::vector<ShaderSource>& sources, bool capturePosition = false);

    void use() const { glUseProgram(program_.name()); }

    // These need the program in use. Doubles become floats here, and nowhere earlier.
    void set(const char* name, const Mat4& value) const;
    void set(const char* name, const Mat3& value) const;
    void set(const char* name, const glm::vec4& value) const { glUniform4fv(locationOf(name), 1, &value.x); }
    void set(const char* name, const glm::vec3& value) const { glUniform3fv(locationOf(name), 1, &value.x); }
    void set(const char* name, const glm::vec2& value) const { glUniform2fv(locationOf(name), 1, &value.x); }
    void set(const char* name, double value) const { glUniform1f(locationOf(name), static_cast<float>(value)); }
    void set(const char* name, bool value) const { glUniform1i(locationOf(name), value); }

    /// `name` must be a literal. −1 if the program does not use it.
    GLint locationOf(const char* name) const;

private:
    GlObject<GlKind::Program> program_;
    mutable std::map<const char*, GLint> locations_;
};

/// Compiles on first use, since most pictures need only a few of the programs.
class LazyProgram {
public:
    LazyProgram(std::initializer_list<std::string_view> shaderNames) : names_(shaderNames) {}
    const Program& use();

private:
    std::vector<std::string_view> names_;
    std::optional<Program> program_;
};

} // namespace clipspace
