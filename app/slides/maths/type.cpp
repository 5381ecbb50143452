#include "slides/maths/type.h"

#include "base/words.h"
#include "figure/ink.h"
#include "figure/markup.h"
#include "math/matrix.h"
#include "slides/sheet.h"

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace clipspace {
namespace {

constexpr double kRule = 0.055;
constexpr double kScript = 0.72;

/// Its left edge is at x = 0. With `way` −1 it is mirrored, to close.
Type bracket(const Quill& quill, const Type& inside, const std::vector<Vec2>& shape, double width, int way) {
    Type drawn{.width = width, .above = inside.above, .below = inside.below};
    std::vector<Vec2> points;
    for (const Vec2& point : shape) {
        points.emplace_back(way > 0 ? point.x : width - point.x, glm::mix(-inside.above, inside.below, point.y));
    }
    drawn.sheet.line(points, quill.color, kRule);
    return drawn;
}

/// `shape` is the opening bracket, with y from 0 at its top to 1 at its bottom.
Type between(const Quill& quill, const Type& inside, const std::vector<Vec2>& shape, double width) {
    Type whole = bracket(quill, inside, shape, width, 1);
    whole += inside;
    return whole += bracket(quill, inside, shape, width, -1);
}

Type typeOfSpan(const Quill& quill, const Span& span) {
    Quill own = span.ink ? quill.inked(*span.ink) : quill;
    own.isBold = own.isBold || span.bold;
    if (span.script == Span::Script::None) return own.plain(span.text);

    Type script;
    script.put(own.plain(span.text), {0, span.script == Span::Script::Sub ? 0.22 : -0.24}, kScript);
    script.above = script.below = 0.5;
    return script;
}

} // namespace

void Type::put(const Type& other, const Vec2& at, double scale) {
    sheet.add(other.sheet, at, scale);
    width = std::max(width, at.x + scale * other.width);
    above = std::max(above, scale * other.above - at.y);
    below = std::max(below, scale * other.below + at.y);
}

Type& Type::operator+=(const Type& next) {
    put(next, {width, 0});
    return *this;
}

Type& Type::space(double length) {
    width += length;
    return *this;
}

Quill Quill::inked(Ink ink) const {
    return {stationery, stationery.palette.of(ink), ink != Ink::Plain && ink != Ink::Grey};
}

Type Quill::plain(const std::string& text) const {
    return {{{{Stamp::Kind::Text, {Vec2(0)}, color, 1, false, text, isBold}}}, stationery.measure(text, isBold)};
}

Type Quill::markup(std::string_view text) const {
    Type whole;
    for (const Span& span : parseMarkup(text)) whole += typeOfSpan(*this, span);
    return whole;
}

Type Quill::paragraph(std::string_view text, double width) const {
    constexpr double kPitch = 1.14;
    std::vector<Type> words(1);
    for (const Span& span : parseMarkup(replacedAll(std::string(text), "\n", " "))) {
        Span piece = span;
        const std::vector<std::string> pieces = split(span.text, ' ');
        for (size_t i = 0; i < pieces.size(); ++i) {
            if (i > 0) words.emplace_back();
            piece.text = pieces[i];
            words.back() += typeOfSpan(*this, piece);
        }
    }

    Type whole;
    Vec2 pen(0);
    for (const Type& word : words) {
        if (pen.x > 0 && pen.x + word.width > width) pen = {0, pen.y + kPitch};
        whole.put(word, pen);
        pen.x += word.width + stationery.measure(" ", false);
    }
    return whole;
}

Type Quill::fraction(const Type& numerator, const Type& denominator) const {
    constexpr double kMargin = 0.08;
    constexpr double kBar = 0.05; // A minus sign is a little below the middle of its line.
    const double width = std::max(numerator.width, denominator.width) + 4 * kMargin;
    Type whole{.width = width};
    whole.put(numerator, {(width - numerator.width) / 2, kBar - numerator.below - 0.04});
    whole.put(denominator, {(width - denominator.width) / 2, kBar + denominator.above});
    whole.sheet.line({{kMargin, kBar}, {width - kMargin, kBar}}, color, kRule);
    return whole;
}

Type Quill::root(const Type& inside) const {
    constexpr double kSign = 0.55;
    Type whole{.above = inside.above + 0.1};
    whole.put(inside, {kSign, 0});
    const double top = -inside.above - 0.02;
    const double bottom = inside.below - 0.1;
    whole.sheet.line(
        {{0.03, bottom - 0.35}, {0.14, bottom - 0.42}, {0.28, bottom}, {kSign - 0.08, top}, {whole.width, top}}, color,
        kRule);
    return whole.space(0.1);
}

Type Quill::raised(Type base, const Type& power) const {
    base.put(power, {base.width + 0.03, 0.22 - base.above}, kScript);
    return base;
}

Type Quill::inRoundBrackets(const Type& inside) const {
    constexpr double kTallestForText = 1.3;
    if (inside.height() <= kTallestForText) return (plain("(") += inside) += plain(")");
    std::vector<Vec2> curve;
    for (int i = 0; i <= 10; ++i) curve.emplace_back(0.3 - 0.2 * sinDegrees(18 * i), 0.03 + 0.094 * i);
    return between(*this, inside, curve, 0.35);
}

Type Quill::inSquareBrackets(const Type& inside) const {
    return between(*this, inside, {{0.28, 0}, {0.09, 0}, {0.09, 1}, {0.28, 1}}, 0.18);
}

Type Quill::inBars(const Type& inside) const {
    return between(*this, inside, {{0.12, 0.04}, {0.12, 0.96}}, 0.26);
}

Type Quill::named(const Type& inside, const std::string& name) const {
    const Type label = markup(name);
    Type whole{.width = std::max(inside.width, label.width + 0.5)};
    whole.put(inside, {(whole.width - inside.width) / 2, 0});
    whole.put(label, {(whole.width - label.width) / 2, inside.below + 0.6});
    return whole;
}

} // namespace clipspace
