#include "scene/expression.h"

#include "base/lists.h"
#include "base/words.h"
#include "math/matrix.h"

#include <muParser.h>

#include <cmath>
#include <numbers>

namespace clipspace {
namespace {

using Unary = double (*)(double);
using Binary = double (*)(double, double);

// muparser's own functions take radians, so it gets these instead.
const std::pair<const char*, Unary> kUnary[] = {
    {"sin", sinDegrees},
    {"cos", cosDegrees},
    {"tan", tanDegrees},
    {"asin", [](double x) { return glm::degrees(std::asin(x)); }},
    {"acos", [](double x) { return glm::degrees(std::acos(x)); }},
    {"atan", [](double x) { return glm::degrees(std::atan(x)); }},
    {"sqrt", [](double x) { return std::sqrt(x); }},
    {"abs", [](double x) { return std::abs(x); }},
    {"exp", [](double x) { return std::exp(x); }},
    {"ln", [](double x) { return std::log(x); }},
    {"floor", [](double x) { return std::floor(x); }},
    {"ceil", [](double x) { return std::ceil(x); }},
    {"round", [](double x) { return std::round(x); }},
};

const std::pair<const char*, Binary> kBinary[] = {
    {"atan2", [](double y, double x) { return glm::degrees(std::atan2(y, x)); }},
    {"mod", [](double x, double y) { return x - y * std::floor(x / y); }},
};

/// The largest for a Sign of 1, and the smallest for −1. Unlike muparser's own, it does not hide a NaN.
template <int Sign>
double extreme(const double* values, int count) {
    double best = values[0];
    for (int i = 1; i < count; ++i) {
        if (std::isnan(values[i]) || Sign * values[i] > Sign * best) best = values[i];
    }
    return best;
}

std::vector<std::string> builtInNames() {
    std::vector<std::string> names{"pi", "min", "max"};
    for (const auto& function : kUnary) names.emplace_back(function.first);
    for (const auto& function : kBinary) names.emplace_back(function.first);
    return names;
}

bool startsName(char c) {
    return isLetter(c) || c == '_';
}

bool continuesName(char c) {
    return startsName(c) || isDigit(c);
}

/// The names, as views into the text. The e of 1e3 is no name.
std::vector<std::string_view> nameViews(std::string_view text) {
    std::vector<std::string_view> names;
    for (size_t i = 0; i < text.size(); ++i) {
        const size_t start = i;
        while (i < text.size() && (continuesName(text[i]) || text[i] == '.')) ++i;
        if (i > start && startsName(text[start])) names.push_back(text.substr(start, i - start));
    }
    return names;
}

/// Catches what muparser would accept with a surprising meaning.
std::string syntaxError(std::string_view text) {
    constexpr std::string_view kAllowedSigns = " \t.,+-*/^()";
    if (trimmed(text).empty()) return "It is empty. Type a number.";
    int depth = 0;
    for (const char c : text) {
        if (c == '(') ++depth;
        if (c == ')') --depth;
        if (c == ',' && depth == 0) {
            return "A comma only separates a function's arguments. Write decimals with a point, as in 1.5.";
        }
        if (c == '=') return "An expression cannot assign. Leave out the \"=\".";
        if (!continuesName(c) && !isOneOf(c, kAllowedSigns)) {
            return "Use only numbers, names, + - * / ^ and round brackets.";
        }
    }
    return depth == 0 ? "" : "Its brackets do not pair up.";
}

/// muparser refuses "sin (x)".
std::string withoutSpacesBeforeBrackets(std::string_view text) {
    std::string tight;
    for (const char c : text) {
        while (c == '(' && tight.ends_with(' ')) tight.pop_back();
        tight += c == '\t' ? ' ' : c;
    }
    return tight;
}

} // namespace

Evaluator::Evaluator(std::map<std::string, double> variables) : variables_(std::move(variables)) {}

Evaluator::~Evaluator() = default;

const Evaluation& Evaluator::evaluate(const std::string& expression) {
    auto entry = known_.find(expression);
    if (entry == known_.end()) entry = known_.emplace(expression, compute(expression)).first;
    return entry->second;
}

std::string Evaluator::unknownNameError(const std::string& expression) const {
    std::vector<std::string> known = builtInNames();
    for (const std::string& name : namesIn(expression)) {
        if (variables_.contains(name) || contains(known, name)) continue;
        for (const auto& variable : variables_) known.insert(known.begin(), variable.first);
        const std::string guess = didYouMean(name, known);
        return "There is no parameter or function " + inQuotes(name) + "." +
               (guess.empty() ? " Add it as a parameter." : guess);
    }
    return "";
}

mu::Parser& Evaluator::parser() {
    if (parser_) return *parser_;
    parser_ = std::make_unique<mu::Parser>();
    parser_->EnableOptimizer(false); // It would regroup the arithmetic, and so round differently.
    parser_->ClearFun();
    parser_->ClearConst();
    parser_->DefineConst("pi", std::numbers::pi);
    for (const auto& [name, function] : kUnary) parser_->DefineFun(name, function);
    for (const auto& [name, function] : kBinary) parser_->DefineFun(name, function);
    parser_->DefineFun("min", extreme<-1>);
    parser_->DefineFun("max", extreme<1>);
    return *parser_;
}

Evaluation Evaluator::compute(const std::string& expression) {
    constexpr size_t kLongestExpression = 4000;
    if (const auto variable = variables_.find(expression); variable != variables_.end()) return {variable->second};

    const auto unreadable = [&](const std::string& why) {
        return Evaluation{.error = "Cannot read " + inQuotes(expression) + ". " + why, .unreadable = true};
    };
    if (expression.size() > kLongestExpression) return unreadable("It is longer than 4,000 characters.");
    if (const std::string why = syntaxError(expression); !why.empty()) return unreadable(why);
    if (const std::string why = unknownNameError(expression); !why.empty()) return unreadable(why);

    double value = 0;
    try {
        for (const std::string& name : namesIn(expression)) {
            if (variables_.contains(name)) parser().DefineVar(name, &variables_[name]);
        }
        parser().SetExpr(withoutSpacesBeforeBrackets(expression));
        value = parser().Eval();
    } catch (const mu::ParserError& error) {
        const std::string& why = error.GetMsg();
        return unreadable(why.ends_with('.') ? why : why + ".");
    }
    if (parser().GetNumResults() != 1) return unreadable("A comma only separates a function's arguments.");
    if (std::abs(value) <= kLargestNumber) return {value};

    const std::string what = std::isfinite(value) ? " is larger than 1e30." : " has no finite value here.";
    return {.error = inQuotes(expression) + what + " Look for a division by zero or the root of a negative number."};
}

std::vector<std::string> namesIn(std::string_view expression) {
    const auto names = nameViews(expression);
    return {names.begin(), names.end()};
}

bool usesName(std::string_view expression, std::string_view name) {
    const bool mayUseIt = expression.find(name) != std::string_view::npos; // Far quicker, and usually enough.
    return mayUseIt && contains(nameViews(expression), name);
}

std::string withNameReplaced(std::string_view expression, std::string_view from, std::string_view to) {
    std::string result;
    const char* copiedUpTo = expression.data();
    for (const std::string_view name : nameViews(expression)) {
        if (name != from) continue;
        result.append(copiedUpTo, name.data()).append(to);
        copiedUpTo = name.data() + name.size();
    }
    return result.append(copiedUpTo, expression.data() + expression.size());
}

std::string parameterNameError(std::string_view name) {
    constexpr size_t kLongestName = 64;
    const bool isName = !name.empty() && startsName(name[0]) && std::all_of(name.begin(), name.end(), continuesName);
    if (!isName || name.size() > kLongestName) {
        return inQuotes(name) +
               " cannot name a parameter. Use up to 64 of a to z, digits and _, and start with a letter.";
    }
    if (name == "time" || name == "auto" || contains(builtInNames(), name)) {
        return inQuotes(name) + " already has a meaning in expressions. Choose another name.";
    }
    return "";
}

} // namespace clipspace
