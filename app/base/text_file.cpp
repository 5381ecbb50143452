#include "base/text_file.h"

#include "base/input_error.h"
#include "base/words.h"

#include <fmt/format.h>

namespace clipspace {

DecodedText decodeTextFile(std::string bytes, const std::string& fileName, std::string_view expected) {
    const auto otherKindOf = [&](std::string_view start) {
        const std::string kind = recognizeForeignFile(start);
        return holdsText(kind, expected) ? "" : kind;
    };
    std::string foreign = otherKindOf(bytes);
    DecodedText decoded;
    if (foreign.empty()) {
        decoded = decodeText(std::move(bytes));
        foreign = otherKindOf(decoded.text);
    }
    if (!foreign.empty()) throw InputError(fmt::format("{}:1: This is not {}. {}", fileName, expected, foreign));

    const std::string_view text = decoded.text;
    if (trimmed(text).empty()) {
        throw InputError(fmt::format("{}:1: The file is empty. It should hold {}.", fileName, expected));
    }
    const size_t zero = text.find('\0');
    if (zero != std::string_view::npos) {
        throw InputError(
            fmt::format("{}:{}: This is not {}. It looks like binary data, or a damaged file: it holds a zero byte.",
                        fileName, lineNumberAt(text, zero), expected));
    }
    return decoded;
}

} // namespace clipspace
