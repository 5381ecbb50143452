#include "gl/program.h"

#include "base/embedded.h"
#include "gl/driver.h"

namespace clipspace {
namespace {

/// WebGL takes one source for each stage, and its own first lines. Otherwise a lone source is left exactly as it is.
std::map<GLenum, std::string> joinedByStage(const std::vector<ShaderSource>& sources) {
    std::map<GLenum, std::string> texts;
    for (const ShaderSource& source : sources) {
        std::string& text = texts[source.stage];
        if (text.empty() && isWebGl()) {
            text = glslVersionLine() + std::string("\nprecision highp float;\nprecision highp int;\n");
        }
        text += text.empty() ? source.text : source.text.substr(source.text.find('\n'));
    }
    return texts;
}

std::string logOf(GLuint object, PFNGLGETSHADERINFOLOGPROC getLog) {
    std::string log(8192, '\0');
    GLsizei length = 0;
    getLog(object, static_cast<GLsizei>(log.size()), &length, log.data());
    log.resize(static_cast<size_t>(length));
    return log;
}

} // namespace

ShaderSource embeddedShader(std::string_view name) {
    ShaderSource source{GL_FRAGMENT_SHADER, embeddedAsset("shaders/" + std::string(name))};
    if (name.ends_with(".vert")) source.stage = GL_VERTEX_SHADER;
    if (name.ends_with(".geom")) source.stage = GL_GEOMETRY_SHADER;
    return source;
}

const char* glslVersionLine() {
    return isWebGl() ? "#version 300 es" : "#version 330 core";
}

Program::Program(const std::vector<ShaderSource>& sources, bool capturePosition) {
    GLint succeeded = 0;
    for (const auto& [stage, source] : joinedByStage(sources)) {
        const GLuint shader = glCreateShader(stage);
        const char* text = source.c_str();
        glShaderSource(shader, 1, &text, nullptr);
        glCompileShader(shader);
        glAttachShader(program_.name(), shader);
        glGetShaderiv(shader, GL_COMPILE_STATUS, &succeeded);
        const std::string log = succeeded ? "" : logOf(shader, glGetShaderInfoLog);
        glDeleteShader(shader); // It now lives as long as the program does.
        if (!succeeded) throw ShaderError(log);
    }
    const char* captured = "gl_Position";
    if (capturePosition) glTransformFeedbackVaryings(program_.name(), 1, &captured, GL_INTERLEAVED_ATTRIBS);
    glLinkProgram(program_.name());
    glGetProgramiv(program_.name(), GL_LINK_STATUS, &succeeded);
    if (!succeeded) throw ShaderError(logOf(program_.name(), glGetProgramInfoLog));
}

GLint Program::locationOf(const char* name) const {
    const auto [entry, isNew] = locations_.try_emplace(name);
    if (isNew) entry->second = glGetUniformLocation(program_.name(), name);
    return entry->second;
}

void Program::set(const char* name, const Mat4& value) const {
    const glm::mat4 floats(value);
    glUniformMatrix4fv(locationOf(name), 1, GL_FALSE, &floats[0].x);
}

void Program::set(const char* name, const Mat3& value) const {
    const glm::mat3 floats(value);
    glUniformMatrix3fv(locationOf(name), 1, GL_FALSE, &floats[0].x);
}

const Program& LazyProgram::use() {
    if (!program_) {
        std::vector<ShaderSource> sources;
        for (const std::string_view name : names_) sources.push_back(embeddedShader(name));
        program_.emplace(sources);
    }
    program_->use();
    return *program_;
}

} // namespace clipspace
