// One object's pipeline, and one point's way through it, as a document or as a whole program.
#pragma once

#include "scene/view_state.h"

namespace clipspace {

enum class TextFormat { Latex, Glm, Gl, Numpy };
inline constexpr std::array<std::string_view, 4> kTextFormatKeys{"latex", "glm", "gl", "numpy"};

std::string latexDocument(const std::string& title, const Pipeline& pipeline, const Focus& focus);
std::string glmProgram(const std::string& title, const Pipeline& pipeline, const Focus& focus);
std::string glProgram(const std::string& title, const Pipeline& pipeline, const Focus& focus);
std::string numpyProgram(const std::string& title, const Pipeline& pipeline, const Focus& focus);

inline std::string exportText(TextFormat format, const std::string& title, const Pipeline& pipeline,
                              const Focus& focus) {
    switch (format) {
    case TextFormat::Latex: return latexDocument(title, pipeline, focus);
    case TextFormat::Glm: return glmProgram(title, pipeline, focus);
    case TextFormat::Gl: return glProgram(title, pipeline, focus);
    case TextFormat::Numpy: break;
    }
    return numpyProgram(title, pipeline, focus);
}

} // namespace clipspace
