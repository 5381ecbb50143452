// A printed matrix is only as exact as its digits. Whatever is worked out from it carries that doubt along.
#pragma once

#include "explain/text_tokens.h"
#include "math/matrix.h"

#include <array>
#include <functional>

namespace clipspace {

struct Measured {
    double value = 0;
    double doubt = 0;

    /// The value with the fewest digits that the doubt allows.
    double shortest() const;
    /// Whether it may be that number, allowing also for the arithmetic of whoever made the matrix.
    bool mayBe(double number) const;
};

struct MeasuredMatrix {
    Mat4 cells{0};
    Mat4 doubts{0};

    /// Row by row.
    static MeasuredMatrix of(const std::array<PrintedNumber, 16>& numbers);
    /// As if it had been printed with the digits that it needs.
    static MeasuredMatrix of(const Mat4& matrix);

    MeasuredMatrix transposed() const { return {glm::transpose(cells), glm::transpose(doubts)}; }
    /// Counted from 0.
    Measured at(int row, int column) const { return {cells[column][row], doubts[column][row]}; }

    /// Finds the doubt of a function's results by nudging each cell by its own.
    std::vector<Measured> measure(const std::function<std::vector<double>(const Mat4&)>& function) const;
};

} // namespace clipspace
