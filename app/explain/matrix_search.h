// Finds the 4×4 matrices in whatever a program or a debugger has printed.
#pragma once

#include "base/files.h"
#include "explain/text_tokens.h"

#include <array>

namespace clipspace {

inline constexpr SizeLimit kPastedLimit{kMebibyte, "a text with matrices is 1 MiB"};

struct PrintedMatrix {
    enum class Notation {
        Glm,        ///< Always by columns.
        Rows,       ///< NumPy, MATLAB and LaTeX.
        RowVectors, ///< The same, said to be for row vectors.
        FourLines,  ///< Either way, and more often by rows.
        Sixteen,    ///< Either way, and more often by columns.
    };

    std::string name;
    Notation notation = Notation::Sixteen;
    std::array<PrintedNumber, 16> numbers = {}; ///< In the order written.
};

/// In the order of the text, which must be decoded already.
std::vector<PrintedMatrix> matricesIn(std::string_view text);

/// The same, but throws InputError, starting with `source`, if there are none or the text is too long.
std::vector<PrintedMatrix> requireMatricesIn(std::string_view text, const std::string& source);

} // namespace clipspace
