// The one place where a file's bytes become text.
#pragma once

#include <string>
#include <string_view>

namespace clipspace {

struct DecodedText {
    std::string text;             ///< UTF-8, with "\n" ending each line.
    bool guessedCodePage = false; ///< Some bytes were not UTF-8, and were read as Windows-1252.
};

/// Reads UTF-8, UTF-16 and UTF-32 with or without a byte-order mark, and any line ending.
DecodedText decodeText(std::string bytes);

bool isAscii(std::string_view text);

/// Whatever is not UTF-8 becomes U+FFFD.
std::u32string charactersOf(std::string_view text);
std::string utf8Of(std::u32string_view characters);
/// Replaces whatever is not UTF-8.
std::string validUtf8(std::string_view text);

/// What a file's first bytes or words say it is, as in "a web page", with advice. Empty if they say nothing.
std::string recognizeForeignFile(std::string_view start);

} // namespace clipspace
