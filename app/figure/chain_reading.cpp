#include "figure/chain_reading.h"

#include "base/words.h"
#include "math/formula_text.h"
#include "math/number_text.h"
#include "scene/trace.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

std::string titleOver(Arrow first, Arrow last, const std::string& product) {
    if (first != last) return last == Arrow::View ? "Modelview  " + product : product;
    switch (first) {
    case Arrow::Model: return "Model  " + product;
    case Arrow::View: return "View  " + product;
    case Arrow::Projection: return "Projection  " + product;
    case Arrow::Viewport: return product == "viewport" ? "Viewport" : "Viewport  " + product;
    case Arrow::Divide: break;
    }
    return "";
}

Leg legOver(const Pipeline& pipeline, const Focus& focus, Arrow first, Arrow last) {
    Leg leg{.first = first, .last = last, .divides = first == Arrow::Divide, .space = spaceAfter(last)};
    std::vector<std::string> symbols;
    for (const Arrow arrow : kArrows) {
        if (arrow < first || arrow > last || arrow == Arrow::Divide) continue;
        leg.matrix = pipeline.matrixOf(arrow, focus.object) * leg.matrix;
        symbols.push_back(pipeline.symbolOf(arrow));
    }
    if (!traitsOf(pipeline.convention).rowVectors) std::reverse(symbols.begin(), symbols.end());
    leg.title = titleOver(first, last, joined(symbols, " · "));
    return leg;
}

Arrow lastArrowMerged(Merge merge) {
    switch (merge) {
    case Merge::None: return Arrow::Model;
    case Merge::ModelView: return Arrow::View;
    case Merge::ModelViewProjection: return Arrow::Projection;
    case Merge::All: break;
    }
    return Arrow::Viewport;
}

/// Writes the numbers of a sum, and remembers whether any had to be rounded.
class SumNumbers {
public:
    explicit SumNumbers(int decimals) : decimals_(decimals) {}

    std::string plain(double value) {
        if (!showsExactly(value, decimals_)) allExact_ = false;
        return fixedText(value, showsExactly(value, 0) ? 0 : decimals_);
    }

    /// For a place after a sign, where a negative number needs brackets.
    std::string afterSign(double value) {
        const std::string text = plain(value);
        return text.starts_with('-') ? "(" + text + ")" : text;
    }

    bool allExact() const { return allExact_; }

private:
    int decimals_;
    bool allExact_ = true;
};

void spellTerms(Spelling& spelling, SumNumbers& numbers, const Leg& leg, int component, bool rowVectors) {
    for (int i = 0; i < 4; ++i) {
        const double cell = leg.matrix[i][component];
        const double coordinate = (*leg.from)[i];
        const auto leading = [&](double value) { return i == 0 ? numbers.plain(value) : numbers.afterSign(value); };
        if (i > 0) spelling.push_back({" + "});
        if (rowVectors) {
            spelling.push_back({leading(coordinate) + "·"});
            spelling.push_back({.text = numbers.afterSign(cell), .isFromMatrix = true});
        } else {
            spelling.push_back({.text = leading(cell), .isFromMatrix = true});
            spelling.push_back({"·" + numbers.afterSign(coordinate)});
        }
    }
}

std::string equalsSign(bool exact) {
    return exact ? "  =  " : "  ≈  ";
}

} // namespace

std::vector<Leg> legsOf(const Pipeline& pipeline, const Focus& focus, Merge merge) {
    std::vector<Leg> legs{legOver(pipeline, focus, Arrow::Model, lastArrowMerged(merge))};
    for (const Arrow arrow : kArrows) {
        if (arrow > lastArrowMerged(merge)) legs.push_back(legOver(pipeline, focus, arrow, arrow));
    }
    if (merge == Merge::All) { // The viewport is affine, so the divide can wait until after it.
        legs.front().space.reset();
        legs.push_back(legOver(pipeline, focus, Arrow::Divide, Arrow::Divide));
        legs.back().space = Space::Window;
    }

    const Trace traced = trace(pipeline, focus.object, focus.point);
    std::optional<Vec4> point = focus.point;
    for (Leg& leg : legs) {
        leg.name = leg.space ? kSpaceKeys[indexOf(*leg.space)] : "product";
        leg.components = leg.space ? coordinatesIn(*leg.space) : 4;
        leg.from = point;
        leg.to = leg.space ? traced.in(*leg.space) : leg.matrix * focus.point;
        point = leg.to;
    }
    return legs;
}

MatrixFormula formulaOf(const Pipeline& pipeline, const Focus& focus, const Leg& leg) {
    if (leg.first == leg.last) {
        if (auto formula = formulaOf(stepsOf(pipeline.chainOf(leg.first, focus.object)))) return *formula;
    }
    return genericFormula(leg.matrix, "m");
}

Spelling spellSum(const Leg& leg, int component, int decimals, bool rowVectors) {
    Spelling spelling{{leg.name + "." + axisName(component)}};
    if (!leg.from || !leg.to) {
        spelling.push_back({" does not exist: w is 0, so the point lies in the plane of the eye"});
        return spelling;
    }

    SumNumbers numbers(decimals);
    spelling.push_back({" = "});
    if (leg.divides) {
        spelling.push_back({numbers.plain((*leg.from)[component]) + " / " + numbers.afterSign(leg.from->w)});
    } else {
        spellTerms(spelling, numbers, leg, component, rowVectors);
    }
    const std::string result = numbers.plain((*leg.to)[component]);
    spelling.push_back({(numbers.allExact() ? " = " : " ≈ ") + result});
    return spelling;
}

std::string spellCell(const Formula& formula, double value) {
    const std::string result = shortText(std::abs(value) < 1e-14 ? 0 : value, 6);
    const bool isConstant = formula.isNumber(value) || (-formula).isNumber(-value);
    if (isConstant) return result + ", whatever the fields hold";

    const bool resultIsExact =
        std::abs(parseNumber(result).value_or(0) - value) <= 1e-12 * std::max(1.0, std::abs(value));
    if (formula.kind() == Formula::Kind::Symbol) return formula.name() + equalsSign(resultIsExact) + result;

    const std::string filled = formulaWithValues(formula);
    const bool filledIsExact = filled == formulaWithValues(formula, 12);
    return formulaText(formula) + equalsSign(filledIsExact) + filled + equalsSign(resultIsExact && filledIsExact) +
           result;
}

std::string floatsInMemory(const Mat4& matrix) {
    constexpr int kDigitsOfAFloat = 9;
    std::vector<std::string> floats;
    for (int column = 0; column < 4; ++column) {
        for (int row = 0; row < 4; ++row) floats.push_back(shortText(matrix[column][row], kDigitsOfAFloat));
    }
    return "{" + joined(floats, ", ") + "}";
}

std::string rowsAsText(const Mat4& matrix) {
    std::vector<std::string> rows;
    for (int i = 0; i < 4; ++i) {
        const Vec4 row = rowOf(matrix, i);
        rows.push_back(
            fmt::format("[{}, {}, {}, {}]", exactText(row.x), exactText(row.y), exactText(row.z), exactText(row.w)));
    }
    return "[" + joined(rows, ",\n ") + "]";
}

} // namespace clipspace
