#include "cli/arguments.h"

#include "base/input_error.h"
#include "base/words.h"
#include "scene/expression.h"
#include "scene/scene.h"

#include <fmt/format.h>

#include <cmath>

namespace clipspace {

double numberArgument(std::string_view flag, const std::string& text) {
    const std::optional<double> number = parseNumber(text);
    if (number && std::abs(*number) <= kLargestNumber) return *number;
    Evaluator evaluator({});
    const Evaluation& result = evaluator.evaluate(text);
    if (result.error.empty()) return result.value;
    throw InputError(
        fmt::format("{}: {} is not a number below 1e30. Write one such as 1.5 or 1/3.", flag, inQuotes(text)));
}

int integerArgument(std::string_view flag, const std::string& text, int lowest, int highest) {
    const std::optional<double> number = parseNumber(text);
    if (number && *number == std::floor(*number) && *number >= lowest && *number <= highest) {
        return static_cast<int>(*number);
    }
    throw InputError(fmt::format("{}: {} is not a whole number from {} to {}.", flag, inQuotes(text), lowest, highest));
}

size_t choiceArgument(std::string_view flag, const std::string& text, std::span<const std::string_view> words) {
    if (const auto found = positionOf(words, lowerCase(text))) return *found;
    throw InputError(fmt::format("{}: {} is not known.{}", flag, inQuotes(text),
                                 didYouMeanOrChoices(text, {words.begin(), words.end()})));
}

glm::ivec2 sizeArgument(const std::string& text) {
    const std::vector<std::string> sides = split(replacedAll(lowerCase(text), "×", "x"), 'x');
    if (sides.size() != 2) {
        throw InputError("--size: " + inQuotes(text) + " is not a size. Write one such as 1280x720.");
    }
    if (parseNumber(sides[0]) > kLargestImageSide || parseNumber(sides[1]) > kLargestImageSide) {
        throw InputError("--size: " + inQuotes(text) +
                         " is too large. The limit for an image is 16,384 pixels a side.");
    }
    return {integerArgument("--size", sides[0], 1, kLargestImageSide),
            integerArgument("--size", sides[1], 1, kLargestImageSide)};
}

Vec4 pointArgument(const std::string& text) {
    const std::vector<std::string> parts = split(text, ',');
    if (parts.size() != 3 && parts.size() != 4) {
        throw InputError("--point: " + inQuotes(text) + " is not a point. Write X,Y,Z or X,Y,Z,W.");
    }
    Vec4 point(0, 0, 0, 1);
    for (size_t i = 0; i < parts.size(); ++i) point[static_cast<int>(i)] = numberArgument("--point", parts[i]);
    return point;
}

} // namespace clipspace
