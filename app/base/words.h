// Small helpers for the words in messages.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace clipspace {

/// ` Did you mean "x"?` for the known word nearest to a mistyped one, or nothing if none is near.
std::string didYouMean(std::string_view typed, const std::vector<std::string>& known);

/// The same, falling back on a list of the known words when there are few.
std::string didYouMeanOrChoices(std::string_view typed, const std::vector<std::string>& known);

// These know only ASCII, so they give the same answer in every locale.
inline bool isDigit(char c) {
    return c >= '0' && c <= '9';
}
inline bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
inline bool isControl(char c) {
    return static_cast<unsigned char>(c) < ' ' || c == '\x7F';
}
inline bool isOneOf(char c, std::string_view characters) {
    return characters.find(c) != std::string_view::npos;
}

/// Whether it is the second, third or fourth byte of a character in UTF-8.
inline bool continuesCharacter(char c) {
    return (c & 0xC0) == 0x80;
}

inline bool holdsText(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

std::string lowerCase(std::string_view text);
std::string_view trimmed(std::string_view text);
std::string joined(const std::vector<std::string>& words, std::string_view separator);

/// "a", "a and b", "a, b and c"
std::string listed(const std::vector<std::string>& words);

/// With its first letter in upper case, if that is ASCII.
std::string capitalized(std::string text);

/// In double quotes, and cut short if it would swamp a message.
std::string inQuotes(std::string_view text);

std::vector<std::string> split(std::string_view text, char separator);
std::string replacedAll(std::string text, std::string_view from, std::string_view to);

/// The line, counted from 1, that holds the byte at this offset.
size_t lineNumberAt(std::string_view text, size_t offset);

/// A finite number, if the whole text is one.
std::optional<double> parseNumber(std::string_view text);

} // namespace clipspace
