#include "scene/typed_number.h"

#include "base/words.h"
#include "scene/expression.h"

#include <utility>

namespace clipspace {
namespace {

constexpr std::pair<std::string_view, std::string_view> kSpellings[] = {
    {"°", ""},  {"º", ""},  {"−", "-"},  {"–", "-"},  {"×", "*"},
    {"·", "*"}, {"÷", "/"}, {"π", "pi"}, {"**", "^"}, {"\u00A0", " "},
};

/// Inside brackets, a comma separates a function's arguments.
std::string withDecimalPoints(std::string text) {
    int depth = 0;
    for (size_t i = 0; i + 1 < text.size(); ++i) {
        if (text[i] == '(') ++depth;
        if (text[i] == ')') --depth;
        if (text[i] == ',' && depth == 0 && isDigit(text[i + 1])) text[i] = '.';
    }
    return text;
}

/// A word that starts like a number may end in C's "f", or in the name of a unit.
std::string withoutSuffix(const std::string& word) {
    if (word.empty() || !(isDigit(word[0]) || word[0] == '.')) return word;
    for (const std::string_view suffix : {"f", "deg", "px"}) {
        if (lowerCase(word).ends_with(suffix)) return word.substr(0, word.size() - suffix.size());
    }
    return word;
}

std::string withoutSuffixes(std::string_view text) {
    std::string result;
    std::string word;
    for (const char c : text) {
        if (isLetter(c) || isDigit(c) || isOneOf(c, "._")) {
            word += c;
        } else {
            result += withoutSuffix(std::exchange(word, "")) + c;
        }
    }
    return result + withoutSuffix(word);
}

} // namespace

std::optional<Number> numberFromTyping(std::string_view typed) {
    std::string text(typed);
    for (const auto& [written, meant] : kSpellings) text = replacedAll(text, written, meant);
    text = std::string(trimmed(withoutSuffixes(withDecimalPoints(text))));
    if (text.empty()) return std::nullopt;

    const std::optional<double> literal = parseNumber(text);
    if (literal && std::abs(*literal) <= kLargestNumber) return Number{.literal = *literal};
    return Number{.expression = text};
}

} // namespace clipspace
