// Numbers, formulas and matrices as LaTeX, for maths mode.
#pragma once

#include "math/matrix_formula.h"

namespace clipspace {

/// With up to this many decimals.
std::string latexNumber(double value, int decimals);

/// A quotient becomes a fraction, unless it is only part of the formula.
std::string latexFormula(const Formula& formula);

std::string latexMatrix(const Mat4& matrix, int decimals, bool transposed);
std::string latexMatrix(const MatrixFormula& formula, bool transposed);
std::string latexVector(const Vec4& vector, int decimals, bool asRow);

} // namespace clipspace
