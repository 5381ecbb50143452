#include "models/obj/text_repairs.h"

#include "base/text_decoding.h"
#include "base/words.h"
#include "models/obj/statements.h"

#include <algorithm>

namespace clipspace {
namespace {

/// A quick look, so that most files are not copied.
bool hasBackslashAtLineEnd(std::string_view text) {
    for (size_t at = text.find('\\'); at != std::string_view::npos; at = text.find('\\', at + 1)) {
        const size_t next = text.find_first_not_of(" \t", at + 1);
        if (next == std::string_view::npos || text[next] == '\n') return true;
    }
    return false;
}

/// A comment may end in a Windows path.
bool isContinued(std::string_view line) {
    return line.ends_with('\\') && commentStartIn(line) == std::string_view::npos;
}

} // namespace

void replaceTypographicSigns(std::string& text) {
    if (isAscii(text)) return;
    text = replacedAll(std::move(text), "\u00A0", " ");
    text = replacedAll(std::move(text), "\u2212", "-");
    text = replacedAll(std::move(text), "\uFEFF", ""); // Left in the middle when two files are joined.
}

void joinContinuedLines(std::string& text) {
    if (!hasBackslashAtLineEnd(text)) return;

    std::string result;
    size_t linesJoined = 0;
    for (size_t start = 0; start < text.size();) {
        const size_t end = std::min(text.find('\n', start), text.size());
        const std::string_view line = trimmed(std::string_view(text).substr(start, end - start));
        start = end + 1;

        result += line;
        if (isContinued(line)) {
            result.back() = ' ';
            ++linesJoined;
        } else {
            result.append(1 + linesJoined, '\n');
            linesJoined = 0;
        }
    }
    text = std::move(result);
}

} // namespace clipspace
