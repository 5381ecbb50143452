// The little markup of symbols and lessons: x_c, M_{cam}, R^{−1}, **bold** and [red|coloured]. A backslash keeps a sign
// as it is.
#pragma once

#include "figure/ink.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace clipspace {

struct Span {
    enum class Script { None, Sub, Super };
    std::string text;
    Script script = Script::None;
    bool bold = false;
    std::optional<Ink> ink = {};
};

std::vector<Span> parseMarkup(std::string_view markup);

/// The "[red|" that the markup starts with, or nothing.
std::string_view inkMarkOf(std::string_view markup);

/// Without its subscripts' and bold's marks, for a menu.
std::string plainTextOf(std::string_view markup);

/// Markup that shows exactly this text.
std::string escapeMarkup(std::string_view text);

} // namespace clipspace
