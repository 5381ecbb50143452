#include "figure/chain_reading.h"

#include "base/words.h"
#include "math/number_text.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace clipspace {
namespace {

Leg legOver(const Pipeline& pipeline, const Focus& focus, Arrow first, Arrow last) {
    Leg leg{first, last};
    std::vector<std::string> symbols;
    for (const Arrow arrow : kArrows) {
        if (arrow < first || arrow > last || arrow == Arrow::Divide) continue;
        leg.matrix = pipeline.matrixOf(arrow, focus.object) * leg.matrix;
        symbols.insert(traitsOf(pipeline.convention).rowVectors ? symbols.end() : symbols.begin(),
                       pipeline.symbolOf(arrow));
    }
    const std::array<std::string, 5> titles{"Model  ", "View  ", "Projection  ", "",
                                            symbols == std::vector<std::string>{"viewport"} ? "" : "Viewport  "};
    leg.title = (first == last         ? titles[indexOf(first)]
                 : last == Arrow::View ? "Modelview  "
                                       : "") +
                joined(symbols, " · ");
    if (leg.title == "viewport") leg.title = "Viewport";
    return leg;
}

bool showsExactly(double value, int decimals) {
    return std::abs(value - roundedTo(value, decimals)) <= 1e-12 * std::max(1.0, std::abs(value));
}

} // namespace

std::vector<Leg> legsOf(const Pipeline& pipeline, const Focus& focus, Merge merge) {
    const Trace traced = trace(pipeline, focus.object, focus.point);
    const Arrow mergedUpTo =
        std::array{Arrow::Model, Arrow::View, Arrow::Projection, Arrow::Viewport}[static_cast<size_t>(merge)];
    std::vector<Leg> legs{legOver(pipeline, focus, Arrow::Model, mergedUpTo)};
    for (const Arrow arrow : kArrows) {
        if (arrow > mergedUpTo) legs.push_back(legOver(pipeline, focus, arrow, arrow));
    }
    if (merge == Merge::All)
        legs.push_back(
            legOver(pipeline, focus, Arrow::Divide, Arrow::Divide)); // The viewport is affine, so the divide can wait.

    std::optional<Vec4> point = focus.point;
    for (Leg& leg : legs) {
        leg.divides = leg.first == Arrow::Divide;
        leg.space = merge != Merge::All ? static_cast<Space>(indexOf(leg.last) + 2)
                    : leg.divides       ? std::optional(Space::Window)
                                        : std::nullopt;
        leg.name = leg.space ? kSpaceKeys[indexOf(*leg.space)] : "product";
        leg.components = leg.space >= Space::Ndc ? 3 : 4;
        leg.from = point;
        leg.to = point = leg.space ? traced.in(*leg.space) : leg.matrix * focus.point;
    }
    return legs;
}

Formula formulaOf(const Pipeline& pipeline, const Focus& focus, const Leg& leg) {
    const auto formula =
        leg.first == leg.last ? formulaOf(stepsOf(pipeline.chainOf(leg.first, focus.object))) : std::nullopt;
    return formula.value_or(genericFormula(leg.matrix, "m"));
}

Spelling spellSum(const Leg& leg, int component, int decimals, bool rowVectors) {
    Spelling spelling{{fmt::format("{}.{}", leg.name, "xyzw"[component]), false}};
    if (!leg.from || !leg.to) {
        spelling.emplace_back(" does not exist: w is 0, so the point lies in the plane of the eye", false);
        return spelling;
    }
    bool exact = true;
    const auto number = [&](double value, bool bracketed) {
        exact &= showsExactly(value, decimals);
        const std::string text = fixedText(value, showsExactly(value, 0) ? 0 : decimals);
        return bracketed && text.starts_with('-') ? "(" + text + ")" : text;
    };
    spelling.emplace_back(" = ", false);
    if (leg.divides)
        spelling.emplace_back(number((*leg.from)[component], false) + " / " + number(leg.from->w, true), false);
    for (int i = 0; i < 4 && !leg.divides; ++i) {
        if (i > 0) spelling.emplace_back(" + ", false);
        if (rowVectors) spelling.emplace_back(number((*leg.from)[i], i > 0) + "·", false);
        spelling.emplace_back(number(leg.matrix[i][component], i > 0 || rowVectors), true);
        if (!rowVectors) spelling.emplace_back("·" + number((*leg.from)[i], true), false);
    }
    const std::string result = number((*leg.to)[component], false);
    spelling.emplace_back((exact ? " = " : " ≈ ") + result, false);
    return spelling;
}

std::string spellCell(const Formula& formula, const Mat4& matrix, size_t cell) {
    const double value = matrix[static_cast<int>(cell % 4)][static_cast<int>(cell / 4)];
    const std::string symbols = withSymbols(formula.cells[cell]), filled = withValues(formula.cells[cell], formula),
                      result = shortText(std::abs(value) < 1e-14 ? 0 : value, 6);
    if (symbols == result) return result + ", whatever the fields hold";
    const bool exact = std::abs(parseNumber(result).value_or(0) - value) <= 1e-12 * std::max(1.0, std::abs(value));
    const bool isOneVariable = formula.cells[cell] == "{" + symbols + "}";
    const bool filledExactly = filled == withValues(formula.cells[cell], formula, 12);
    return symbols + (isOneVariable ? "" : (filledExactly ? "  =  " : "  ≈  ") + filled) +
           (exact && (filledExactly || isOneVariable) ? "  =  " : "  ≈  ") + result;
}

std::string floatsInMemory(const Mat4& matrix) {
    std::vector<std::string> floats;
    for (int i = 0; i < 16; ++i) floats.push_back(shortText(matrix[i / 4][i % 4], 9));
    return "{" + joined(floats, ", ") + "}";
}

std::string rowsAsText(const Mat4& matrix) {
    std::vector<std::string> rows;
    for (int row = 0; row < 4; ++row) {
        rows.push_back(fmt::format("[{}, {}, {}, {}]", exactText(matrix[0][row]), exactText(matrix[1][row]),
                                   exactText(matrix[2][row]), exactText(matrix[3][row])));
    }
    return "[" + joined(rows, ",\n ") + "]";
}

} // namespace clipspace
