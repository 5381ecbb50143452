// Matrices in symbols.
#pragma once

#include "math/step.h"

namespace clipspace {

/// Sixteen cells separated by '|', over the step's fields.
Formula makeFormula(const Step& step, std::string_view cells);

Formula formulaOf(const Step& step);

/// The product in symbols. A symbol that a later step uses again gets a prime. Empty if it would be too long to read.
std::optional<Formula> formulaOf(std::span<const Step> steps);

/// m_{11} to m_{44}, for a matrix that has no shorter description.
Formula genericFormula(const Mat4& m, std::string_view letter);

std::string withSymbols(std::string_view cell);
std::string withValues(std::string_view cell, const Formula& formula, int digits = 4);

} // namespace clipspace
