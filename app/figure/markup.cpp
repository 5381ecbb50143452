#include "figure/markup.h"

#include <algorithm>

namespace clipspace {
namespace {

bool isAlphanumeric(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
}

bool isSign(char c) {
    return c == '_' || c == '^' || c == '*' || c == '\\';
}

} // namespace

std::vector<Span> parseMarkup(std::string_view markup) {
    std::vector<Span> spans(1);
    bool bold = false;
    for (size_t i = 0; i < markup.size(); ++i) {
        const char c = markup[i], next = i + 1 < markup.size() ? markup[i + 1] : '\0';
        if (c == '*' && next == '*') {
            bold = !bold;
            spans.push_back({"", Span::Script::None, bold});
            ++i;
        } else if ((c == '_' || c == '^') && (next == '{' || isAlphanumeric(next))) {
            const size_t start = i + (next == '{' ? 2 : 1);
            size_t end = next == '{' ? std::min(markup.find('}', start), markup.size()) : start;
            while (next != '{' && end < markup.size() && isAlphanumeric(markup[end])) ++end;
            spans.push_back({std::string(markup.substr(start, end - start)),
                             c == '_' ? Span::Script::Sub : Span::Script::Super, bold});
            spans.push_back({"", Span::Script::None, bold});
            i = next == '{' ? end : end - 1;
        } else {
            spans.back().text += c == '\\' && isSign(next) ? markup[++i] : c;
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
    for (const char c : text) markup.append(isSign(c) ? "\\" : "").push_back(c == '\n' ? ' ' : c);
    return markup;
}

} // namespace clipspace
