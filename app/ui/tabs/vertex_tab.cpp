// The picked point in each space, with each matrix as the label of the arrow between two of them.
#include "math/number_text.h"
#include "ui/tabs/leg_title.h"
#include "ui/tabs/tabs.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/matrix_view.h"
#include "ui/widgets/number_field.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

using Spacing = MatrixView::Spacing;

double stageAfter(const Leg& leg) {
    return stageOf(leg.space.value_or(Space::Window));
}

/// Point, matrix, point, matrix and so on, with a line below that spells out one sum or one cell.
class Strip {
public:
    Strip(const Editor& editor, Font font, Spacing spacing)
        : editor_(editor), gui_(editor.gui), font_(font), spacing_(spacing),
          legs_(legsOf(editor.pipeline(), editor.focus(), editor.view().merge)), end_(legs_.size()) {
        for (const Leg& leg : legs_) matrices_.push_back(viewOfLeg(gui_, editor.document, leg, font, spacing));
        while (current_ + 1 < legs_.size() && stageAfter(legs_[current_]) < editor.view().stage) ++current_;
        spelled_ = {current_, 0};
    }

    float width() const {
        float total = widthOfPoint(legs_[begin_].from);
        for (size_t i = begin_; i < end_; ++i) total += widthOfMatrix(i) + 2 * leastGap() + widthOfPoint(legs_[i].to);
        return total;
    }

    /// Drops the legs farthest from the rail's handle until the rest fit.
    void narrowTo(float room) {
        while (end_ - begin_ > 1 && width() > room) {
            const bool hasMoreBefore = current_ - begin_ > end_ - 1 - current_;
            if (hasMoreBefore) {
                ++begin_;
            } else {
                --end_;
            }
        }
    }

    void draw(Rect area) {
        Rect status = area.cutBottom(gui_.px(30));
        titles_ = area.cutTop(gui_.px(26));
        Rect row = area.cutTop(MatrixView(gui_, kIdentity, font_, false).size().y);
        const auto gapCount = static_cast<float>(2 * (end_ - begin_));
        const float sparePerGap = std::floor(std::max(row.width() - width(), 0.0F) / gapCount);
        const float gap = leastGap() + std::min(sparePerGap, gui_.px(60));

        const Rect first = row.cutLeft(widthOfPoint(legs_[begin_].from));
        if (begin_ == 0) {
            drawObjectPoint(first);
        } else {
            drawPointAfter(begin_ - 1, first);
        }
        for (size_t i = begin_; i < end_; ++i) {
            drawLeg(i, row.cutLeft(widthOfMatrix(i) + 2 * gap), gap);
            drawPointAfter(i, row.cutLeft(widthOfPoint(legs_[i].to)));
        }
        drawWaysToHiddenLegs(status);
        drawStatus(status);
    }

private:
    /// One coordinate of the point after a leg.
    struct Coordinate {
        size_t leg;
        int axis;
    };

    bool isLarge() const { return font_ == Font::Mono; }
    float leastGap() const { return gui_.px(5); }

    float widthOfMatrix(size_t i) const {
        if (matrices_[i]) return matrices_[i]->size().x;
        return gui_.px(legs_[i].divides ? 30 : 190);
    }

    float widthOfPoint(const std::optional<Vec4>& point) const {
        const auto widthOf = [&](double value) { return gui_.widthOf(fixedText(value, gui_.decimals), font_); };
        float widest = widthOf(spacing_ == Spacing::Steady ? -10 : -1);
        for (int axis = 0; point && axis < 4; ++axis) widest = std::max(widest, widthOf((*point)[axis]));
        return std::ceil(widest) + gui_.px(isLarge() ? 16 : 10);
    }

