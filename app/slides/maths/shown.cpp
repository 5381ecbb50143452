#include "slides/maths/shown.h"

#include "figure/ink.h"
#include "math/number_text.h"
#include "scene/live_text.h"
#include "slides/maths/maths.h"
#include "slides/maths/quantity.h"
#include "slides/maths/scope.h"

#include <cmath>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace clipspace {
namespace {

Maths numberAsShown(double value, bool isAngle = false) {
    const std::string words = proseNumber(isAngle ? roundedTo(value, 1) : value);
    const Maths number{Maths::Kind::Number, words};
    return isAngle ? Maths{Maths::Kind::Degrees, "", {number}} : number;
}

/// Two decimals keep a matrix narrow. A small cell gets more, so that it does not pass for a zero.
double cellAsShown(double cell) {
    constexpr double kNegligible = 0.001;
    constexpr double kRoundsToZero = 0.005;
    constexpr double kRoundsBadly = 0.02;
    const double size = std::abs(cell);
    if (size > kNegligible && size < kRoundsToZero) return cell;
    return roundedTo(cell, size < kRoundsBadly ? 3 : 2);
}

Maths quantityAsShown(const Quantity& quantity) {
    if (quantity.isNumber()) return numberAsShown(quantity.number(), quantity.isAngle);
    Maths cells{quantity.isVector() ? Maths::Kind::Tuple : Maths::Kind::Matrix, "", {}, quantity.columns()};
    for (size_t row = 0; row < quantity.rows(); ++row) {
        for (size_t column = 0; column < quantity.columns(); ++column) {
            cells.parts.push_back(numberAsShown(cellAsShown(quantity.at(row, column))));
        }
    }
    return cells;
}

const Maths& withoutInk(const Maths& maths) {
    return maths.kind == Maths::Kind::Inked ? withoutInk(maths.parts[0]) : maths;
}

bool isNegativeNumber(const Maths& maths) {
    return withoutInk(maths).kind == Maths::Kind::Number && withoutInk(maths).text.starts_with("−");
}

class Shower {
public:
    Shower(const Inks& inks, Scope& scope) : inks_(inks), scope_(scope) {}

    Maths show(const Maths& maths, bool fillsIn) {
        if (maths.kind == Maths::Kind::Evaluated) return evaluated(maths.parts[0]);
        if (maths.kind == Maths::Kind::Filled) return show(maths.parts[0], true);
        if (maths.kind == Maths::Kind::Symbol) return fillsIn ? evaluated(maths) : withInkOf(maths, maths);

        Maths shown{maths.kind, maths.text, {}, maths.columns};
        for (const Maths& part : maths.parts) {
            const bool isTranspose = maths.kind == Maths::Kind::Power && !shown.parts.empty() && !fillsIn;
            shown.parts.push_back(isTranspose ? part : show(part, fillsIn));
        }
        if (fillsIn) keepNumbersApart(shown);
        return shown;
    }

private:
    /// A coordinate has its vector's ink, unless it has its own.
    Maths withInkOf(const Maths& source, Maths shown) const {
        if (source.kind != Maths::Kind::Symbol) return shown;
        auto ink = inks_.find(source.text);
        if (ink == inks_.end()) ink = inks_.find(source.text.substr(0, source.text.rfind('_')));
        if (ink == inks_.end()) return shown;
        return {Maths::Kind::Inked, std::string(kInkKeys[indexOf(ink->second)]), {std::move(shown)}};
    }

    Maths evaluated(const Maths& maths) {
        try {
            Maths shown = quantityAsShown(scope_.valueOf(maths));
            if (maths.kind == Maths::Kind::Matrix) shown.kind = Maths::Kind::Matrix; // A column stays upright.
            return shown.kind == Maths::Kind::Matrix ? shown : withInkOf(maths, shown);
        } catch (const MathsError&) {
            return {Maths::Kind::Symbol, "?"};
        }
    }

    /// "n y" becomes "1.5 · (−2)".
    static void keepNumbersApart(Maths& shown) {
        const bool isOperation = shown.kind == Maths::Kind::Operation;
        if (isOperation && shown.text.empty()) shown.text = "·";
        const bool bindsTightly = shown.kind == Maths::Kind::Sign || shown.kind == Maths::Kind::Power;
        for (size_t i = 0; i < shown.parts.size(); ++i) {
            const bool followsSign = (isOperation && (i == 1 || shown.text == "·")) || (bindsTightly && i == 0);
            if (followsSign && isNegativeNumber(shown.parts[i])) {
                shown.parts[i] = {Maths::Kind::Brackets, "", {shown.parts[i]}};
            }
        }
    }

    const Inks& inks_;
    Scope& scope_;
};

} // namespace

Maths asShown(const Maths& maths, const Inks& inks, Scope& scope) {
    return Shower(inks, scope).show(maths, false);
}

std::optional<Ink> lightOn(const Maths& matrix, size_t cell, const std::vector<Light>& lights) {
    const size_t rows = matrix.parts.size() / matrix.columns;
    if (rows != matrix.columns) return std::nullopt; // A vector beside it stays as it is.
    std::optional<Ink> ink;
    for (const Light& light : lights) {
        const bool isInRow = light.row == 0 || light.row == cell / matrix.columns + 1;
        const bool isInColumn = light.column == 0 || light.column == cell % matrix.columns + 1;
        if (isInRow && isInColumn) ink = light.ink;
    }
    return ink;
}

} // namespace clipspace
