#include "ui/dialogs/paste_dialog.h"

#include "explain/reading_words.h"
#include "figure/markup.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/fitted_number.h"
#include "ui/widgets/menu.h"
#include "ui/widgets/scroll_area.h"

namespace clipspace {
namespace {

const Color& colorOfMatrixRole(const Palette& palette, MatrixRole role) {
    if (role == MatrixRole::Unused) return palette.dim;
    return role == MatrixRole::Product ? palette.text : palette.of(kArrows[indexOf(role)]);
}

/// With NaN and infinity, which a scene's own matrices never hold. Returns its size.
Point drawPastedCells(const Gui& gui, const Point& corner, const Mat4& matrix, const Color& color) {
    const Point cell = gui.px(62, 21);
    const Rect box = Rect::at(corner, 4.0F * cell + gui.px(10, 6));
    gui.outline(box, color, 6);
    for (size_t i = 0; i < 16; ++i) {
        const double value = cellOf(matrix, i);
        const size_t row = i / 4;
        const Rect place = Rect::at(corner + gui.px(2, 3) + cell * Point(i % 4, row), cell);
        std::string text = value == 0 ? "0" : fmt::format("{}", value);
        if (std::isfinite(value) && value != 0) text = fittedNumber(gui, value, 3, cell.x - gui.px(4), Font::MonoSmall);
        const Color& ink = value == 0 ? gui.palette.faint : gui.palette.text;
        gui.text(place, text, std::isfinite(value) ? ink : gui.palette.error, Font::MonoSmall, Align::Right);
    }
    return box.size();
}

} // namespace

PasteDialog::PasteDialog(std::vector<PrintedMatrix> printed, const Document& document)
    : printed_(std::move(printed)), paste_(printed_, document.scene.convention), selected_(document.view.selected),
      keepsObjects_(!paste_.hasWholeCamera() && findObject(document.scene, selected_)) {}

Point PasteDialog::size() const {
    constexpr float kHeightOfMatrix = 156;
    return {900, 190 + kHeightOfMatrix * static_cast<float>(std::min<size_t>(printed_.size(), 3))};
}

void PasteDialog::drawHeading(Gui& gui, Rect row) {
    Choices conventions;
    for (size_t i = 0; i < kConventionKeys.size(); ++i) {
        const ConventionTraits& traits = traitsOf(static_cast<Convention>(i));
        conventions.push_back({std::string(traits.title), std::string(traits.summary)});
    }
    const size_t current = indexOf(paste_.convention());
    if (Menu menu = Menu::dropdown(gui, "paste/convention", row, conventions[current].label, "Whose matrices they are",
                                   Look::Plain)) {
        if (const auto chosen = menu.choose(conventions, current)) {
            paste_ = Paste(printed_, static_cast<Convention>(*chosen));
        }
    }
    gui.text(row, printed_.size() == 1 ? "Your matrix" : "Your matrices", gui.palette.text, Font::Bold);
}

void PasteDialog::drawChoices(Gui& gui, Rect row, size_t index) {
    const Choices roles{{"model", "From object space to the world"},
                        {"view", "From the world to view space"},
                        {"projection", "From view space to clip space"},
                        {"product", "The projection times the view"},
                        {"not used", "Leave it out of the scene"}};
    const Choices orders{{"by rows", "The first four numbers are its top row"},
                         {"by columns", "The first four numbers are its first column"}};
    const PastedMatrix matrix = paste_.matrices()[index];
    const std::string id = fmt::format("paste/{}/", index);
    if (Menu menu =
            Menu::dropdown(gui, id + "order", row, orders[indexOf(matrix.order)].label, "How its numbers are listed")) {
        if (const auto order = menu.choose(orders, indexOf(matrix.order))) {
            paste_.setOrder(index, static_cast<CellOrder>(*order));
        }
    }
    if (Menu menu =
            Menu::dropdown(gui, id + "role", row, roles[indexOf(matrix.role)].label, "Its place in the pipeline")) {
        if (const auto role = menu.choose(roles, indexOf(matrix.role))) {
            paste_.setRole(index, static_cast<MatrixRole>(*role));
        }
    }
    if (matrix.reading.canBeMended() &&
        buttonAtRight(gui, id + "mend", row, "Mend it", "Use it as it was meant", Look::Primary)) {
        paste_.mend(index);
    }
    gui.text(row, matrix.titleAt(index), colorOfMatrixRole(gui.palette, matrix.role), Font::Bold);
}

void PasteDialog::drawMatrix(Gui& gui, Rect& column, size_t index) {
    gui.fill(column.cutTop(gui.px(1)), gui.palette.border);
    drawChoices(gui, column.cutTop(gui.px(36)).shrunk(0, gui.px(5)), index);

    const PastedMatrix& matrix = paste_.matrices()[index];
    const Reading& reading = matrix.reading;
    const Point cells =
        drawPastedCells(gui, column.min, reading.matrix.cells, colorOfMatrixRole(gui.palette, matrix.role));
    Rect words = column;
    // On a narrow screen the words go under the cells.
    words.min += column.width() > gui.px(560) ? Point(cells.x + gui.px(16), 0) : Point(0, cells.y + gui.px(6));
    const auto say = [&](const std::string& text, const Color& color, Font font) {
        if (!text.empty()) words.cutTop(gui.paragraph(words, escapeMarkup(text), color, font) + gui.px(3));
    };
    for (const MatrixFault fault : reading.faults) say(faultWords(reading, fault), gui.palette.warning, Font::Body);
    say(sentenceOf(reading), gui.palette.text, Font::Body);
    say(callOf(reading), gui.palette.text, Font::MonoSmall);
    say(joined(otherReadingsOf(reading, paste_.convention()), " "), gui.palette.dim, Font::Small);
    column.cutTop(std::max(cells.y, words.min.y - column.min.y) + gui.px(10));
}

void PasteDialog::drawOutlook(Gui& gui, Rect& area) const {
    const Outlook outlook = paste_.outlook();
    std::vector<std::string> sentences;
    if (!paste_.obstacle().empty()) sentences.push_back(paste_.obstacle());
    if (!outlook.problems.empty()) sentences.push_back("A unit cube cannot be seen. " + outlook.problems[0].message);
    for (const Remedy& suggestion : outlook.suggestions) sentences.push_back(suggestion.message);
    const bool isWell = sentences.empty();
    if (isWell) {
        sentences.emplace_back(outlook.isKnown ? "A unit cube can be seen through them."
                                               : "The rest of the pipeline stays as the scene has it.");
    }

    const std::string text = escapeMarkup(joined(sentences, " "));
    const Rect place = area.cutBottom(gui.sizeOfParagraph(text, area.width()).y);
    gui.places[isWell ? "paste/seen" : "paste/unseen"] = place;
    gui.paragraph(place, text, isWell ? gui.palette.dim : gui.palette.warning);
    area.cutBottom(gui.px(8));
}

void PasteDialog::accept(Requests& requests) {
    requests.edit([paste = paste_, object = keepsObjects_ ? selected_ : 0](Draft& draft) {
        select(draft.view, draft.scene, paste.applyTo(draft.scene, object));
        draft.view.viewpoints = {};
    });
    requests.easeObserver();
    close();
}

void PasteDialog::draw(Gui& gui, Requests& requests, Rect area, Rect buttons) {
    drawHeading(gui, area.cutTop(gui.px(28)));
    area.cutTop(gui.px(8));
    drawOutlook(gui, area);
    {
        ScrollArea list("pasted", area);
        for (size_t i = 0; i < printed_.size(); ++i) drawMatrix(gui, list.content, i);
    }
    if (paste_.obstacle().empty() && defaultButton(gui, buttons, "dialog/accept", "Make it the scene")) {
        accept(requests);
    }
    drawCancelButton(gui, buttons);
    const std::string_view tip = "Otherwise a unit cube takes their place. A model matrix goes to the selected one";
    if (selected_ != 0 && checkbox(gui, "paste/keep", buttons, "Keep the scene's objects", tip, keepsObjects_)) {
        keepsObjects_ = !keepsObjects_;
    }
}

} // namespace clipspace
