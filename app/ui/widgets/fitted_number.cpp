#include "ui/widgets/fitted_number.h"

#include "base/words.h"
#include "math/number_text.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

/// "1.2e5", and not "1.2e+05".
std::string withExponent(double value, int decimals) {
    std::string text = fmt::format("{:.{}e}", value, decimals);
    text = replacedAll(text, "e+0", "e");
    text = replacedAll(text, "e-0", "e-");
    return replacedAll(text, "e+", "e");
}

/// As 0.014 would, if it passed for 0.01.
bool losesTooMuch(double value, int decimals) {
    const bool hasOneDigitAtMost = decimals > 0 && std::abs(value) < std::pow(10.0, 1 - decimals);
    return hasOneDigitAtMost && std::abs(value - roundedTo(value, decimals)) > 1e-13;
}

} // namespace

std::string fittedNumber(const Canvas& canvas, double value, int decimals, float width, Font font) {
    const auto fits = [&](const std::string& text) { return canvas.widthOf(text, font) <= width; };
    if (losesTooMuch(value, decimals)) {
        if (fits(shortText(value, 2))) return shortText(value, 2);
    } else {
        for (int fewer = decimals; fewer >= 0; --fewer) {
            if (fits(fixedText(value, fewer))) return fixedText(value, fewer);
        }
    }
    for (const int fewer : {2, 1}) {
        if (fits(withExponent(value, fewer))) return withExponent(value, fewer);
    }
    return withExponent(value, 0);
}

} // namespace clipspace
