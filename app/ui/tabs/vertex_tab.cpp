// The picked point in each space, with each matrix as the label of the arrow between two of them.
#include "base/words.h"
#include "exports/latex_text.h"
#include "figure/chain_reading.h"
#include "figure/markup.h"
#include "math/number_text.h"
#include "ui/panels/panels.h"
#include "ui/widgets/matrix_view.h"

#include <fmt/core.h>

namespace clipspace {
namespace {

class Strip {
public:
    Strip(Ui& ui, Font font)
        : ui_(ui), font_(font), legs_(legsOf(ui.pipeline(), ui.work.focus(), ui.view.merge)), end_(legs_.size()) {
        for (const Leg& leg : legs_) matrices_.push_back(viewOfLeg(ui, leg, font));
    }

    float width() const {
        float total = pointWidth(legs_[begin_].from);
        for (size_t i = begin_; i < end_; ++i) total += middleWidth(i) + pointWidth(legs_[i].to) + 2 * ui_.px(5);
        return total;
    }

    /// Drops the legs farthest from the rail's handle until the rest fit.
    void narrowTo(float room) {
        while (end_ - begin_ > 1 && width() > room) {
            if (current() - begin_ > end_ - 1 - current())
                ++begin_;
            else
                --end_;
        }
    }

    void draw(Rect area) {
        Rect status = area.cutBottom(ui_.px(30));
        const Rect titles = area.cutTop(ui_.px(26));
        const float height = MatrixView(ui_, kIdentity, font_, false).size().y;
        area.max.y = area.min.y + height;
        const float gap = ui_.px(5) + std::min(ui_.px(60), std::floor(std::max(area.width() - width(), 0.0F) /
                                                                      static_cast<float>(2 * (end_ - begin_))));
        sum_ = {current(), 0};

        drawPoint(titles, area.cutLeft(pointWidth(legs_[begin_].from)),
                  begin_ == 0 ? std::nullopt : std::optional(begin_ - 1));
        for (size_t i = begin_; i < end_; ++i) {
            const Rect middle = area.cutLeft(middleWidth(i) + 2 * gap);
            drawTitle({{middle.min.x + ui_.px(4), titles.min.y}, {middle.max.x - ui_.px(4), titles.max.y}}, legs_[i]);
            if (matrices_[i])
                drawMatrix(middle.shrunk(gap, 0).min, i);
            else
                ui_.text(middle, legs_[i].divides ? "÷ w" : "singular: it has no inverse", ui_.palette.dim, Font::Body,
                         Align::Center);
            drawPoint(titles, area.cutLeft(pointWidth(legs_[i].to)), i);
        }
        if (end_ < legs_.size() &&
            buttonAtRight(ui_, "strip/later", status, "later ›",
                          "There is no room for the whole chain. Go on to the next space", Look::Link))
            glideToLeg(end_);
        if (begin_ > 0 && buttonAtRight(ui_, "strip/earlier", status, "‹ earlier",
                                        "There is no room for the whole chain. Go back a space", Look::Link))
            glideToLeg(begin_ - 1);
        drawStatus(status);
    }

private:
    MatrixForm& formOf(const Leg& leg) const { return ui_.view.forms[indexOf(leg.first)]; }
    Color colorOf(const Leg& leg) const { return leg.first == leg.last ? ui_.palette.of(leg.first) : ui_.palette.text; }
    void glideToLeg(size_t i) const {
        ui_.app.animator.glideTo(static_cast<double>(legs_[i].space.value_or(Space::Window)));
    }

    size_t current() const {
        size_t i = 0;
        while (i + 1 < legs_.size() && static_cast<double>(legs_[i].space.value_or(Space::Window)) < ui_.view.stage)
            ++i;
        return i;
    }

    float middleWidth(size_t i) const {
        return matrices_[i] ? matrices_[i]->size().x : ui_.px(legs_[i].divides ? 30 : 190);
    }

    float pointWidth(const std::optional<Vec4>& point) const {
        float widest = ui_.widthOf(fixedText(-10, ui_.decimals()), font_);
        for (int i = 0; point && i < 4; ++i)
            widest = std::max(widest, ui_.widthOf(fixedText((*point)[i], ui_.decimals()), font_));
        return std::ceil(widest) + ui_.px(font_ == Font::Mono ? 16 : 10);
    }

