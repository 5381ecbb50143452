// Something true of a student's wrong answers, worked out from the answers themselves.
#pragma once

#include "lab/findings/promise.h"
#include "math/convention.h"

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace clipspace {

struct Finding {
    /// The simplest story comes first.
    enum class Kind {
        Shape,
        Truncated,
        Convention,
        ArgumentsSwapped,
        Sign,
        ArgumentScaled,
        CellsMoved,
        Factor,
        ArgumentIgnored,
        Cell,
        Promise
    };

    Kind kind;
    std::string message;
    std::vector<size_t> cells = {}; ///< Places in the answer, from 0.
    bool tellsAll = true;           ///< False where it accounts for only some of what is wrong.
};

inline std::string_view idOf(Finding::Kind kind) {
    constexpr std::array kIds{"shape",           "truncated",   "convention", "arguments_swapped", "sign",
                              "argument_scaled", "cells_moved", "factor",     "argument_ignored",  "cell",
                              "promise"};
    return kIds[indexOf(kind)];
}

} // namespace clipspace
