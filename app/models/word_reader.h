#pragma once

#include <string>
#include <string_view>

namespace clipspace {

/// Reads a model's text a word at a time, and knows which line it has reached.
class WordReader {
public:
    /// The text must outlive it.
    WordReader(std::string_view text, std::string fileName, size_t start = 0)
        : text_(text), fileName_(std::move(fileName)), at_(start) {}

    /// Empty at the end.
    std::string_view next();

    /// It may be NaN or infinite. Throws InputError for any other word, and at the end.
    double number();

    bool isAtLineEnd() const;
    void skipRestOfLine();
    size_t offset() const { return at_; }

    /// Throws InputError, which names the line of the last word.
    [[noreturn]] void refuse(std::string_view why) const;

private:
    std::string_view text_;
    std::string fileName_;
    size_t at_;
};

} // namespace clipspace