    /// The point after a leg, or with no leg the one in object space, which can be edited.
    void drawPoint(const Rect& titles, const Rect& box, std::optional<size_t> after) {
        const std::optional<Space> space = after ? legs_[*after].space : Space::Object;
        const std::optional<Vec4> point = after ? legs_[*after].to : ui_.work.focus().point;
        const bool here = space && std::abs(ui_.view.stage - static_cast<double>(*space)) < 0.02;
        ui_.text({{box.min.x - ui_.px(6), titles.min.y}, {box.max.x + ui_.px(6), titles.max.y}},
                 space ? kSpaceTitles[indexOf(*space)] : "Product", ui_.palette.text, Font::Small, Align::Center);
        ui_.fill(box, ui_.palette.field, 6);
        if (here) ui_.outline(box, ui_.palette.vertex, 6, 1.2F);
        Rect rows = box.shrunk(ui_.px(2), ui_.px(font_ == Font::Mono ? 3 : 2));
        const float pitch = std::floor(rows.height() / 4);
        for (int i = 0; i < (after ? legs_[*after].components : 4); ++i) {
            const Rect row = rows.cutTop(pitch);
            const std::string id = fmt::format("strip/{}/{}", after ? legs_[*after].name : "object", "xyzw"[i]);
            std::string text = point ? fixedText((*point)[i], ui_.decimals()) : "—";
            if (!after) {
                text.insert(0,
                            static_cast<size_t>(std::max(0.0F, (row.width() - ui_.px(8) - ui_.widthOf(text, font_)) /
                                                                   ui_.widthOf(" ", font_))),
                            ' ');
                Vec4 edited = *point;
                const FieldLook look{.accent = ui_.palette.vertex,
                                     .help = "Any point of the picked object's space. With w = 0 it is a direction",
                                     .shown = &text,
                                     .font = font_};
                if (valueField(ui_, id, row, edited[i], look)) ui_.view.pick.point = edited;
                continue;
            }
            const Hit hit = hitTest(ui_, id, row);
            if (hit.clicked) glideToLeg(*after);
            if (hit.hovered) hoverSum(*after, i, row);
            ui_.text(row.shrunk(ui_.px(font_ == Font::Mono ? 5 : 2), 0), text, ui_.palette.vertex, font_, Align::Right);
        }
    }

    void hoverSum(size_t leg, int component, const Rect& row) {
        sum_ = {leg, component};
        ui_.fill(row, faded(ui_.palette.vertex, 0.18), 4);
        ui_.memory.nextHighlight.cells[indexOf(legs_[leg].first)] |= std::bitset<16>(0xF)
                                                                     << static_cast<size_t>(4 * component);
    }

    void matrixMenu(const Leg& leg) const {
        const std::array<Choice, 4> forms{
            {{"Numbers", "Its cells now"},
             {"Symbols", "The formula in each cell"},
             {"Inverted", "The matrix that undoes it"},
             {"In memory", "Its 16 floats in the order that they are uploaded, four to a line"}}};
        for (size_t i = 0; i < forms.size(); ++i) {
            if (menuItem(ui_, forms[i].label, forms[i].tip, formOf(leg) == static_cast<MatrixForm>(i)))
                formOf(leg) = static_cast<MatrixForm>(i);
        }
        ImGui::Separator();
        const Mat4 shown = formOf(leg) == MatrixForm::Inverse ? inverseOf(leg.matrix).value_or(leg.matrix) : leg.matrix;
        if (menuItem(ui_, "Copy as rows", "With every digit, as a matrix step takes it"))
            copyToClipboard(ui_, rowsAsText(shown), "the matrix, row by row, for column vectors");
        if (menuItem(ui_, "Copy as 16 floats", "In the order that glUniformMatrix4fv takes them"))
            copyToClipboard(ui_, floatsInMemory(shown), "16 floats, column by column");
        if (menuItem(ui_, "Copy as LaTeX", "A bmatrix, in symbols or numbers as it is shown"))
            copyToClipboard(ui_,
                            formOf(leg) == MatrixForm::Symbols
                                ? latexMatrix(formulaOf(ui_.pipeline(), ui_.work.focus(), leg), showsTransposed(ui_))
                                : latexMatrix(shown, ui_.decimals(), showsTransposed(ui_)),
                            "the matrix as LaTeX");
        ImGui::Separator();
        const std::array<Choice, 4> merges{
            {{"Keep the matrices apart", "One for each arrow"},
             {"Merge into the modelview", "The model and view matrices as one"},
             {"Merge up to clip space", "All that the vertex shader multiplies by"},
             {"Merge the whole chain", "With the viewport too: the divide can wait until the end"}}};
        for (size_t i = 0; i < merges.size(); ++i) {
            if (menuItem(ui_, merges[i].label, merges[i].tip, ui_.view.merge == static_cast<Merge>(i)))
                ui_.view.merge = static_cast<Merge>(i);
        }
    }

