// The named colours that tie a word, a symbol, a cell and an arrow together. Each theme has its own shade of each.
#pragma once

#include "base/lists.h"

#include <array>
#include <optional>
#include <string_view>

namespace clipspace {

/// Red, green and blue are also the colours of x, y and z.
enum class Ink { Plain, Red, Green, Blue, Purple, Gold, Grey };
inline constexpr std::array<std::string_view, 7> kInkKeys{"plain", "red", "green", "blue", "purple", "gold", "grey"};

inline std::optional<Ink> inkNamed(std::string_view name) {
    const std::optional<size_t> place = positionOf(kInkKeys, name);
    if (!place) return std::nullopt;
    return static_cast<Ink>(*place);
}

} // namespace clipspace
