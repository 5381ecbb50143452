#include "slides/maths/typeset.h"

#include "base/words.h"
#include "figure/ink.h"
#include "figure/label_placer.h"
#include "figure/markup.h"
#include "figure/palette.h"
#include "scene/scene.h"
#include "slides/maths/maths.h"
#include "slides/maths/scope.h"
#include "slides/maths/shown.h"
#include "slides/maths/type.h"
#include "slides/sheet.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace clipspace {
namespace {

constexpr double kRoundRelation = 0.35;
constexpr double kRoundSum = 0.2;
constexpr double kRoundProduct = 0.12;

/// The first and the one past the last, from 0. A light's own number counts from 1, and 0 stands for all.
std::pair<size_t, size_t> litRange(size_t number, size_t count) {
    if (number == 0) return {0, count};
    return {number - 1, number};
}

class Typesetter {
public:
    explicit Typesetter(const std::vector<Light>& lights) : lights_(lights) {}

    Type set(const Maths& maths, const Quill& quill) {
        using enum Maths::Kind;
        const auto part = [&](size_t i) { return set(maths.parts[i], quill); };
        switch (maths.kind) {
        case Number: return quill.plain(maths.text);
        case Symbol: return quill.markup(markupOfSymbol(maths.text));
        case Any: return quill.plain("·");
        case Sign: return quill.plain(maths.text) += part(0);
        case Operation: return operation(maths, quill);
        case Fraction: return quill.fraction(part(0), part(1));
        case Power: return quill.raised(part(0), part(1));
        case Root: return quill.root(part(0));
        case Length: return quill.inBars(part(0));
        case Brackets:
        case Tuple: return list(maths, quill);
        case Matrix: return matrix(maths, quill);
        case Call: return call(maths, quill);
        case Degrees: return part(0) += quill.plain("°");
        case Inked: return set(maths.parts[0], quill.inked(inkNamed(maths.text).value_or(Ink::Plain)));
        case Named: return quill.named(part(0), maths.text);
        case Evaluated:
        case Filled: break;
        }
        return part(0);
    }

private:
    Type operation(const Maths& maths, const Quill& quill) {
        const bool isSum = maths.text == "+" || maths.text == "−";
        double gap = isSum || maths.text == "×" ? kRoundSum : kRoundProduct;
        if (maths.text == "/") gap = 0.03;
        if (maths.text.empty()) gap = 0.09;
        Type whole = set(maths.parts[0], quill);
        whole.space(gap) += quill.plain(maths.text);
        return whole.space(gap) += set(maths.parts[1], quill);
    }

    Type list(const Maths& maths, const Quill& quill) {
        Type inside;
        for (size_t i = 0; i < maths.parts.size(); ++i) {
            if (i > 0) inside += quill.plain(", ");
            inside += set(maths.parts[i], quill);
        }
        return quill.inRoundBrackets(inside);
    }

    Type call(const Maths& maths, const Quill& quill) {
        Type whole = quill.markup(maths.text);
        if (maths.parts.size() > 1) return whole += list(maths, quill);
        if (maths.parts[0].kind != Maths::Kind::Brackets) whole.space(0.16);
        return whole += set(maths.parts[0], quill);
    }

    /// Its zeros are faint, so that the rest stands out.
    Type matrixCell(const Maths& matrix, size_t cell, const Quill& quill) {
        const Maths& maths = matrix.parts[cell];
        if (const std::optional<Ink> light = lightOn(matrix, cell, lights_)) return set(maths, quill.inked(*light));
        const bool isZero = maths.kind == Maths::Kind::Number && maths.text == "0";
        return set(maths, isZero ? Quill{quill.stationery, quill.stationery.palette.faint} : quill);
    }

    Type matrix(const Maths& maths, const Quill& quill) {
        constexpr double kBetweenColumns = 0.75;
        constexpr double kBetweenRows = 0.06;
        const size_t columns = maths.columns;
        const size_t rows = maths.parts.size() / columns;
        std::vector<Type> cells;
        std::vector<double> lefts(columns + 1);
        std::vector<double> tops(rows + 1);
        for (size_t i = 0; i < maths.parts.size(); ++i) {
            cells.push_back(matrixCell(maths, i, quill));
            lefts[i % columns + 1] = std::max(lefts[i % columns + 1], cells[i].width + kBetweenColumns);
            tops[i / columns + 1] = std::max(tops[i / columns + 1], cells[i].height() + kBetweenRows);
        }
        std::partial_sum(lefts.begin(), lefts.end(), lefts.begin());
        std::partial_sum(tops.begin(), tops.end(), tops.begin());

        const double half = tops.back() / 2;
        const auto boxOf = [&](size_t firstRow, size_t firstColumn, size_t endRow, size_t endColumn) {
            return PageBox{{lefts[firstColumn], tops[firstRow] - half}, {lefts[endColumn], tops[endRow] - half}};
        };
        Type inside{.width = lefts.back(), .above = half + 0.08, .below = half + 0.08};
        const Palette& palette = quill.stationery.palette;
        for (const Light& light : lights_) {
            if (rows != columns || light.row > rows || light.column > columns) continue;
            const auto [firstRow, endRow] = litRange(light.row, rows);
            const auto [firstColumn, endColumn] = litRange(light.column, columns);
            const PageBox box = boxOf(firstRow, firstColumn, endRow, endColumn);
            inside.sheet.area(outlineOf(box.grown({-0.04, -0.02}), 0.18),
                              tintOf(palette.of(light.ink), palette, 0.15F));
        }
        for (size_t i = 0; i < cells.size(); ++i) {
            const Vec2 middle = boxOf(i / columns, i % columns, i / columns + 1, i % columns + 1).center();
            inside.put(cells[i], middle - Vec2(cells[i].width / 2, (cells[i].below - cells[i].above) / 2));
        }
        return Quill{quill.stationery, quill.color}.inSquareBrackets(inside);
    }

