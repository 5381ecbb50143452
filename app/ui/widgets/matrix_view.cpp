#include "ui/widgets/matrix_view.h"

#include "base/words.h"
#include "math/formula_text.h"
#include "math/number_text.h"
#include "workspace/settings.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

/// Only rounding error keeps it from being zero.
bool isExactZero(double value, double largestNearby) {
    return std::abs(value) <= 4e-15 * std::min(largestNearby, 1e3);
}

std::string cellText(double value, double largestNearby, int decimals) {
    if (isExactZero(value, largestNearby)) return "0";

    // What would round to 0.00 must not pass for a zero.
    const double size = std::abs(value);
    const bool wouldVanish = size < 0.5 * std::pow(10.0, -decimals);
    if (wouldVanish) return size < 1e-4 ? fmt::format("{:.0e}", value) : shortText(value, 1);

    const bool isWide = size >= 100 && decimals == kFewestDecimals;
    return fixedText(value, isWide ? decimals - 1 : decimals);
}

size_t lengthBeforePoint(const std::string& number) {
    return std::min(number.find_first_of(".e"), number.size());
}

/// `tip` is how far the bracket's ends reach, to the right or the left.
void drawBracket(const Canvas& canvas, const Point& top, const Point& bottom, float tip, const Color& color) {
    canvas.polyline(std::array{top + Point(tip, 0), top, bottom, bottom + Point(tip, 0)}, color, 1.3F);
}

} // namespace

MatrixView::MatrixView(const Gui& gui, const Mat4& matrix, Font font, bool transposed, Spacing spacing)
    : font_(font), transposed_(transposed) {
    const double largest = largestMagnitude(matrix);
    for (size_t cell = 0; cell < cells_.size(); ++cell) {
        cells_[cell] = cellText(cellOf(matrix, cell), largest, gui.decimals);
    }
    if (spacing == Spacing::Steady) {
        lineUpAtPoints(2, static_cast<size_t>(gui.decimals) + 1);
    } else {
        lineUpAtPoints(1, 0);
    }
    const float smallPadding = gui.isPresenting ? 7 : 5;
    measure(gui, gui.px(isSmall() ? smallPadding : 9));
}

MatrixView::MatrixView(const Gui& gui, const MatrixFormula& formula, Font font, bool transposed)
    : font_(font == Font::MonoSmall ? Font::Small : Font::Body), transposed_(transposed) {
    for (size_t cell = 0; cell < cells_.size(); ++cell) cells_[cell] = formulaText(formula.cells[cell]);
    measure(gui, gui.px(14));
}

/// Pads each number with spaces.
void MatrixView::lineUpAtPoints(size_t leastBefore, size_t leastAfter) {
    std::array<size_t, 4> before{};
    std::array<size_t, 4> after{};
    before.fill(leastBefore);
    after.fill(leastAfter);
    for (size_t cell = 0; cell < cells_.size(); ++cell) {
        const size_t column = columnOnScreen(cell);
        const size_t whole = lengthBeforePoint(cells_[cell]);
        before[column] = std::max(before[column], whole);
        after[column] = std::max(after[column], cells_[cell].size() - whole);
    }
    for (size_t cell = 0; cell < cells_.size(); ++cell) {
        const size_t column = columnOnScreen(cell);
        // A bare zero goes under the point, or it would seem to belong to the number on its left.
        const size_t shift = cells_[cell] == "0" && after[column] > 1 ? 1 : 0;
        cells_[cell].insert(0, before[column] - lengthBeforePoint(cells_[cell]) + shift, ' ');
        cells_[cell].resize(before[column] + after[column], ' ');
    }
}

void MatrixView::measure(const Canvas& canvas, float padding) {
    rowHeight_ = std::max(canvas.px(isSmall() ? 19 : 24), canvas.lineHeight(font_) - canvas.px(1));
    margin_ = canvas.px(isSmall() ? 4 : 7);
    for (size_t cell = 0; cell < cells_.size(); ++cell) {
        float& width = widths_[columnOnScreen(cell)];
        width = std::max(width, std::ceil(canvas.widthOfMarkup(cells_[cell], font_) + padding));
    }
}

Point MatrixView::size() const {
    return {widths_[0] + widths_[1] + widths_[2] + widths_[3] + 2 * margin_, 4 * rowHeight_ + margin_};
}

Rect MatrixView::cellRect(const Point& topLeft, size_t cell) const {
    Point offset(margin_, std::round(margin_ / 2) + static_cast<float>(rowOnScreen(cell)) * rowHeight_);
    for (size_t column = 0; column < columnOnScreen(cell); ++column) offset.x += widths_[column];
    return Rect::at(topLeft + offset, {widths_[columnOnScreen(cell)], rowHeight_});
}

void MatrixView::draw(const Canvas& canvas, const Point& topLeft, const Color& color, const Glow& glow) const {
    const Rect box = Rect::at(topLeft, size()).shrunk(0.5F, 0.5F);
    drawBracket(canvas, box.min, box.bottomLeft(), canvas.px(5), color);
    drawBracket(canvas, box.topRight(), box.max, -canvas.px(5), color);
    for (size_t cell = 0; cell < cells_.size(); ++cell) {
        const Rect rect = cellRect(topLeft, cell);
        if (glow[cell] > 0) canvas.fill(rect.shrunk(1, 1), faded(color, 0.3 * glow[cell]), 4);
        const bool isZero = trimmed(cells_[cell]) == "0";
        canvas.markup(rect, cells_[cell], isZero ? canvas.palette.faint : canvas.palette.text, font_, Align::Center);
    }
}

bool showsTransposed(const Pipeline& pipeline) {
    return traitsOf(pipeline.convention).rowVectors;
}

MatrixForm formOfLeg(const Document& document, const Leg& leg) {
    return document.view.forms[indexOf(leg.first)];
}

std::optional<MatrixView> viewOfLeg(const Gui& gui, const Document& document, const Leg& leg, Font font,
                                    MatrixView::Spacing spacing) {
    if (leg.divides) return std::nullopt;
    const bool transposed = showsTransposed(document.pipeline());
    switch (formOfLeg(document, leg)) {
    case MatrixForm::Numbers: return MatrixView(gui, leg.matrix, font, transposed, spacing);
    case MatrixForm::Symbols:
        return MatrixView(gui, formulaOf(document.pipeline(), document.focus(), leg), font, transposed);
    case MatrixForm::Memory: return MatrixView(gui, leg.matrix, font, true, spacing);
    case MatrixForm::Inverse: break;
    }
    const std::optional<Mat4> inverse = inverseOf(leg.matrix);
    if (!inverse) return std::nullopt;
    return MatrixView(gui, *inverse, font, transposed, spacing);
}

std::string titleOfLeg(const Document& document, const Leg& leg) {
    if (leg.divides) return "";
    switch (formOfLeg(document, leg)) {
    case MatrixForm::Inverse: return "inverse of " + leg.title;
    case MatrixForm::Memory: return leg.title + ", in memory";
    default: return leg.title;
    }
}

const Color& colorOfLeg(const Palette& palette, const Leg& leg) {
    return leg.first == leg.last ? palette.of(leg.first) : palette.text;
}

} // namespace clipspace
