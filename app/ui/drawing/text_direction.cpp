#include "ui/drawing/text_direction.h"

#include "base/lists.h"
#include "base/text_decoding.h"
#include "base/words.h"

namespace clipspace {
namespace {

bool isRightToLeft(char32_t character) {
    return (character >= 0x590 && character <= 0x8FF) || (character >= 0xFB1D && character <= 0xFDFF);
}

/// It belongs to a run only where the run goes on after it.
bool isBetweenWords(char32_t character) {
    return character < 0x80 && isOneOf(static_cast<char>(character), " ,.:;-'\"");
}

} // namespace

bool holdsRightToLeft(std::string_view text) {
    return !isAscii(text) && anyOf(charactersOf(text), isRightToLeft);
}

std::string inDrawingOrder(std::string_view text) {
    if (!holdsRightToLeft(text)) return std::string(text);
    std::u32string characters = charactersOf(text);
    auto start = std::find_if(characters.begin(), characters.end(), isRightToLeft);
    while (start != characters.end()) {
        auto end =
            std::find_if_not(start, characters.end(), [](char32_t c) { return isRightToLeft(c) || isBetweenWords(c); });
        while (!isRightToLeft(*std::prev(end))) --end;
        std::reverse(start, end);
        start = std::find_if(end, characters.end(), isRightToLeft);
    }
    return utf8Of(characters);
}

} // namespace clipspace
