#include "figure/markup.h"

#include "base/words.h"

#include <algorithm>

namespace clipspace {
namespace {

bool isAlphanumeric(char c) {
    return isLetter(c) || isDigit(c);
}

bool isSign(char c) {
    return isOneOf(c, "_^*\\");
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

std::vector<Span> parseMarkup(std::string_view markup) {
    std::vector<Span> spans(1);
    bool bold = false;
    while (!markup.empty()) {
        const char c = markup.front();
        markup.remove_prefix(1);
        const char next = markup.empty() ? '\0' : markup.front();

        if (c == '*' && next == '*') {
            markup.remove_prefix(1);
            bold = !bold;
            spans.push_back({.bold = bold});
        } else if (isOneOf(c, "_^") && (next == '{' || isAlphanumeric(next))) {
            const Span::Script script = c == '_' ? Span::Script::Sub : Span::Script::Super;
            spans.push_back({std::string(takeScript(markup)), script, bold});
            spans.push_back({.bold = bold});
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
