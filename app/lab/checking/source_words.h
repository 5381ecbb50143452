// Source code as words, without its comments. That is enough to read Python, C++ and GLSL for what the lab asks.
#pragma once

#include "base/lists.h"
#include "base/words.h"

namespace clipspace {

/// A name, a number, a string or a single sign.
struct SourceWord {
    std::string text;
    int line = 1;
    size_t offset = 0;
    bool startsLine = false; ///< It is in the first column.

    bool isName() const { return !text.empty() && (isLetter(text[0]) || text[0] == '_'); }
    bool isWholeNumber() const { return !text.empty() && allOf(text, isDigit); }
};

class SourceWords {
public:
    enum class Syntax { C, Python };

    SourceWords() = default;
    explicit SourceWords(std::string_view source, Syntax syntax = Syntax::C);

    std::vector<SourceWord> list;

    size_t size() const { return list.size(); }
    /// An empty word beyond either end, so that a neighbour can be looked at without a test.
    const SourceWord& operator[](size_t at) const { return at < list.size() ? list[at] : beyond_; }
    /// Whether these words start here.
    bool has(size_t at, std::initializer_list<std::string_view> phrase) const;
    bool has(size_t at, const SourceWords& phrase) const;
    /// Whether they stand anywhere.
    bool holds(std::initializer_list<std::string_view> phrase) const;
    /// The bracket that closes this one, or else the end.
    size_t closerOf(size_t opener) const;
    /// The places of a sign between this bracket and its closer, but inside no further one.
    std::vector<size_t> separatorsIn(size_t opener, std::string_view sign) const;

private:
    SourceWord beyond_;
};

} // namespace clipspace
