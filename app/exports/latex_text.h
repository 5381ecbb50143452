// Text and symbols as LaTeX that plain pdflatex takes, with amsmath.
#pragma once

#include <string>
#include <string_view>

namespace clipspace {

/// Stays text, whatever it holds. A letter that pdflatex lacks is shown by its Unicode number.
std::string latexText(std::string_view text);

/// Markup, for maths mode.
std::string latexMath(std::string_view markup);

} // namespace clipspace