    /// Returns the places of its four coordinates.
    std::array<Rect, 4> drawPointBox(const Rect& box, std::optional<Space> space) const {
        const Rect title = Rect{{box.min.x, titles_.min.y}, {box.max.x, titles_.max.y}}.grown(gui_.px(6), 0);
        gui_.text(title, space ? kSpaceTitles[indexOf(*space)] : "Product", gui_.palette.text, Font::Small,
                  Align::Center);
        gui_.fill(box, gui_.palette.field, 6);
        const bool railIsHere = space && std::abs(editor_.view().stage - stageOf(*space)) < 0.02;
        if (railIsHere) gui_.outline(box, gui_.palette.vertex, 6, 1.2F);

        Rect inside = box.shrunk(gui_.px(2), gui_.px(isLarge() ? 3 : 2));
        const float pitch = std::floor(inside.height() / 4);
        std::array<Rect, 4> rows;
        for (Rect& row : rows) row = inside.cutTop(pitch);
        return rows;
    }

    /// The one point that can be edited.
    void drawObjectPoint(const Rect& box) const {
        const std::array<Rect, 4> rows = drawPointBox(box, Space::Object);
        for (int axis = 0; axis < 4; ++axis) {
            Vec4 point = editor_.focus().point;
            const std::string text = fixedText(point[axis], gui_.decimals);
            const float room = std::max(0.0F, rows[axis].width() - gui_.px(8) - gui_.widthOf(text, font_));
            const std::string indent(static_cast<size_t>(room / gui_.widthOf(" ", font_)), ' ');
            const FieldLook look{.accent = gui_.palette.vertex,
                                 .help = "Any point of the picked object's space. With w = 0 it is a direction",
                                 .font = font_,
                                 .bareText = indent + text};
            const auto value = valueField(editor_, "strip/object/" + axisName(axis), rows[axis], point[axis], look);
            if (!value) continue;
            point[axis] = *value;
            editor_.edits.edit([point](Draft& draft) { draft.view.pick.point = point; });
        }
    }

    void drawPointAfter(size_t i, const Rect& box) {
        const Leg& leg = legs_[i];
        const std::array<Rect, 4> rows = drawPointBox(box, leg.space);
        for (int axis = 0; axis < leg.components; ++axis) {
            const Hit hit = gui_.hitTest(fmt::format("strip/{}/{}", leg.name, axisName(axis)), rows[axis]);
            if (hit.clicked) editor_.edits.glideTo(stageAfter(leg));
            if (hit.hovered) {
                spelled_ = {i, axis};
                gui_.fill(rows[axis], faded(gui_.palette.vertex, 0.18), 4);
                for (int column = 0; column < 4; ++column) {
                    gui_.nextHighlight.cells[indexOf(leg.first)].set(4 * axis + column);
                }
            }
            const std::string text = leg.to ? fixedText((*leg.to)[axis], gui_.decimals) : "—";
            gui_.text(rows[axis].shrunk(gui_.px(isLarge() ? 5 : 2), 0), text, gui_.palette.vertex, font_, Align::Right);
        }
    }

    void drawLeg(size_t i, const Rect& rect, float gap) {
        const Leg& leg = legs_[i];
        drawLegTitle(editor_, Rect{{rect.min.x, titles_.min.y}, {rect.max.x, titles_.max.y}}.shrunk(gui_.px(4), 0),
                     leg);
        if (!matrices_[i]) {
            gui_.text(rect, leg.divides ? "÷ w" : "singular: it has no inverse", gui_.palette.dim, Font::Body,
                      Align::Center);
            return;
        }
        const Point topLeft = rect.min + Point(gap, 0);
        const bool isInverse = formOfLeg(editor_.document, leg) == MatrixForm::Inverse;
        for (size_t cell = 0; cell < 16; ++cell) {
            const Hit hit =
                gui_.hitTest(fmt::format("{}/{}", idOfLeg(leg), cell), matrices_[i]->cellRect(topLeft, cell));
            if (hit.hovered && !isInverse) explainCell(leg, cell);
        }
        const Glow glow =
            isInverse ? gui_.glowOf(idOfLeg(leg), inverseOf(leg.matrix).value_or(kIdentity)) : glowWithHighlight(leg);
        matrices_[i]->draw(gui_, topLeft, colorOfLeg(gui_.palette, leg), glow);
    }

