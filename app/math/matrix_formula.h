// A matrix in symbols.
#pragma once

#include "math/formula.h"

#include <array>
#include <string_view>

namespace clipspace {

struct MatrixFormula {
    std::vector<Formula> symbols;  ///< In the order that a reader should be told their values.
    std::array<Formula, 16> cells; ///< Row by row.

    Formula& at(size_t row, size_t column) { return cells[4 * row + column]; }
    const Formula& at(size_t row, size_t column) const { return cells[4 * row + column]; }

    Mat4 value() const;
    /// The same matrix, with this before and after the name of each symbol.
    MatrixFormula renamed(const std::string& prefix, const std::string& suffix) const;
};

/// Where the right one uses a name that the left one has too, all its symbols get a prime.
MatrixFormula operator*(const MatrixFormula& left, const MatrixFormula& right);

/// m_{11} to m_{44}, for a matrix that has no shorter description.
MatrixFormula genericFormula(const Mat4& m, std::string_view letter);

/// a_x, a_y and a_z, for the name "a".
std::array<Formula, 3> componentSymbols(const std::string& name, const Vec3& vector);

} // namespace clipspace
