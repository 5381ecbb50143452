#include "ui/tabs/leg_title.h"

#include "base/words.h"
#include "exports/latex_maths.h"
#include "figure/markup.h"
#include "ui/widgets/matrix_view.h"
#include "ui/widgets/menu.h"

namespace clipspace {
namespace {

void addCopyItems(const Editor& editor, Menu& menu, const Leg& leg) {
    const MatrixForm form = formOfLeg(editor.document, leg);
    const Mat4 shown = form == MatrixForm::Inverse ? inverseOf(leg.matrix).value_or(leg.matrix) : leg.matrix;
    if (menu.item("Copy as rows", "With every digit, as a matrix step takes it")) {
        editor.edits.copy(rowsAsText(shown), "the matrix, row by row, for column vectors");
    }
    if (menu.item("Copy as 16 floats", "In the order that glUniformMatrix4fv takes them")) {
        editor.edits.copy(floatsInMemory(shown), "16 floats, column by column");
    }
    if (menu.item("Copy as LaTeX", "A bmatrix, in symbols or numbers as it is shown")) {
        const bool transposed = showsTransposed(editor.pipeline());
        const std::string latex = form == MatrixForm::Symbols
                                      ? latexMatrix(formulaOf(editor.pipeline(), editor.focus(), leg), transposed)
                                      : latexMatrix(shown, editor.gui.decimals, transposed);
        editor.edits.copy((transposed ? "% for row vectors\n" : "") + latex, "the matrix as LaTeX");
    }
}

void fillLegMenu(const Editor& editor, Menu& menu, const Leg& leg) {
    const Choices forms{
        {"Numbers", "Its cells now"},
        {"Symbols", "The formula in each cell"},
        {"Inverted", "The matrix that undoes it"},
        {"In memory", "Its 16 floats in the order that they are uploaded, four to a line"},
    };
    if (const auto form = menu.choose(forms, indexOf(formOfLeg(editor.document, leg)))) {
        editor.edits.edit([arrow = leg.first, form](Draft& draft) {
            draft.view.forms[indexOf(arrow)] = static_cast<MatrixForm>(*form);
        });
    }
    menu.separator();
    addCopyItems(editor, menu, leg);
    menu.separator();

    const Choices merges{
        {"Keep the matrices apart", "One for each arrow"},
        {"Merge into the modelview", "The model and view matrices as one"},
        {"Merge up to clip space", "All that the vertex shader multiplies by"},
        {"Merge the whole chain", "With the viewport too: the divide can wait until the end"},
    };
    if (const auto merge = menu.choose(merges, indexOf(editor.view().merge))) {
        editor.edits.set(&ViewState::merge, static_cast<Merge>(*merge));
    }
}

/// It names the picked object where the sidebar shows the steps of another.
std::string labelOfLeg(const Document& document, const Leg& leg) {
    const std::string title = titleOfLeg(document, leg);
    const PlacedObject* object = document.focus().object;
    if (leg.last != Arrow::Model || !object || object->id == document.view.selected) return title + " ▾";
    return replacedAll(title, "Model  ", "") + " of " + escapeMarkup(object->name) + " ▾";
}

} // namespace

std::string idOfLeg(const Leg& leg) {
    return "strip/" + std::string(kArrowKeys[indexOf(leg.first)]);
}

void drawLegTitle(const Editor& editor, const Rect& span, const Leg& leg) {
    Gui& gui = editor.gui;
    const Color& color = colorOfLeg(gui.palette, leg);
    const std::string label = labelOfLeg(editor.document, leg);
    const float head = gui.px(9);
    const float labelWidth = std::min(gui.widthOfMarkup(label, Font::Bold) + gui.px(16), span.width() - 2 * head);
    const Rect place = Rect::around(span.center(), {leg.divides ? 0 : labelWidth, span.height() - gui.px(4)});

    const float y = std::round(span.center().y);
    const Point tip(span.max.x, y + 0.5F);
    gui.line({span.min.x, y}, {place.min.x, y}, color, 1.4F);
    gui.line({place.max.x, y}, {tip.x - head, y}, color, 1.4F);
    gui.triangle(tip, tip + Point(-head, head / 2), tip + Point(-head, -head / 2), color);
    if (leg.divides) return;

    const Hit hit = gui.control(idOfLeg(leg), place,
                                "Show it as symbols, inverted or in memory; copy it; merge it with its neighbours");
    if (hit.hovered) gui.fill(place, gui.palette.field, 5);
    gui.markup(place, label, color, Font::Bold, Align::Center);
    if (Menu menu = Menu::below(gui, idOfLeg(leg), place, hit.clicked)) fillLegMenu(editor, menu, leg);
}

} // namespace clipspace