    void drawTitle(const Rect& span, const Leg& leg) const {
        const Color color = colorOf(leg);
        const float y = std::round(span.center().y), head = ui_.px(9);
        std::string title = titleOfLeg(leg, formOf(leg));
        const PlacedObject* object = ui_.work.focus().object;
        if (leg.last == Arrow::Model && object && object->id != ui_.view.selected) // Not the one whose steps are shown.
            title = replacedAll(title, "Model  ", "") + " of " + escapeMarkup(object->name);
        const Rect label = Rect::around(
            span.center(),
            {leg.divides ? 0
                         : std::min(ui_.widthOfMarkup(title + " ▾", Font::Bold) + ui_.px(16), span.width() - 2 * head),
             span.height() - ui_.px(4)});
        ui_.line({span.min.x, y}, {label.min.x, y}, color, 1.4F);
        ui_.line({label.max.x, y}, {span.max.x - head, y}, color, 1.4F);
        ui_.triangle({span.max.x, y + 0.5F}, {span.max.x - head, y + 0.5F + head / 2},
                     {span.max.x - head, y + 0.5F - head / 2}, color);
        if (leg.divides) return;
        const std::string id = "strip/" + std::string(kArrowKeys[indexOf(leg.first)]);
        const Hit hit =
            hitTest(ui_, id, label, "Show it as symbols, inverted or in memory; copy it; merge it with its neighbours");
        if (hit.hovered) ui_.fill(label, ui_.palette.field, 5);
        ui_.markup(label, title + " ▾", color, Font::Bold, Align::Center);
        if (!beginMenu(ui_, id, label, hit.clicked)) return;
        matrixMenu(leg);
        ImGui::EndPopup();
    }

    void hoverCell(const Leg& leg, size_t cell) {
        const size_t row = cell / 4, column = cell % 4;
        if (formOf(leg) == MatrixForm::Inverse) return;
        const bool transposed = showsTransposed(ui_);
        cellText_ =
            formOf(leg) == MatrixForm::Memory
                ? fmt::format("float {}", 4 * column + row)
                : fmt::format("row {}, column {}", (transposed ? column : row) + 1, (transposed ? row : column) + 1);
        cellText_ += ":   " + spellCell(formulaOf(ui_.pipeline(), ui_.work.focus(), leg), leg.matrix, cell);
        Highlight& highlight = ui_.memory.nextHighlight;
        highlight.cells[indexOf(leg.first)].set(cell);
        highlight.column = {leg.first, static_cast<int>(column)};
        if (leg.first == leg.last)
            highlight.fields = fieldsFeeding(ui_.scene, ui_.view.pick.object, ui_.view.time, leg.first, cell);
    }

    void drawMatrix(const Point& topLeft, size_t i) {
        const Leg& leg = legs_[i];
        const std::string id = "strip/" + std::string(kArrowKeys[indexOf(leg.first)]);
        std::array<float, 16> glow = glowOf(
            ui_, id, formOf(leg) == MatrixForm::Inverse ? inverseOf(leg.matrix).value_or(kIdentity) : leg.matrix);
        const Highlight& highlight = ui_.memory.highlight;
        for (size_t cell = 0; cell < 16; ++cell) {
            if (hitTest(ui_, fmt::format("{}/{}", id, cell), matrices_[i]->cellRect(topLeft, cell)).hovered)
                hoverCell(leg, cell);
            if (formOf(leg) == MatrixForm::Inverse || (leg.first != leg.last && highlight.step != 0)) continue;
            if (highlight.column == std::pair(leg.first, static_cast<int>(cell % 4)))
                glow[cell] = std::max(glow[cell], 0.4F);
            if (highlight.cells[indexOf(leg.first)][cell]) glow[cell] = 1;
        }
        matrices_[i]->draw(ui_, topLeft, colorOf(leg), glow);
    }

    void drawStatus(Rect row) const {
        if (!cellText_.empty()) {
            ui_.markup(row, cellText_, ui_.palette.text, Font::Mono);
            return;
        }
        const Leg& leg = legs_[sum_.first];
        for (const auto& piece : spellSum(leg, sum_.second, ui_.decimals(), showsTransposed(ui_))) {
            row.cutLeft(ui_.text(row, piece.first, piece.second ? colorOf(leg) : ui_.palette.dim, Font::Mono));
        }
    }

    Ui& ui_;
    Font font_;
    std::vector<Leg> legs_;
    std::vector<std::optional<MatrixView>> matrices_;
    size_t begin_ = 0, end_;
    std::pair<size_t, int> sum_;
    std::string cellText_;
};

} // namespace

void drawVertexTab(Ui& ui, const Rect& rect) {
    Strip large(ui, Font::Mono);
    if (large.width() <= rect.width()) return large.draw(rect);
    Strip small(ui, Font::MonoSmall);
    small.narrowTo(rect.width());
    small.draw(rect);
}

} // namespace clipspace
