#include "base/words.h"

#include <algorithm>
#include <cmath>
#include <locale>
#include <sstream>

namespace clipspace {
namespace {

/// Edits that turn one word into the other. Swapping two neighbours counts as one.
size_t editDistance(const std::string& a, const std::string& b) {
    // cost[i][j] is the distance between the first i letters of a and the first j of b.
    std::vector<std::vector<size_t>> cost(a.size() + 1, std::vector<size_t>(b.size() + 1));
    for (size_t i = 0; i <= a.size(); ++i) cost[i][0] = i;
    for (size_t j = 0; j <= b.size(); ++j) cost[0][j] = j;
    for (size_t i = 1; i <= a.size(); ++i) {
        for (size_t j = 1; j <= b.size(); ++j) {
            const size_t replacing = cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
            cost[i][j] = std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1, replacing});
            const bool areSwapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
            if (areSwapped) cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[a.size()][b.size()];
}

/// A longer word can hold more slips and still be recognised.
size_t mostSlipsIn(std::string_view word) {
    if (word.size() < 2) return 0;
    if (word.size() < 5) return 1;
    return std::max<size_t>(2, word.size() / 3);
}

} // namespace

std::string didYouMean(std::string_view typed, const std::vector<std::string>& known) {
    constexpr size_t kLongestWord = 64;
    if (typed.size() > kLongestWord) return "";
    const std::string word = lowerCase(typed);
    const std::string* nearest = nullptr;
    size_t fewest = mostSlipsIn(word) + 1;
    for (const std::string& candidate : known) {
        if (candidate.size() > kLongestWord) continue;
        const size_t edits = editDistance(word, lowerCase(candidate));
        if (edits < fewest) {
            fewest = edits;
            nearest = &candidate;
        }
    }
    return nearest ? " Did you mean " + inQuotes(*nearest) + "?" : "";
}

std::string didYouMeanOrChoices(std::string_view typed, const std::vector<std::string>& known) {
    constexpr size_t kMostChoicesListed = 24;
    const std::string guess = didYouMean(typed, known);
    if (!guess.empty() || known.empty() || known.size() > kMostChoicesListed) return guess;
    return " The choices are: " + joined(known, ", ") + ".";
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
    }
    return lower;
}

std::string_view trimmed(std::string_view text) {
    const auto isSpace = [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); };
    while (!text.empty() && isSpace(text.front())) text.remove_prefix(1);
    while (!text.empty() && isSpace(text.back())) text.remove_suffix(1);
    return text;
}

std::string joined(const std::vector<std::string>& words, std::string_view separator) {
    std::string text;
    for (size_t i = 0; i < words.size(); ++i) text.append(i > 0 ? separator : "").append(words[i]);
    return text;
}

std::string listed(const std::vector<std::string>& words) {
    if (words.size() < 2) return joined(words, "");
    return joined({words.begin(), words.end() - 1}, ", ") + " and " + words.back();
}

std::string capitalized(std::string text) {
    if (!text.empty() && text[0] >= 'a' && text[0] <= 'z') text[0] = static_cast<char>(text[0] - 'a' + 'A');
    return text;
}

std::string inQuotes(std::string_view text) {
    constexpr size_t kLongestQuote = 120;
    size_t length = std::min(text.size(), kLongestQuote);
    while (length > 0 && length < text.size() && continuesCharacter(text[length])) --length;

    std::string shown(text.substr(0, length));
    std::replace_if(shown.begin(), shown.end(), isControl, ' ');
    if (length < text.size()) shown += "…";
    return "\"" + shown + "\"";
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> pieces(1);
    for (const char c : text) {
        if (c == separator) {
            pieces.emplace_back();
        } else {
            pieces.back() += c;
        }
    }
    return pieces;
}

std::string replacedAll(std::string text, std::string_view from, std::string_view to) {
    size_t at = text.find(from);
    if (at == std::string::npos) return text;
    std::string result;
    size_t done = 0;
    for (; at != std::string::npos; at = text.find(from, done)) {
        result.append(text, done, at - done).append(to);
        done = at + from.size();
    }
    return result.append(text, done);
}

size_t lineNumberAt(std::string_view text, size_t offset) {
    const std::string_view before = text.substr(0, offset);
    return 1 + static_cast<size_t>(std::count(before.begin(), before.end(), '\n'));
}

std::optional<double> parseNumber(std::string_view text) {
    std::istringstream stream{std::string(trimmed(text))};
    stream.imbue(std::locale::classic());
    double value = 0;
    if (!(stream >> value) || stream.peek() != std::char_traits<char>::eof() || !std::isfinite(value)) {
        return std::nullopt;
    }
    return value;
}

} // namespace clipspace
