#include "models/obj/number_words.h"

#include <cmath>

namespace clipspace {
namespace {

bool spellsNotFinite(std::string_view word) {
    if (word.starts_with('-') || word.starts_with('+')) word.remove_prefix(1);
    const std::string lower = lowerCase(word);
    const bool isMicrosofts = lower.starts_with("1.#") || lower.starts_with("1,#"); // As in 1.#INF and 1.#QNAN.
    return lower.starts_with("nan") || lower == "inf" || lower == "infinity" || isMicrosofts;
}

void skipSign(Scanner& scanner) {
    if (!scanner.skip('-')) scanner.skip('+');
}

} // namespace

bool skipPlainNumber(Scanner& scanner) {
    skipSign(scanner);
    size_t digits = scanner.skipDigits();
    if (scanner.skip('.')) digits += scanner.skipDigits();
    if (digits == 0) return false;
    if (!scanner.skip('e') && !scanner.skip('E')) return true;

    constexpr size_t kLongestExponent = 4;
    skipSign(scanner);
    const size_t exponentDigits = scanner.skipDigits();
    return exponentDigits > 0 && exponentDigits <= kLongestExponent;
}

std::optional<std::string> repairNumber(std::string_view word) {
    std::string plain(word);
    for (char& c : plain) {
        if (c == ',') c = '.';
        if (c == 'd' || c == 'D') c = 'e';
    }
    Scanner scanner(plain);
    if (skipPlainNumber(scanner) && scanner.isAtEnd()) return plain;
    if (spellsNotFinite(word)) return std::string(kNotFinite);
    return std::nullopt;
}

std::vector<std::string_view> splitAtListCommas(std::vector<std::string_view> words, size_t fewest) {
    // Two words such as "1,5 2,5" are too few, but they are decimals all the same. So only a lone word is split.
    if (words.size() == 1 && fewest > 1) {
        while (holdsText(words.back(), ",")) {
            const std::string_view last = words.back();
            words.back() = last.substr(0, last.find(','));
            words.push_back(last.substr(last.find(',') + 1));
        }
    }
    for (std::string_view& word : words) {
        if (word.ends_with(',')) word.remove_suffix(1);
    }
    std::erase(words, "");
    return words;
}

double snappedToShortDecimal(double parsed) {
    constexpr double kFourteenDigits = 1e14;
    constexpr double kRelativeError = 2e-15;

    // A power of ten and a whole number of 14 digits are both exact, so their quotient is the nearest double.
    double scale = 1e13;
    while (scale > 1 && std::abs(parsed) * scale >= kFourteenDigits) scale /= 10;
    const double snapped = std::rint(parsed * scale) / scale;
    return std::abs(snapped - parsed) <= kRelativeError * std::abs(parsed) ? snapped : parsed;
}

} // namespace clipspace