    Glow glowWithHighlight(const Leg& leg) const {
        Glow glow = gui_.glowOf(idOfLeg(leg), leg.matrix);
        const Highlight& highlight = gui_.highlight;
        const bool isMerged = leg.first != leg.last;
        if (isMerged && highlight.step != 0) return glow; // A field's cells are known only for its own arrow.
        for (size_t cell = 0; cell < glow.size(); ++cell) {
            const Highlight::Column column{leg.first, static_cast<int>(cell % 4)};
            if (highlight.column == column) glow[cell] = std::max(glow[cell], 0.4F);
            if (highlight.cells[indexOf(leg.first)][cell]) glow[cell] = 1;
        }
        return glow;
    }

    std::string nameOfCell(const Leg& leg, size_t row, size_t column) const {
        if (formOfLeg(editor_.document, leg) == MatrixForm::Memory) return fmt::format("float {}", 4 * column + row);
        if (showsTransposed(editor_.pipeline())) std::swap(row, column);
        return fmt::format("row {}, column {}", row + 1, column + 1);
    }

    void explainCell(const Leg& leg, size_t cell) {
        const size_t row = cell / 4;
        const size_t column = cell % 4;
        const MatrixFormula formula = formulaOf(editor_.pipeline(), editor_.focus(), leg);
        cellText_ = nameOfCell(leg, row, column) + ":   " + spellCell(formula.cells[cell], cellOf(leg.matrix, cell));

        Highlight& highlight = gui_.nextHighlight;
        highlight.cells[indexOf(leg.first)].set(cell);
        highlight.column = {leg.first, static_cast<int>(column)};
        if (leg.first != leg.last) return;
        highlight.fields =
            fieldsFeeding(editor_.scene(), editor_.view().pick.object, editor_.view().time, leg.first, cell);
    }

    void drawWaysToHiddenLegs(Rect& row) const {
        const std::string why = "There is no room for the whole chain. ";
        if (end_ < legs_.size() &&
            buttonAtRight(gui_, "strip/later", row, "later ›", why + "Go on to the next space", Look::Link)) {
            editor_.edits.glideTo(stageAfter(legs_[end_]));
        }
        if (begin_ > 0 && buttonAtRight(gui_, "strip/earlier", row, "‹ earlier", why + "Go back a space", Look::Link)) {
            editor_.edits.glideTo(stageAfter(legs_[begin_ - 1]));
        }
    }

    void drawStatus(Rect row) const {
        if (!cellText_.empty()) {
            gui_.markup(row, cellText_, gui_.palette.text, Font::Mono);
            return;
        }
        const Leg& leg = legs_[spelled_.leg];
        for (const SpelledPiece& piece :
             spellSum(leg, spelled_.axis, gui_.decimals, showsTransposed(editor_.pipeline()))) {
            const Color& color = piece.isFromMatrix ? colorOfLeg(gui_.palette, leg) : gui_.palette.dim;
            row.cutLeft(gui_.text(row, piece.text, color, Font::Mono));
        }
    }

    const Editor& editor_;
    Gui& gui_;
    Font font_;
    Spacing spacing_;
    std::vector<Leg> legs_;
    std::vector<std::optional<MatrixView>> matrices_;
    size_t begin_ = 0; ///< Of the legs that there is room for.
    size_t end_;
    size_t current_ = 0; ///< The leg that the rail's handle is on.
    Rect titles_;
    Coordinate spelled_{};
    std::string cellText_; ///< While the pointer is on a cell.
};

} // namespace

void drawVertexTab(const Editor& editor, Rect area) {
    for (const Font font : {Font::Mono, Font::MonoSmall}) {
        Strip strip(editor, font, Spacing::Steady);
        if (strip.width() > area.width()) continue;
        strip.draw(area);
        return;
    }
    Strip tight(editor, Font::MonoSmall, Spacing::Tight);
    tight.narrowTo(area.width());
    tight.draw(area);
}

} // namespace clipspace
