#include "models/obj/obj_statements.h"

#include "base/text_decoding.h"
#include "base/words.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace clipspace {
namespace {

bool isSpace(char c) {
    return static_cast<unsigned char>(c) <= ' ';
}
bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// Microsoft's C library prints not-a-number as 1.#QNAN, -1.#IND or 1.#INF.
bool isMicrosoftNan(std::string_view line, size_t hash) {
    const std::string_view after = line.substr(hash + 1);
    return hash >= 2 && line[hash - 2] == '1' && (line[hash - 1] == '.' || line[hash - 1] == ',') &&
           (after.starts_with("QNAN") || after.starts_with("SNAN") || after.starts_with("IN") ||
            after.starts_with("IO") || after.starts_with("QO"));
}

std::string_view beforeComment(std::string_view line) {
    size_t hash = line.find('#');
    while (hash != std::string_view::npos && isMicrosoftNan(line, hash)) hash = line.find('#', hash + 1);
    return line.substr(0, hash);
}

bool continues(std::string_view line) {
    return line.ends_with('\\') && beforeComment(line).size() == line.size();
}

/// Text pasted from a web page or a slide brings these.
std::string withPlainSigns(std::string line) {
    line = replacedAll(std::move(line), "\u00A0", " ");
    line = replacedAll(std::move(line), "\uFEFF", ""); // Left in the middle when two files are joined.
    return replacedAll(std::move(line), "\u2212", "-");
}

bool isNotFinite(std::string_view word) {
    const std::string lower = lowerCase(word.substr(word.starts_with('-') || word.starts_with('+')));
    return lower.starts_with("nan") || lower == "inf" || lower == "infinity" || lower.find('#') == 2;
}

} // namespace

std::string_view StatementReader::nextLine() {
    const size_t end = std::min(text_.find('\n', offset_), text_.size());
    const std::string_view line = text_.substr(offset_, end - offset_);
    offset_ = end + 1;
    ++line_;
    return trimmed(line);
}

void StatementReader::splitWords() {
    statement_.words.clear();
    const std::string_view text = afterKeyword_;
    for (size_t i = 0; i < text.size(); ++i) {
        const size_t start = i;
        while (i < text.size() && !isSpace(text[i])) ++i;
        if (i > start) statement_.words.emplace_back(text.data() + start, i - start);
    }
}

const Statement* StatementReader::nextKeyword() {
    while (offset_ < text_.size()) {
        std::string_view line = nextLine();
        statement_.line = line_;
        if (continues(line) || !isAscii(line)) {
            rewritten_ = line;
            while (continues(line)) {
                rewritten_.back() = ' ';
                line = offset_ < text_.size() ? nextLine() : "";
                rewritten_ += line;
            }
            rewritten_ = withPlainSigns(std::move(rewritten_));
            line = trimmed(rewritten_);
        }
        const std::string_view code = beforeComment(line);
        if (code.empty()) continue;
        const auto keywordLength = static_cast<size_t>(std::find_if(code.begin(), code.end(), isSpace) - code.begin());
        statement_.keyword = lowerCase(code.substr(0, keywordLength));
        statement_.rest = trimmed(line.substr(keywordLength));
        afterKeyword_ = code.substr(keywordLength);
        return &statement_;
    }
    return nullptr;
}

std::string_view withoutComment(std::string_view rest) {
    const size_t spaced = std::min(rest.rfind(" #"), rest.rfind("\t#"));
    return trimmed(rest.substr(0, spaced != std::string_view::npos ? spaced : rest.rfind('#')));
}

std::string_view withoutQuotes(std::string_view name) {
    const bool quoted =
        name.size() >= 2 && name.front() == name.back() && (name.front() == '"' || name.front() == '\'');
    return quoted ? name.substr(1, name.size() - 2) : name;
}

std::vector<std::string_view> splitAtListCommas(const std::vector<std::string_view>& words, size_t fewest) {
    std::vector<std::string_view> numbers;
    for (std::string_view word : words) {
        // Two words such as "1,5 2,5" are too few, but they are decimals all the same.
        for (size_t comma; words.size() == 1 && fewest > 1 && (comma = word.find(',')) != std::string_view::npos;) {
            numbers.push_back(word.substr(0, comma));
            word.remove_prefix(comma + 1);
        }
        if (word.ends_with(',')) word.remove_suffix(1);
        if (!word.empty()) numbers.push_back(word);
    }
    return numbers;
}

double NumberWord::corrected(double parsed) const {
    static constexpr std::array kPowers{1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14};
    if (decimals <= 0) return parsed;
    const double scale = kPowers[static_cast<size_t>(decimals)];
    return std::rint(parsed * scale) / scale;
}

NumberWord appendNumber(std::string& clean, std::string_view word) {
    NumberWord number;
    const size_t start = clean.size() + 1;
    clean.append(1, ' ').append(word);
    size_t i = 0;
    const auto skipSign = [&] { i += i < word.size() && (word[i] == '-' || word[i] == '+'); };
    const auto skipDigits = [&] {
        const size_t first = i;
        while (i < word.size() && isDigit(word[i])) ++i;
        return i - first;
    };
    skipSign();
    const size_t whole = skipDigits();
    size_t decimals = 0;
    if (i < word.size() && (word[i] == '.' || word[i] == ',')) {
        number.decimalComma = word[i] == ',';
        clean[start + i++] = '.';
        decimals = skipDigits();
    }
    bool readable = whole + decimals > 0;
    if (whole + decimals <= 14) number.decimals = static_cast<int>(decimals);
    if (readable && i < word.size() && std::string_view("eEdD").find(word[i]) != std::string_view::npos) {
        clean[start + i++] = 'e'; // Fortran writes 1.0D+00.
        skipSign();
        const size_t digits = skipDigits();
        readable = digits > 0 && digits <= 4;
        number.decimals = -1;
    }
    if (readable && i == word.size()) {
        number.kind = NumberWord::Kind::Finite;
        return number;
    }
    clean.resize(start);
    clean += '0';
    return {isNotFinite(word) ? NumberWord::Kind::NotFinite : NumberWord::Kind::Unreadable};
}

} // namespace clipspace
