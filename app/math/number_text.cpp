#include "math/number_text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace clipspace {

std::string fixedText(double value, int decimals) {
    if (std::abs(value) >= 1e8) return fmt::format("{:.{}e}", value, decimals);
    std::string text = fmt::format("{:.{}f}", value, decimals);
    if (text.front() == '-' && text.find_first_not_of("-0.") == std::string::npos) text.erase(0, 1);
    return text;
}

std::string shortText(double value, int digits) {
    if (value == 0) return "0";
    const bool needsEveryWholeDigit = std::abs(value) >= std::pow(10.0, digits) - 0.5 && std::abs(value) < 1e10;
    return needsEveryWholeDigit ? fmt::format("{:.0f}", value) : fmt::format("{:.{}g}", value, digits);
}

std::string exactText(double value) {
    return value == 0 ? "0" : fmt::format("{}", value);
}

std::string tupleText(const Vec3& v) {
    return fmt::format("({}, {}, {})", shortText(v.x), shortText(v.y), shortText(v.z));
}

double roundedTo(double value, int decimals) {
    const double scale = std::pow(10.0, std::abs(decimals));
    const double rounded = decimals >= 0 ? std::round(value * scale) / scale : std::round(value / scale) * scale;
    return std::isfinite(rounded) ? rounded + 0.0 : value; // Adding zero turns −0 into 0.
}

double roundedToDigits(double value, int digits) {
    if (value == 0) return 0;
    return roundedTo(value, digits - 1 - orderOfMagnitude(value));
}

bool showsExactly(double value, int decimals) {
    return std::abs(value - roundedTo(value, decimals)) <= 1e-12 * std::max(1.0, std::abs(value));
}

int orderOfMagnitude(double value) {
    return static_cast<int>(std::floor(std::log10(std::abs(value))));
}

double roundStep(double limit) {
    const double power = std::pow(10.0, std::floor(std::log10(limit)));
    if (limit >= 5 * power) return 5 * power;
    if (limit >= 2 * power) return 2 * power;
    return power;
}

} // namespace clipspace
