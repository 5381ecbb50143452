#pragma once

// Text, symbols and matrices as LaTeX that plain pdflatex takes, with amsmath.

#include "math/step.h"

namespace clipspace {

/// Stays text, whatever it holds. A letter that pdflatex lacks is shown by its Unicode number.
std::string latexText(std::string_view text);

/// Markup, for maths mode.
std::string latexMath(std::string_view markup);

/// With up to this many decimals.
std::string latexNumber(double value, int decimals);

std::string latexMatrix(const Mat4& matrix, int decimals, bool transposed);
std::string latexMatrix(const Formula& formula, bool transposed);
std::string latexVector(const Vec4& vector, int components, int decimals, bool asRow);

} // namespace clipspace
