#include "scene/expression.h"

#include "base/words.h"
#include "math/matrix.h"

#include <muParser.h>

#include <algorithm>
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

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}
bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

/// The offset and length of each name. The e of 1e3 is no name.
std::vector<std::pair<size_t, size_t>> nameSpans(std::string_view text) {
    std::vector<std::pair<size_t, size_t>> spans;
    for (size_t i = 0; i < text.size(); ++i) {
        const size_t start = i;
        while (i < text.size() && (isLetter(text[i]) || isDigit(text[i]) || text[i] == '.')) ++i;
        if (i > start && isLetter(text[start])) spans.emplace_back(start, i - start);
    }
    return spans;
}

/// Catches what muparser would accept with a surprising meaning, and spaces that it would not accept.
std::string syntaxError(std::string& text) {
    if (trimmed(text).empty()) return "It is empty. Type a number.";
    int depth = 0;
    for (const char c : text) {
        depth += (c == '(') - (c == ')');
        if (c == ',' && depth == 0)
            return "A comma only separates a function's arguments. Write decimals with a point, as in 1.5.";
        if (c == '=') return "An expression cannot assign. Leave out the \"=\".";
        if (!isLetter(c) && !isDigit(c) && std::string_view(" \t.,+-*/^()").find(c) == std::string_view::npos) {
            return "Use only numbers, names, + - * / ^ and round brackets.";
        }
    }
    if (depth != 0) return "Its brackets do not pair up.";
    std::replace(text.begin(), text.end(), '\t', ' ');
    for (size_t gap = text.find(" ("); gap != std::string::npos; gap = text.find(" (", gap > 0 ? gap - 1 : 0))
        text.erase(gap, 1);
    return "";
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
        if (variables_.contains(name) || std::find(known.begin(), known.end(), name) != known.end()) continue;
        for (const auto& variable : variables_) known.insert(known.begin(), variable.first);
        const std::string guess = didYouMean(name, known);
        return "There is no parameter or function " + inQuotes(name) + "." +
               (guess.empty() ? " Add it as a parameter." : guess);
    }
    return "";
}

Evaluation Evaluator::compute(const std::string& expression) {
    if (const auto variable = variables_.find(expression); variable != variables_.end()) return {variable->second};
    const auto unreadable = [&](const std::string& why) {
        return Evaluation{0, "Cannot read " + inQuotes(expression) + ". " + why, true};
    };
    if (expression.size() > 4000) return unreadable("It is longer than 4,000 characters.");
    std::string text = expression;
    if (const std::string why = syntaxError(text); !why.empty()) return unreadable(why);
    if (const std::string why = unknownNameError(text); !why.empty()) return unreadable(why);

    try {
        if (!parser_) {
            parser_ = std::make_unique<mu::Parser>();
            parser_->EnableOptimizer(false); // It would regroup the arithmetic, and so round differently.
            parser_->ClearFun();
            parser_->ClearConst();
            parser_->DefineConst("pi", std::numbers::pi);
            for (const auto& function : kUnary) parser_->DefineFun(function.first, function.second);
            for (const auto& function : kBinary) parser_->DefineFun(function.first, function.second);
            parser_->DefineFun("min", extreme<-1>);
            parser_->DefineFun("max", extreme<1>);
        }
        for (const std::string& name : namesIn(text)) {
            if (const auto variable = variables_.find(name); variable != variables_.end())
                parser_->DefineVar(name, &variable->second);
        }
        parser_->SetExpr(text);
        const double value = parser_->Eval();
        if (parser_->GetNumResults() != 1) return unreadable("A comma only separates a function's arguments.");
        if (std::abs(value) <= kLargestNumber) return {value};
        return {0, inQuotes(expression) +
                       (std::isfinite(value) ? " is larger than 1e30." : " has no finite value here.") +
                       " Look for a division by zero or the root of a negative number."};
    } catch (const mu::ParserError& error) {
        std::string why = error.GetMsg();
        return unreadable(why + (why.ends_with('.') ? "" : "."));
    }
}

std::vector<std::string> namesIn(std::string_view expression) {
    std::vector<std::string> names;
    for (const auto& span : nameSpans(expression)) names.emplace_back(expression.substr(span.first, span.second));
    return names;
}

std::string withNameReplaced(std::string_view expression, std::string_view from, std::string_view to) {
    std::string result(expression);
    const auto spans = nameSpans(expression);
    for (auto span = spans.rbegin(); span != spans.rend(); ++span) {
        if (expression.substr(span->first, span->second) == from) result.replace(span->first, span->second, to);
    }
    return result;
}

std::string parameterNameError(std::string_view name) {
    const auto allowed = [](char c) { return isLetter(c) || isDigit(c); };
    if (name.empty() || name.size() > 64 || !isLetter(name[0]) || !std::all_of(name.begin(), name.end(), allowed)) {
        return inQuotes(name) +
               " cannot name a parameter. Use up to 64 of a to z, digits and _, and start with a letter.";
    }
    const auto taken = builtInNames();
    if (name == "time" || name == "auto" || std::find(taken.begin(), taken.end(), name) != taken.end()) {
        return inQuotes(name) + " already has a meaning in expressions. Choose another name.";
    }
    return "";
}

} // namespace clipspace
