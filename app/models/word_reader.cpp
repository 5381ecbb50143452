#include "models/word_reader.h"

#include "base/input_error.h"
#include "base/words.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <limits>

namespace clipspace {

std::string_view WordReader::next() {
    const auto isBlankAt = [&](size_t at) { return static_cast<unsigned char>(text_[at]) <= ' '; };
    size_t start = at_;
    while (start < text_.size() && isBlankAt(start)) ++start;
    if (start == text_.size()) return {};
    at_ = start;
    while (at_ < text_.size() && !isBlankAt(at_)) ++at_;
    return text_.substr(start, at_ - start);
}

double WordReader::number() {
    const std::string_view word = next();
    if (word.empty()) refuse("The file ends where a number should follow. Is it cut off?");

    std::string plain(word);
    std::replace(plain.begin(), plain.end(), ',', '.');
    char* end = nullptr;
    const double value = std::strtod(plain.c_str(), &end);
    if (*end == '#') return std::numeric_limits<double>::quiet_NaN(); // As in Microsoft's 1.#QNAN.
    if (*end != '\0') refuse(inQuotes(word) + " is not a number.");
    return value;
}

bool WordReader::isAtLineEnd() const {
    const size_t next = text_.find_first_not_of(" \t", at_);
    return next == std::string_view::npos || isOneOf(text_[next], "\r\n");
}

void WordReader::skipRestOfLine() {
    at_ = std::min(text_.find_first_of("\r\n", at_), text_.size());
}

void WordReader::refuse(std::string_view why) const {
    throw InputError(fmt::format("{}:{}: {}", fileName_, lineNumberAt(text_, at_), why));
}

} // namespace clipspace
