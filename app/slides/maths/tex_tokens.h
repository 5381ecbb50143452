// Cuts TeX into numbers, names, signs and commands.
#pragma once

#include "base/processes.h"
#include "scene/scene.h"

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace clipspace {

struct TexToken {
    enum class Kind { Number, Name, Sign, Command, End };

    Kind kind = Kind::End;
    std::string text = {};
    std::string argument = {}; ///< For a command whose first argument is not mathematics.
};

/// Whether a name stands for something, which makes "fovy" one name and "fn" two.
using IsKnown = std::function<bool(const std::string&)>;

/// Commands that stand for one character come back as that character. The last token is an End. Throws MathsError.
std::vector<TexToken> tokensOfTex(std::string_view tex, const IsKnown& isKnown);

} // namespace clipspace
