#include "exports/latex_maths.h"

#include "base/words.h"
#include "exports/latex_text.h"
#include "math/formula_text.h"
#include "math/number_text.h"

#include <fmt/format.h>

#include <cmath>

namespace clipspace {
namespace {

using LatexRows = std::vector<std::vector<std::string>>;

std::string latexOnOneLine(const Formula& formula) {
    const auto nameOf = [](const Formula& part) { return latexMath(part.name()); };
    return formulaText(formula, {.minus = "-", .times = "\\cdot ", .symbol = nameOf, .function = nameOf});
}

std::string bmatrix(const LatexRows& rows) {
    std::vector<std::string> lines;
    for (const std::vector<std::string>& row : rows) lines.push_back("  " + joined(row, " & "));
    return "\\begin{bmatrix}\n" + joined(lines, " \\\\\n") + "\n\\end{bmatrix}";
}

std::string squareBmatrix(const std::array<std::string, 16>& cells, bool transposed) {
    LatexRows rows(4);
    for (size_t cell = 0; cell < 16; ++cell) rows[transposed ? cell % 4 : cell / 4].push_back(cells[cell]);
    return bmatrix(rows);
}

} // namespace

std::string latexNumber(double value, int decimals) {
    const bool wouldPassForZero = std::abs(value) > 1e-13 && roundedTo(value, decimals) == 0;
    if (wouldPassForZero || std::abs(value) >= 1e9) {
        const auto digitsAndPower = split(fmt::format("{:.{}e}", value, decimals - 1), 'e');
        return fmt::format("{} \\times 10^{{{}}}", digitsAndPower[0], std::stoi(digitsAndPower[1]));
    }
    std::string text = fmt::format("{:.{}f}", roundedTo(value, decimals), decimals);
    while (text.ends_with('0')) text.pop_back();
    if (text.ends_with('.')) text.pop_back();
    return text;
}

std::string latexFormula(const Formula& formula) {
    const bool isNegative = formula.kind() == Formula::Kind::Negation;
    const Formula size = isNegative ? -formula : formula;
    if (size.kind() != Formula::Kind::Quotient) return latexOnOneLine(formula);
    return fmt::format("{}\\frac{{{}}}{{{}}}", isNegative ? "-" : "", latexOnOneLine(size.operands()[0]),
                       latexOnOneLine(size.operands()[1]));
}

std::string latexMatrix(const Mat4& matrix, int decimals, bool transposed) {
    std::array<std::string, 16> cells;
    for (size_t cell = 0; cell < 16; ++cell) cells[cell] = latexNumber(cellOf(matrix, cell), decimals);
    return squareBmatrix(cells, transposed);
}

std::string latexMatrix(const MatrixFormula& formula, bool transposed) {
    std::array<std::string, 16> cells;
    for (size_t cell = 0; cell < 16; ++cell) cells[cell] = latexFormula(formula.cells[cell]);
    return squareBmatrix(cells, transposed);
}

std::string latexVector(const Vec4& vector, int decimals, bool asRow) {
    LatexRows rows(asRow ? 1 : 4);
    for (int i = 0; i < 4; ++i) rows[asRow ? 0 : i].push_back(latexNumber(vector[i], decimals));
    return bmatrix(rows);
}

} // namespace clipspace
