#include "math/formula_text.h"

#include "math/number_text.h"

namespace clipspace {
namespace {

using Kind = Formula::Kind;

std::string bracketedText(const Formula& formula, const Notation& notation) {
    return "(" + formulaText(formula, notation) + ")";
}

/// For a place where a bare sum, or a bare sign, would be misread.
std::string factorText(const Formula& formula, const Notation& notation) {
    if (formula.kind() == Kind::Sum || formula.kind() == Kind::Negation) return bracketedText(formula, notation);
    return formulaText(formula, notation);
}

std::string sumText(const Formula& sum, const Notation& notation) {
    std::string text;
    for (const Formula& term : sum.operands()) {
        const bool bringsItsOwnSign = term.kind() == Kind::Negation;
        if (!text.empty() && !bringsItsOwnSign) text += "+";
        text += formulaText(term, notation);
    }
    return text;
}

std::string productText(const Formula& product, const Notation& notation) {
    std::string text;
    for (const Formula& factor : product.operands()) {
        if (!text.empty()) text += notation.times;
        text += factorText(factor, notation);
    }
    return text;
}

std::string quotientText(const Formula& quotient, const Notation& notation) {
    const std::string numerator = factorText(quotient.operands()[0], notation);
    const Formula& denominator = quotient.operands()[1];
    if (denominator.kind() == Kind::Product || denominator.kind() == Kind::Quotient) {
        return numerator + "/" + bracketedText(denominator, notation);
    }
    return numerator + "/" + factorText(denominator, notation);
}

} // namespace

std::string formulaText(const Formula& formula, const Notation& notation) {
    switch (formula.kind()) {
    case Kind::Number: return exactText(formula.value());
    case Kind::Symbol: return notation.symbol(formula);
    case Kind::Negation: return std::string(notation.minus) + factorText(formula.operands()[0], notation);
    case Kind::Sum: return sumText(formula, notation);
    case Kind::Product: return productText(formula, notation);
    case Kind::Quotient: return quotientText(formula, notation);
    case Kind::Call: break;
    }
    return notation.function(formula) + bracketedText(formula.operands()[0], notation);
}

std::string formulaWithValues(const Formula& formula, int digits) {
    const auto valueText = [digits](const Formula& symbol) {
        const std::string text = shortText(symbol.value(), digits);
        return symbol.value() < 0 ? "(" + text + ")" : text;
    };
    return formulaText(formula, {.symbol = valueText});
}

} // namespace clipspace
