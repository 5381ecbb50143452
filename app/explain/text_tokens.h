// Any text as numbers, words and signs. What only labels a number, such as "[2]" or a time of day, is left out.
#pragma once

#include "base/words.h"

namespace clipspace {

struct PrintedNumber {
    double value = 0;
    int lastPlace = 0; ///< The power of ten of its last digit: −2 for 1.25.
    int digits = 0;    ///< Significant ones.
};

/// Empty unless the whole text is a number, as C, Python or a debugger prints one. NaN and infinity count.
std::optional<PrintedNumber> printedNumberOf(std::string_view text);

struct TextToken {
    enum class Kind { Number, Word, Sign };

    Kind kind;
    std::string text;
    size_t line = 1;
    PrintedNumber number = {};

    bool isNumber() const { return kind == Kind::Number; }
    bool isWord() const { return kind == Kind::Word; }
    bool isSign(std::string_view signs) const { return kind == Kind::Sign && isOneOf(text[0], signs); }
};

using TextTokens = std::vector<TextToken>;

TextTokens tokensOfText(std::string_view text);

} // namespace clipspace