    const std::vector<Light>& lights_;
};

struct SetLine {
    Type type;
    std::optional<double> firstRelation; ///< How far along it stands.
};

SetLine typesetLine(const MathsLine& line, const Inks& inks, Scope& scope, const Quill& quill) {
    SetLine set;
    for (const MathsLine::Part& part : line.parts) {
        if (const auto* words = std::get_if<std::string>(&part)) {
            set.type += quill.markup(scope.fill(*words));
            continue;
        }
        const auto& claim = std::get<Claim>(part);
        auto relation = claim.relations.begin();
        for (size_t i = 0; i < claim.sides.size(); ++i) {
            if (i > 0 || claim.carriesOn()) {
                if (!set.firstRelation) set.firstRelation = set.type.width;
                set.type.space(kRoundRelation) += quill.plain(*relation++);
                set.type.space(kRoundRelation);
            }
            set.type += Typesetter(line.lights).set(asShown(claim.sides[i], inks, scope), quill);
        }
    }
    return set;
}

std::string spokenMaths(const Maths& maths) {
    using enum Maths::Kind;
    std::vector<std::string> parts;
    for (const Maths& part : maths.parts) parts.push_back(spokenMaths(part));
    switch (maths.kind) {
    case Number:
    case Symbol: return replacedAll(maths.text, "_", " ");
    case Any: return "blank";
    case Sign: return maths.text + parts[0];
    case Operation: return parts[0] + " " + maths.text + " " + parts[1];
    case Fraction: return "(" + parts[0] + ") over (" + parts[1] + ")";
    case Power: return parts[0] + " to the " + parts[1];
    case Root: return "the root of (" + parts[0] + ")";
    case Length: return "the length of (" + parts[0] + ")";
    case Matrix: return fmt::format("a matrix of {} columns, row by row: {};", maths.columns, joined(parts, ", "));
    case Degrees: return parts[0] + "°";
    case Brackets:
    case Tuple:
    case Call: return maths.text + "(" + joined(parts, ", ") + ")";
    default: return parts[0];
    }
}

} // namespace

std::string markupOfSymbol(const std::string& name) {
    if (name == "l") return "ℓ"; // The plain letter reads as a 1.
    const size_t underscore = name.find('_');
    if (underscore == std::string::npos) return name;
    const size_t end = std::min(name.find("′", underscore), name.size());
    return name.substr(0, underscore) + name.substr(end) + "_{" + name.substr(underscore + 1, end - underscore - 1) +
           "}";
}

Type typesetBoard(const std::vector<MathsLine>& lines, int clicks, const Inks& inks, Scope& scope,
                  const Stationery& stationery) {
    constexpr double kBetweenLines = 0.42;
    Type board{.above = 0, .below = 0};
    double relationAbove = 0;
    for (const MathsLine& line : lines) {
        SetLine set = typesetLine(line, inks, scope, {stationery, stationery.palette.text});
        if (line.click > clicks) set.type.sheet = {};
        const double top = &line == &lines.front() ? 0 : board.below + kBetweenLines;
        board.put(set.type, {line.carriesOn() ? relationAbove : 0, top + set.type.above});
        if (!line.carriesOn()) relationAbove = set.firstRelation.value_or(0.5);
    }
    return board;
}

std::string spokenBoard(const std::vector<MathsLine>& lines, int clicks, Scope& scope) {
    std::string words;
    for (const MathsLine& line : lines) {
        if (line.click > clicks) break;
        words += "\n";
        for (const MathsLine::Part& part : line.parts) {
            const auto* claim = std::get_if<Claim>(&part);
            if (!claim) words += plainTextOf(scope.fill(std::get<std::string>(part)));
            for (size_t i = 0; claim && i < claim->sides.size(); ++i) {
                if (i > 0 || claim->carriesOn()) words += " " + claim->relations[claim->carriesOn() ? i : i - 1] + " ";
                words += spokenMaths(asShown(claim->sides[i], {}, scope));
            }
        }
    }
    return words;
}

} // namespace clipspace
