// The pipeline as English, as a product and as code. The same step lights up in each, and its numbers can be dragged.
#include "exports/code_listing.h"
#include "io/scene_keys.h"
#include "ui/panels/panels.h"

#include <fmt/core.h>

namespace clipspace {
namespace {

void drawToken(Ui& ui, Rect& row, const Token& token, const std::string& id, Font font) {
    const Color color = token.comment ? ui.palette.dim : token.arrow ? ui.palette.of(*token.arrow) : ui.palette.text;
    const Rect place = row.cutLeft(token.markup ? ui.widthOfMarkup(token.text, font) : ui.widthOf(token.text, font));
    SceneStep* step =
        token.field.step != 0 && ImGui::IsRectVisible({place.min.x, place.min.y}, {place.max.x, place.max.y})
            ? findStep(ui.scene, token.field.step)
            : nullptr;
    if (step && static_cast<size_t>(token.field.field) < step->values.size()) {
        stepField(ui, id, place, *step, token.field.field,
                  {.accent = glm::mix(color, ui.palette.text, 0.45F),
                   .shown = &token.text,
                   .font = font,
                   .reversed = token.negated});
        ui.fill(Rect(place).cutBottom(ui.px(1)), faded(color, 0.45));
    } else if (token.markup) {
        ui.markup(place, token.text, color, font);
    } else {
        ui.text(place, token.text, color, font);
    }
}

void drawListing(Ui& ui, const Rect& rect, CodeForm form, const Listing& listing) {
    const std::string id = "code/" + std::string(kCodeKeys[static_cast<size_t>(form)]);
    const Font font = rect.width() > ui.px(760) ? Font::Mono : Font::MonoSmall;
    ScrollArea area(id.c_str(), rect, true);
    for (size_t i = 0; i < listing.size(); ++i) {
        const CodeLine& line = listing[i];
        Rect row = area.content.cutTop(ui.lineHeight(font) + ui.px(1));
        if (line.step != 0 && row.contains(mousePosition()) && ImGui::IsWindowHovered())
            ui.memory.nextHighlight.step = line.step;
        if (line.step != 0 && line.step == ui.memory.highlight.step) ui.fill(row, ui.palette.field, 3);
        for (size_t t = 0; t < line.tokens.size(); ++t)
            drawToken(ui, row, line.tokens[t], fmt::format("{}/{}/{}", id, i, t), font);
        area.widest = std::max(area.widest, row.min.x - area.content.min.x);
    }
}

} // namespace

void drawCodeTab(Ui& ui, const Rect& rect) {
    const std::array<Choice, 5> forms{{{"English", "What happens to a vertex, first to last"},
                                       {"Matrix product", "As on a whiteboard"},
                                       {"GLM", "Each call multiplies on the right"},
                                       {"Classic GL", "The matrix stack, with push and pop"},
                                       {"Vertex shader", "The real one, which draws the camera's picture"}}};
    Rect area = rect;
    Rect menu = area.cutLeft(ui.px(116));
    area.cutLeft(ui.px(14));
    for (size_t i = 0; i < forms.size(); ++i) {
        const auto form = static_cast<CodeForm>(i);
        if (button(ui, "code/" + forms[i].label, menu.cutTop(ui.px(26)), forms[i].label, forms[i].tip,
                   ui.view.code == form ? Look::Selected : Look::Link))
            ui.view.code = form;
    }
    const PlacedObject* object = ui.work.focus().object;
    const Listing listing = listingOf(ui.view.code, ui.pipeline(), object);
    menu.cutTop(ui.px(8));
    if (button(ui, "code/copy", menu.cutTop(ui.px(26)), "Copy", "Copy this listing"))
        copyToClipboard(ui, plainText(listing), "the listing");

    if (area.width() > ui.px(1200)) { // Side by side, the opposite orders of the words and the code can be seen.
        const CodeForm beside = ui.view.code == CodeForm::English ? CodeForm::Product : CodeForm::English;
        drawListing(ui, area.cutRight(ui.px(590)), beside, listingOf(beside, ui.pipeline(), object));
        ui.fill(area.cutRight(ui.px(25)).shrunk(ui.px(12), 0), ui.palette.border);
    }
    drawListing(ui, area, ui.view.code, listing);
}

} // namespace clipspace
