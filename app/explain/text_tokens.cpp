#include "explain/text_tokens.h"

#include "base/lists.h"

#include <array>
#include <limits>

namespace clipspace {
namespace {

constexpr std::pair<std::string_view, std::string_view> kPlainSpellings[] = {
    {"−", "-"},           {"–", "-"},    {"\u00A0", " "}, {"∞", "inf"},      {"·", "*"},        {" \\times 10^", "e"},
    {"\\times 10^", "e"}, {"(ind)", ""}, {"(snan)", ""},  {"1.#INF", "inf"}, {"1.#IND", "nan"}, {"1.#QNAN", "nan"}};

bool isWordCharacter(char c) {
    return isLetter(c) || isDigit(c) || isOneOf(c, "_.$");
}

/// Spreadsheets and .NET write "1,5" in much of the world, and part their cells by something else.
std::string withDecimalPointsInLine(std::string line) {
    int commasInNumber = 0;
    for (size_t i = 0; i < line.size(); ++i) {
        if (line[i] == '.') return line;
        if (isOneOf(line[i], " \t;")) commasInNumber = 0;
        if (line[i] != ',') continue;
        const bool isBetweenDigits = i > 0 && i + 1 < line.size() && isDigit(line[i - 1]) && isDigit(line[i + 1]);
        if (!isBetweenDigits || ++commasInNumber > 1 || holdsText(line.substr(i, 4), "]")) return line;
    }
    return replacedAll(line, ",", ".");
}

/// Of "12:30:05.123" or "2026-10-01", or else 0.
size_t lengthOfTime(std::string_view text) {
    const std::string_view time = text.substr(0, text.substr(0, 40).find_first_not_of("0123456789:-/.T"));
    const size_t firstSign = time.find_first_not_of("0123456789");
    if (firstSign == 0 || firstSign == std::string_view::npos || !isOneOf(time[firstSign], ":-/")) return 0;
    const size_t second = time.find_first_not_of("0123456789", firstSign + 1);
    return second != std::string_view::npos && time[second] == time[firstSign] ? time.size() : 0;
}

/// Of a word, or of a number with its sign and its exponent.
size_t lengthOfToken(std::string_view text) {
    const bool isSigned = text.size() > 1 && isOneOf(text[0], "+-");
    size_t length = isSigned ? 1 : 0;
    const bool isNumeric = isDigit(text[length]) || text[length] == '.';
    for (; length < text.size(); ++length) {
        const bool followsE = isNumeric && length > 0 && isOneOf(text[length - 1], "eE");
        if (followsE && text[length] == '{') {
            return std::min(text.substr(0, length + 6).find('}', length), length + 5) + 1;
        }
        if (!isWordCharacter(text[length]) && !(followsE && isOneOf(text[length], "+-"))) break;
    }
    if (isSigned && !printedNumberOf(text.substr(0, length))) return 1;
    return std::max<size_t>(length, 1);
}

void addTokensOfLine(TextTokens& tokens, std::string_view rest, size_t line) {
    const auto first = static_cast<std::ptrdiff_t>(tokens.size());
    bool isInStamp = false;
    while (!rest.empty()) {
        const size_t time = lengthOfTime(rest);
        const std::string_view piece = rest.substr(0, time > 0 ? time : lengthOfToken(rest));
        rest.remove_prefix(piece.size());
        if (time > 0) isInStamp = true;
        // Round its time, a log may give a date and a process's number, before its first word.
        if (isInStamp && isLetter(piece[0]) && !printedNumberOf(piece)) {
            const auto isWhole = [](const TextToken& token) { return token.isNumber() && token.number.lastPlace == 0; };
            if (std::all_of(tokens.begin() + first, tokens.end(), isWhole) && std::ssize(tokens) - first <= 4 &&
                holdsText(rest, ".")) {
                tokens.erase(tokens.begin() + first, tokens.end());
            }
            isInStamp = false;
        }
        if (time > 0 || isOneOf(piece[0], " \t")) continue;
        if (const auto number = printedNumberOf(piece)) {
            tokens.push_back({TextToken::Kind::Number, std::string(piece), line, *number});
        } else {
            const bool isWord = isWordCharacter(piece[0]) && piece.find_first_not_of(".$") != std::string_view::npos;
            tokens.push_back({isWord ? TextToken::Kind::Word : TextToken::Kind::Sign, std::string(piece), line});
        }
    }
}

bool isIndex(const TextToken& token) {
    return token.isNumber() && token.text.size() <= 2 && allOf(token.text, isDigit);
}

/// How many tokens, from this one, only say where a number stands: "[2]", "[1,]", "(0, 1) =", "2:", "row 2".
size_t lengthOfLabel(const TextTokens& tokens, size_t at) {
    const auto isSignAt = [&](size_t place, std::string_view signs) {
        return place < tokens.size() && tokens[place].isSign(signs);
    };
    if (isIndex(tokens[at])) {
        const bool followsWord = at > 0 && tokens[at - 1].line == tokens[at].line &&
                                 contains(std::array{"row", "col", "column"}, lowerCase(tokens[at - 1].text));
        return followsWord || isSignAt(at + 1, ":") ? 1 : 0;
    }
    if (!tokens[at].isSign("[(")) return 0;
    size_t end = at + 1;
    while (end < tokens.size() && end < at + 4 && (isIndex(tokens[end]) || tokens[end].isSign(","))) ++end;
    const bool isClosed = tokens[at].isSign("[") ? isSignAt(end, "]") : isSignAt(end, ")") && isSignAt(end + 1, "=:");
    return isClosed && end > at + 1 ? end + 1 - at : 0;
}

/// A debugger shows each coordinate of GLM's vectors under three names: "x = 1, r = 1, s = 1".
bool repeatsCoordinate(const TextTokens& kept, const TextTokens& tokens, size_t at) {
    if (at + 2 >= tokens.size() || tokens[at].text.size() != 1 || !isOneOf(tokens[at].text[0], "rgbastpq")) {
        return false;
    }
    if (!tokens[at + 1].isSign("=") || !tokens[at + 2].isNumber()) return false;
    const auto last =
        std::find_if(kept.rbegin(), kept.rend(), [](const TextToken& token) { return !token.isSign(","); });
    return last != kept.rend() && last->text == tokens[at + 2].text && last + 1 != kept.rend() &&
           (last + 1)->isSign("=");
}

} // namespace

std::optional<PrintedNumber> printedNumberOf(std::string_view text) {
    constexpr size_t kLongestNumber = 400;
    if (text.empty() || text.size() > kLongestNumber) return std::nullopt;
    const double sign = text[0] == '-' ? -1 : 1;
    if (isOneOf(text[0], "+-")) text.remove_prefix(1);
    std::string plain = lowerCase(text);
    while (plain.size() > 3 && isLetter(plain[0]) && plain.ends_with('0')) plain.pop_back(); // As in "1.#INF00".
    if (plain == "nan") return PrintedNumber{std::numeric_limits<double>::quiet_NaN()};
    if (plain == "inf" || plain == "infinity") return PrintedNumber{sign * std::numeric_limits<double>::infinity()};

    if (plain.ends_with('f')) plain.pop_back();
    std::erase_if(plain, [](char c) { return isOneOf(c, "{}"); }); // LaTeX's, round an exponent.
    if (plain.empty() || plain.find_first_not_of("0123456789.e+-") != std::string::npos || isOneOf(plain[0], "e+-")) {
        return std::nullopt;
    }
    const std::optional<double> value = parseNumber(plain);
    if (!value) return std::nullopt;

    const size_t e = std::min(plain.find('e'), plain.size());
    const double exponent = e < plain.size() ? parseNumber(plain.substr(e + 1)).value_or(0) : 0;
    const size_t point = std::min(plain.find('.'), e - 1);
    const std::string digits = replacedAll(plain.substr(0, e), ".", "");
    return PrintedNumber{
        .value = sign * *value,
        .lastPlace = static_cast<int>(std::clamp(exponent, -400.0, 400.0)) - static_cast<int>(e - 1 - point),
        .digits = static_cast<int>(digits.size() - std::min(digits.find_first_not_of('0'), digits.size()))};
}

TextTokens tokensOfText(std::string_view text) {
    std::string plain(text);
    for (const auto& [written, meant] : kPlainSpellings) plain = replacedAll(std::move(plain), written, meant);
    TextTokens all;
    size_t line = 0;
    for (const std::string& each : split(plain, '\n')) addTokensOfLine(all, withDecimalPointsInLine(each), ++line);

    TextTokens kept;
    for (size_t at = 0; at < all.size();) {
        const size_t skipped = repeatsCoordinate(kept, all, at) ? 3 : lengthOfLabel(all, at);
        if (skipped == 0) kept.push_back(all[at]);
        at += std::max<size_t>(skipped, 1);
    }
    return kept;
}

} // namespace clipspace
