#include "math/formula.h"

#include "math/number_text.h"

#include <fmt/core.h>

#include <algorithm>

namespace clipspace {
namespace {

constexpr std::string_view kMinus = "−";
constexpr size_t kLongestCell = 160;

/// Calls `replace` on each "{name}". A name may itself hold braces, as "m_{12}" does.
template <typename Replace>
std::string replaceVariables(std::string_view cell, Replace replace) {
    std::string result, name;
    int depth = 0;
    for (const char c : cell) {
        if (c == '{' && depth++ == 0)
            name.clear();
        else if (c == '}' && --depth == 0)
            result += replace(name);
        else
            (depth > 0 ? name : result) += c;
    }
    return result;
}

bool isSum(std::string_view text) {
    int depth = 0;
    for (size_t i = 0; i < text.size(); ++i) {
        depth += (text[i] == '(') - (text[i] == ')');
        if (i > 0 && depth == 0 && (text[i] == '+' || text.substr(i).starts_with(kMinus))) return true;
    }
    return false;
}

/// Adds a·b to a sum, leaving out zeros and ones.
void addProduct(std::string& sum, const std::string& a, const std::string& b) {
    if (a == "0" || b == "0") return;
    bool negative = false;
    std::string term;
    for (std::string factor : {a, b}) {
        if (isSum(factor)) {
            if (a != "1" && b != "1") factor = "(" + factor + ")";
        } else if (factor.starts_with(kMinus)) {
            negative = !negative;
            factor.erase(0, kMinus.size());
        }
        if (factor != "1") term += (term.empty() ? "" : "·") + factor;
    }
    if (negative)
        sum += kMinus;
    else if (!sum.empty() && !term.starts_with(kMinus))
        sum += "+";
    sum += term.empty() ? "1" : term;
}

auto findVariable(const Formula& formula, const std::string& name) {
    return std::find_if(formula.variables.begin(), formula.variables.end(),
                        [&](const auto& v) { return v.first == name; });
}

Formula multiplied(const Formula& left, Formula right) {
    std::string primes;
    const auto clashes = [&](const auto& v) { return findVariable(left, v.first + primes) != left.variables.end(); };
    while (std::any_of(right.variables.begin(), right.variables.end(), clashes)) primes += "′";
    for (auto& cell : right.cells)
        cell = replaceVariables(cell, [&](const auto& name) { return "{" + name + primes + "}"; });

    Formula product{{}, left.variables};
    for (const auto& variable : right.variables)
        product.variables.emplace_back(variable.first + primes, variable.second);
    for (size_t cell = 0; cell < 16; ++cell) {
        std::string& sum = product.cells[cell];
        for (size_t k = 0; k < 4; ++k) addProduct(sum, left.cells[cell / 4 * 4 + k], right.cells[k * 4 + cell % 4]);
        if (sum.empty()) sum = "0";
    }
    return product;
}

} // namespace

Formula makeFormula(const Step& step, std::string_view cells) {
    Formula formula;
    size_t cell = 0;
    for (const char c : cells) {
        if (c == '|')
            ++cell;
        else if (c != ' ')
            formula.cells.at(cell) += c;
    }
    for (size_t i = 0; i < step.values.size(); ++i)
        formula.variables.emplace_back(step.kind->fields[i].symbol, step.values[i]);
    return formula;
}

Formula formulaOf(const Step& step) {
    // An inverse is written with its own values (−t, 1/s), so its symbols get a tilde to tell them from the fields.
    const Step plain = withoutInverse(step);
    Formula formula = plain.kind->formula(plain);
    if (step.inverse) {
        for (auto& cell : formula.cells)
            cell = replaceVariables(cell, [](const auto& name) { return "{~" + name + "}"; });
        for (auto& variable : formula.variables) variable.first.insert(0, "~");
    }
    return formula;
}

std::optional<Formula> formulaOf(std::span<const Step> steps) {
    if (steps.empty()) return genericFormula(kIdentity, "m");
    Formula product = formulaOf(steps.front());
    for (const Step& step : steps.subspan(1)) {
        product = multiplied(product, formulaOf(step));
        const auto tooLong = [](const std::string& cell) { return cell.size() > kLongestCell; };
        if (std::any_of(product.cells.begin(), product.cells.end(), tooLong)) return std::nullopt;
    }
    return product;
}

Formula genericFormula(const Mat4& m, std::string_view letter) {
    Formula formula;
    for (int cell = 0; cell < 16; ++cell) {
        const double value = m[cell % 4][cell / 4];
        const std::string name = fmt::format("{}_{{{}{}}}", letter, cell / 4 + 1, cell % 4 + 1);
        const bool plain = value == 0 || value == 1;
        formula.cells[static_cast<size_t>(cell)] = plain ? shortText(value) : "{" + name + "}";
        if (!plain) formula.variables.emplace_back(name, value);
    }
    return formula;
}

std::string withSymbols(std::string_view cell) {
    return replaceVariables(cell, [](const std::string& name) { return name; });
}

std::string withValues(std::string_view cell, const Formula& formula, int digits) {
    return replaceVariables(cell, [&](const std::string& name) {
        const auto variable = findVariable(formula, name);
        if (variable == formula.variables.end()) return name;
        const std::string text = shortText(variable->second, digits);
        return variable->second < 0 ? "(" + text + ")" : text;
    });
}

} // namespace clipspace
