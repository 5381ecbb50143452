#include "lab/checking/source_words.h"

namespace clipspace {
namespace {

bool isNameCharacter(char c) {
    return isLetter(c) || isDigit(c) || c == '_';
}

/// Up to and with the closer, or else the whole text.
size_t lengthThrough(std::string_view text, std::string_view closer, size_t from) {
    const size_t found = text.find(closer, from);
    return found == std::string_view::npos ? text.size() : found + closer.size();
}

size_t lengthOfString(std::string_view text) {
    const char quote = text[0];
    size_t end = 1;
    while (end < text.size() && text[end] != quote && text[end] != '\n') {
        if (text[end] == '\\') ++end;
        ++end;
    }
    return std::min(end + 1, text.size());
}

/// The length of the comment that the text starts with, or 0. Python's long strings count as comments.
size_t lengthOfComment(std::string_view text, SourceWords::Syntax syntax) {
    if (syntax == SourceWords::Syntax::C) {
        if (text.starts_with("//")) return lengthThrough(text, "\n", 0);
        if (text.starts_with("/*")) return lengthThrough(text, "*/", 2);
    } else {
        if (text.starts_with('#')) return lengthThrough(text, "\n", 0);
        if (text.starts_with(R"(""")") || text.starts_with("'''")) return lengthThrough(text, text.substr(0, 3), 3);
    }
    return 0;
}

size_t lengthOfWord(std::string_view text) {
    if (isOneOf(text[0], "\"'")) return lengthOfString(text);
    const bool isNumber = isDigit(text[0]) || (text.size() > 1 && text[0] == '.' && isDigit(text[1]));
    size_t length = 0;
    while (length < text.size() && (isNameCharacter(text[length]) || (isNumber && text[length] == '.'))) ++length;
    return std::max<size_t>(length, 1);
}

int bracketDepthChange(const SourceWord& word) {
    if (isOneOf(word.text[0], "([{")) return 1;
    return isOneOf(word.text[0], ")]}") ? -1 : 0;
}

} // namespace

SourceWords::SourceWords(std::string_view source, Syntax syntax) {
    int line = 1;
    for (size_t offset = 0; offset < source.size();) {
        const std::string_view rest = source.substr(offset);
        const size_t comment = lengthOfComment(rest, syntax);
        const std::string_view piece = rest.substr(0, comment > 0 ? comment : lengthOfWord(rest));
        if (comment == 0 && !isOneOf(piece[0], " \t\n\v\f\r")) {
            list.push_back({std::string(piece), line, offset, offset == 0 || source[offset - 1] == '\n'});
        }
        line += static_cast<int>(std::count(piece.begin(), piece.end(), '\n'));
        offset += piece.size();
    }
}

bool SourceWords::has(size_t at, std::initializer_list<std::string_view> phrase) const {
    return allOf(phrase, [&](std::string_view word) { return (*this)[at++].text == word; });
}

bool SourceWords::has(size_t at, const SourceWords& phrase) const {
    return phrase.size() > 0 &&
           allOf(phrase.list, [&](const SourceWord& word) { return (*this)[at++].text == word.text; });
}

bool SourceWords::holds(std::initializer_list<std::string_view> phrase) const {
    for (size_t at = 0; at < size(); ++at) {
        if (has(at, phrase)) return true;
    }
    return false;
}

size_t SourceWords::closerOf(size_t opener) const {
    int depth = 0;
    for (size_t at = opener; at < size(); ++at) {
        depth += bracketDepthChange(list[at]);
        if (depth <= 0) return at;
    }
    return size();
}

std::vector<size_t> SourceWords::separatorsIn(size_t opener, std::string_view sign) const {
    std::vector<size_t> places;
    const size_t closer = closerOf(opener);
    for (size_t at = opener + 1; at < closer; at = closerOf(at) + 1) {
        if (list[at].text == sign) places.push_back(at);
    }
    return places;
}

} // namespace clipspace
