#include "ui/widgets/matrix_view.h"

#include "math/number_text.h"

#include <fmt/core.h>

#include <algorithm>

namespace clipspace {

bool isExactZero(double value, double largestNearby) {
    return std::abs(value) <= 4e-15 * std::min(largestNearby, 1e3);
}

bool showsTransposed(const Ui& ui) {
    return traitsOf(ui.pipeline().convention).rowVectors;
}

MatrixView::MatrixView(const Ui& ui, const Mat4& matrix, Font font, bool transposed)
    : font_(font), transposed_(transposed), symbolic_(false) {
    std::array<size_t, 4> whole{2, 2, 2, 2}, fraction{}; // Room for a sign, so that the columns hold still.
    const auto pointOf = [](const std::string& text) { return std::min(text.find_first_of(".e"), text.size()); };
    for (size_t cell = 0; cell < 16; ++cell) {
        const double value = matrix[static_cast<int>(cell % 4)][static_cast<int>(cell / 4)];
        // A value that would round to 0.00 must not pass for a zero.
        const bool vanishes = std::abs(value) < 0.5 * std::pow(10.0, -ui.decimals());
        const std::string& text = cells_[cell] =
            isExactZero(value, largestMagnitude(matrix)) ? "0"
            : vanishes && std::abs(value) < 1e-4         ? fmt::format("{:.0e}", value)
            : vanishes                                   ? shortText(value, 1)
                       : fixedText(value, ui.decimals() - (std::abs(value) >= 100 && ui.decimals() == 2));
        whole[columnOf(cell)] = std::max(whole[columnOf(cell)], pointOf(text));
        fraction[columnOf(cell)] =
            std::max({fraction[columnOf(cell)], text.size() - pointOf(text), static_cast<size_t>(ui.decimals()) + 1});
    }
    for (size_t cell = 0; cell < 16; ++cell) {
        std::string& text = cells_[cell];
        text.insert(0, whole[columnOf(cell)] - pointOf(text), ' ');
        text.resize(whole[columnOf(cell)] + fraction[columnOf(cell)], ' ');
    }
    measure(ui);
}

MatrixView::MatrixView(const Ui& ui, const Formula& formula, Font font, bool transposed)
    : font_(font == Font::MonoSmall ? Font::Small : Font::Body), transposed_(transposed), symbolic_(true) {
    std::transform(formula.cells.begin(), formula.cells.end(), cells_.begin(), withSymbols);
    measure(ui);
}

void MatrixView::measure(const Ui& ui) {
    const bool small = font_ == Font::MonoSmall || font_ == Font::Small;
    rowHeight_ = std::max(ui.px(small ? 19 : 24), ui.lineHeight(font_) - ui.px(1));
    margin_ = ui.px(small ? 4 : 7);
    for (size_t cell = 0; cell < 16; ++cell) {
        const float width = symbolic_ ? ui.widthOfMarkup(cells_[cell], font_) + ui.px(14)
                                      : ui.widthOf(cells_[cell], font_) + ui.px(small ? (ui.presenting() ? 7 : 5) : 9);
        widths_[columnOf(cell)] = std::max(widths_[columnOf(cell)], std::ceil(width));
    }
}

Point MatrixView::size() const {
    return {widths_[0] + widths_[1] + widths_[2] + widths_[3] + 2 * margin_, 4 * rowHeight_ + margin_};
}

Rect MatrixView::cellRect(const Point& topLeft, size_t cell) const {
    float x = margin_;
    for (size_t column = 0; column < columnOf(cell); ++column) x += widths_[column];
    const size_t row = transposed_ ? cell % 4 : cell / 4;
    return Rect::at(topLeft + Point(x, std::round(margin_ / 2) + static_cast<float>(row) * rowHeight_),
                    {widths_[columnOf(cell)], rowHeight_});
}

void MatrixView::draw(const Ui& ui, const Point& topLeft, const Color& color, const std::array<float, 16>& glow) const {
    const Rect box = Rect::at(topLeft, size()).shrunk(0.5F, 0.5F);
    for (const float side : {1.0F, -1.0F}) {
        const float x = side > 0 ? box.min.x : box.max.x, tip = x + side * ui.px(5);
        ui.polyline(std::array{Point(tip, box.min.y), Point(x, box.min.y), Point(x, box.max.y), Point(tip, box.max.y)},
                    color, 1.3F);
    }
    for (size_t cell = 0; cell < 16; ++cell) {
        const Rect rect = cellRect(topLeft, cell);
        if (glow[cell] > 0) ui.fill(rect.shrunk(1, 1), faded(color, 0.3 * glow[cell]), 4);
        const bool zero = cells_[cell].find_first_not_of(" 0") == std::string::npos;
        ui.markup(rect, cells_[cell], zero ? ui.palette.faint : ui.palette.text, font_, Align::Center);
    }
}

std::optional<MatrixView> viewOfLeg(const Ui& ui, const Leg& leg, Font font) {
    const MatrixForm form = ui.view.forms[indexOf(leg.first)];
    const auto matrix = form == MatrixForm::Inverse ? inverseOf(leg.matrix) : leg.matrix;
    if (leg.divides || !matrix) return std::nullopt;
    if (form == MatrixForm::Symbols)
        return MatrixView(ui, formulaOf(ui.pipeline(), ui.work.focus(), leg), font, showsTransposed(ui));
    return MatrixView(ui, *matrix, font, form == MatrixForm::Memory || showsTransposed(ui));
}

std::string titleOfLeg(const Leg& leg, MatrixForm form) {
    if (leg.divides) return "";
    return form == MatrixForm::Inverse ? "inverse of " + leg.title
                                       : leg.title + (form == MatrixForm::Memory ? ", in memory" : "");
}

std::array<float, 16> glowOf(Ui& ui, const std::string& id, const Mat4& matrix) {
    constexpr double kSeconds = 0.6;
    Memory::Glow& glow = ui.memory.glows[id];
    std::array<float, 16> strengths{};
    for (size_t cell = 0; cell < 16; ++cell) {
        const int column = static_cast<int>(cell % 4), row = static_cast<int>(cell / 4);
        if (!glow.seen)
            glow.changedAt[cell] = ui.now - kSeconds;
        else if (std::abs(matrix[column][row] - glow.matrix[column][row]) > 1e-11)
            glow.changedAt[cell] = ui.now;
        strengths[cell] = static_cast<float>(1 - ramp(0, kSeconds, ui.now - glow.changedAt[cell]));
        if (strengths[cell] > 0.001F) ui.wakeIn(0.05);
    }
    glow.matrix = matrix;
    glow.seen = true;
    return strengths;
}

void captionedMatrix(Ui& ui, Rect& area, const std::string& caption, const Mat4& matrix, const Color& color) {
    const MatrixView view(ui, matrix, Font::MonoSmall, showsTransposed(ui));
    Rect block = area.cutTop(view.size().y + ui.px(6));
    view.draw(ui, block.cutRight(view.size().x).min + Point(0, ui.px(2)), color);
    ui.paragraph(block.shrunk(ui.px(4), ui.px(4)), caption, ui.palette.dim, Font::Small);
}

} // namespace clipspace
