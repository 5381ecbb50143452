#include "math/matrix_formula.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

bool shareAName(const MatrixFormula& a, const MatrixFormula& b) {
    for (const Formula& one : a.symbols) {
        for (const Formula& other : b.symbols) {
            if (one.name() == other.name()) return true;
        }
    }
    return false;
}

} // namespace

Mat4 MatrixFormula::value() const {
    Mat4 m;
    for (size_t cell = 0; cell < 16; ++cell) cellOf(m, cell) = cells[cell].value();
    return m;
}

MatrixFormula MatrixFormula::renamed(const std::string& prefix, const std::string& suffix) const {
    const auto rename = [&](const Formula& symbol) {
        return Formula::symbol(prefix + symbol.name() + suffix, symbol.value());
    };
    MatrixFormula result = *this;
    for (Formula& symbol : result.symbols) symbol = rename(symbol);
    for (Formula& cell : result.cells) cell = cell.withSymbols(rename);
    return result;
}

MatrixFormula operator*(const MatrixFormula& left, const MatrixFormula& right) {
    if (shareAName(left, right)) return left * right.renamed("", "′");

    MatrixFormula product{.symbols = left.symbols};
    product.symbols.insert(product.symbols.end(), right.symbols.begin(), right.symbols.end());
    for (size_t row = 0; row < 4; ++row) {
        for (size_t column = 0; column < 4; ++column) {
            Formula& sum = product.at(row, column);
            for (size_t k = 0; k < 4; ++k) sum = sum + left.at(row, k) * right.at(k, column);
        }
    }
    return product;
}

MatrixFormula genericFormula(const Mat4& m, std::string_view letter) {
    MatrixFormula formula;
    for (size_t cell = 0; cell < 16; ++cell) {
        const double value = cellOf(m, cell);
        if (value == 0 || value == 1) {
            formula.cells[cell] = value;
            continue;
        }
        formula.cells[cell] = Formula::symbol(fmt::format("{}_{{{}{}}}", letter, cell / 4 + 1, cell % 4 + 1), value);
        formula.symbols.push_back(formula.cells[cell]);
    }
    return formula;
}

std::array<Formula, 3> componentSymbols(const std::string& name, const Vec3& vector) {
    return {Formula::symbol(name + "_x", vector.x), Formula::symbol(name + "_y", vector.y),
            Formula::symbol(name + "_z", vector.z)};
}

} // namespace clipspace
