// A formula on one line, with only the brackets that it needs.
#pragma once

#include "math/formula.h"

#include <string_view>

namespace clipspace {

/// How the pieces of a formula are spelled. By default, as markup.
struct Notation {
    std::string_view minus = "−";
    std::string_view times = "·";
    std::function<std::string(const Formula&)> symbol = &Formula::name;
    std::function<std::string(const Formula&)> function = &Formula::name;
};

/// "2·n/(r−l)"
std::string formulaText(const Formula& formula, const Notation& notation = {});

/// "2·1/(1−(-1))": each symbol's value stands in its place.
std::string formulaWithValues(const Formula& formula, int digits = 4);

} // namespace clipspace
