#include "explain/measured.h"

#include "math/number_text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace clipspace {
namespace {

double halfUnitIn(int place) {
    return 0.5 * std::pow(10.0, place);
}

} // namespace

double Measured::shortest() const {
    constexpr int kMostDigits = 15;
    if (!std::isfinite(value)) return value;
    if (std::abs(value) <= doubt) return 0;
    for (int digits = 1; digits < kMostDigits; ++digits) {
        if (std::abs(roundedToDigits(value, digits) - value) <= doubt) return roundedToDigits(value, digits);
    }
    return value;
}

bool Measured::mayBe(double number) const {
    constexpr double kErrorOfArithmetic = 2e-5;
    return std::abs(value - number) <= 2 * doubt + kErrorOfArithmetic;
}

// Printers drop trailing zeros, so "1" may be as exact as "0.707107". The longest numbers show what the printer keeps:
// so many decimals, or so many digits. Numbers that are all very short were most likely exact.
MeasuredMatrix MeasuredMatrix::of(const std::array<PrintedNumber, 16>& numbers) {
    int finestPlace = 0;
    int mostDigits = 0;
    for (const PrintedNumber& number : numbers) {
        finestPlace = std::min(finestPlace, number.lastPlace);
        mostDigits = std::max(mostDigits, number.digits);
    }
    if (finestPlace > -2) finestPlace = -6;
    if (mostDigits < 3 || finestPlace == -6) mostDigits = std::max(mostDigits, 6);

    MeasuredMatrix matrix;
    bool mayBeFloats = true;
    for (size_t cell = 0; cell < 16; ++cell) {
        const double value = numbers[cell].value;
        const bool hasMagnitude = std::isfinite(value) && value != 0;
        const int place = hasMagnitude ? std::max(finestPlace, orderOfMagnitude(value) + 1 - mostDigits) : finestPlace;
        const double doubt = std::max(halfUnitIn(place), hasMagnitude ? 4e-16 * std::abs(value) : 0);
        cellOf(matrix.cells, cell) = value;
        cellOf(matrix.doubts, cell) = doubt;
        if (!(std::abs(value) < 1e38) || std::abs(static_cast<float>(value) - value) > doubt) mayBeFloats = false;
    }
    // Digits past those of a float are only its rounding.
    for (size_t cell = 0; mayBeFloats && cell < 16; ++cell) {
        cellOf(matrix.doubts, cell) += std::numeric_limits<float>::epsilon() * std::abs(cellOf(matrix.cells, cell));
    }
    return matrix;
}

MeasuredMatrix MeasuredMatrix::of(const Mat4& matrix) {
    constexpr int kDigitsThatSurviveArithmetic = 13;
    std::array<PrintedNumber, 16> numbers;
    for (size_t cell = 0; cell < 16; ++cell) {
        const std::string text = fmt::format("{:.{}g}", roundedTo(cellOf(matrix, cell), kDigitsThatSurviveArithmetic),
                                             kDigitsThatSurviveArithmetic);
        numbers[cell] = printedNumberOf(text).value_or(PrintedNumber());
        numbers[cell].value = cellOf(matrix, cell);
    }
    return of(numbers);
}

std::vector<Measured> MeasuredMatrix::measure(const std::function<std::vector<double>(const Mat4&)>& function) const {
    // The cells' errors seldom all pull one way, so they add as squares, with a margin.
    constexpr double kMargin = 1.25;
    std::vector<Measured> results;
    for (const double value : function(cells)) results.push_back({value, 0});
    for (size_t cell = 0; cell < 16; ++cell) {
        Mat4 nudged = cells;
        cellOf(nudged, cell) += cellOf(doubts, cell);
        const std::vector<double> moved = function(nudged);
        for (size_t i = 0; i < results.size(); ++i) {
            results[i].doubt = std::hypot(results[i].doubt, kMargin * (moved[i] - results[i].value));
        }
    }
    return results;
}

} // namespace clipspace
