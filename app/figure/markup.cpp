#include "figure/markup.h"

#include "base/words.h"
#include "figure/ink.h"

#include <algorithm>

namespace clipspace {
namespace {

bool isAlphanumeric(char c) {
    return isLetter(c) || isDigit(c);
}

bool isSign(char c) {
    return isOneOf(c, "_^*\\[]");
}

/// Takes "{cam}" or "cam" off the front of the text, and returns the word.
std::string_view takeScript(std::string_view& text) {
    if (text.starts_with('{')) {
        const size_t end = std::min(text.find('}'), text.size());
        const std::string_view script = text.substr(1, end - 1);
        text.remove_prefix(std::min(end + 1, text.size()));
        return script;
    }
    size_t length = 0;
    while (length < text.size() && isAlphanumeric(text[length])) ++length;
    const std::string_view script = text.substr(0, length);
    text.remove_prefix(length);
    return script;
}

} // namespace

std::string_view inkMarkOf(std::string_view markup) {
    constexpr size_t kLongestMark = 8;
    const size_t bar = markup.substr(0, kLongestMark).find('|');
    if (!markup.starts_with('[') || bar == std::string_view::npos || !inkNamed(markup.substr(1, bar - 1))) return {};
    return markup.substr(0, bar + 1);
}

std::vector<Span> parseMarkup(std::string_view markup) {
    std::vector<Span> spans(1);
    Span look;
    while (!markup.empty()) {
        if (const std::string_view mark = inkMarkOf(markup); !mark.empty()) {
            markup.remove_prefix(mark.size());
            look.ink = inkNamed(mark.substr(1, mark.size() - 2));
            spans.push_back(look);
            continue;
        }
        const char c = markup.front();
        markup.remove_prefix(1);
        const char next = markup.empty() ? '\0' : markup.front();
        if (c == '*' && next == '*') {
            markup.remove_prefix(1);
            look.bold = !look.bold;
            spans.push_back(look);
        } else if (c == ']' && look.ink) {
            look.ink.reset();
            spans.push_back(look);
        } else if (isOneOf(c, "_^") && (next == '{' || isAlphanumeric(next))) {
            const Span::Script script = c == '_' ? Span::Script::Sub : Span::Script::Super;
            spans.push_back({std::string(takeScript(markup)), script, look.bold, look.ink});
            spans.push_back(look);
        } else if (c == '\\' && isSign(next)) {
            markup.remove_prefix(1);
            spans.back().text += next;
        } else {
            spans.back().text += c;
        }
    }
    std::erase_if(spans, [](const Span& span) { return span.text.empty(); });
    return spans;
}

std::string plainTextOf(std::string_view markup) {
    std::string text;
    for (const Span& span : parseMarkup(markup)) text += span.text;
    return text;
}

std::string escapeMarkup(std::string_view text) {
    std::string markup;
    for (const char c : text) {
        if (isSign(c)) markup += '\\';
        markup += c == '\n' ? ' ' : c;
    }
    return markup;
}

} // namespace clipspace
