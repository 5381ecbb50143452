// The pipeline as English, as a product and as code. The same step lights up in each, and its numbers can be dragged.
#include "exports/code_listing.h"
#include "io/scene_keys.h"
#include "ui/drawing/imgui_values.h"
#include "ui/tabs/tabs.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/scroll_area.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

const Color& colorOfToken(const Palette& palette, const Token& token) {
    if (token.comment) return palette.dim;
    return token.arrow ? palette.of(*token.arrow) : palette.text;
}

/// Null unless the token shows one of the scene's numbers.
const SceneStep* stepOfToken(const Scene& scene, const Token& token) {
    if (token.field.step == 0) return nullptr;
    const SceneStep* step = findStep(scene, token.field.step);
    return step && static_cast<size_t>(token.field.field) < step->values.size() ? step : nullptr;
}

void drawToken(const Editor& editor, Rect& row, const Token& token, const std::string& id, Font font) {
    const Gui& gui = editor.gui;
    const Color& color = colorOfToken(gui.palette, token);
    const Rect place = row.cutLeft(token.markup ? gui.widthOfMarkup(token.text, font) : gui.widthOf(token.text, font));
    if (!ImGui::IsRectVisible(toImGui(place.min), toImGui(place.max))) return;

    if (const SceneStep* step = stepOfToken(editor.scene(), token)) {
        const FieldLook look{.accent = glm::mix(color, gui.palette.text, 0.45F),
                             .font = font,
                             .bareText = token.text,
                             .isNegated = token.negated};
        stepField(editor, id, place, *step, token.field.field, look);
        gui.fill(Rect(place).cutBottom(gui.px(1)), faded(color, 0.45));
    } else if (token.markup) {
        gui.markup(place, token.text, color, font);
    } else {
        gui.text(place, token.text, color, font);
    }
}

void drawListing(const Editor& editor, const Rect& rect, CodeForm form) {
    Gui& gui = editor.gui;
    const Listing listing = listingOf(form, editor.pipeline(), editor.focus().object);
    const std::string id = "code/" + std::string(kCodeKeys[indexOf(form)]);
    const Font font = rect.width() > gui.px(760) ? Font::Mono : Font::MonoSmall;
    ScrollArea area(id, rect, ScrollArea::Ways::DownAndSideways);
    for (size_t i = 0; i < listing.size(); ++i) {
        const CodeLine& line = listing[i];
        Rect row = area.content.cutTop(gui.lineHeight(font) + gui.px(1));
        if (line.step != 0 && gui.isPointerIn(row)) gui.nextHighlight.step = line.step;
        if (line.step != 0 && line.step == gui.highlight.step) gui.fill(row, gui.palette.field, 3);
        for (size_t token = 0; token < line.tokens.size(); ++token) {
            drawToken(editor, row, line.tokens[token], fmt::format("{}/{}/{}", id, i, token), font);
        }
        area.widest = std::max(area.widest, row.min.x - area.content.min.x);
    }
}

void drawFormButtons(const Editor& editor, Rect column) {
    Gui& gui = editor.gui;
    const auto offer = [&](CodeForm form, const std::string& label, std::string_view tip) {
        if (button(gui, "code/" + label, column.cutTop(gui.px(26)), label, tip, linkLook(editor.view().code == form))) {
            editor.edits.set(&ViewState::code, form);
        }
    };
    offer(CodeForm::English, "English", "What happens to a vertex, first to last");
    offer(CodeForm::Product, "Matrix product", "As on a whiteboard");
    offer(CodeForm::Glm, "GLM", "Each call multiplies on the right");
    offer(CodeForm::ClassicGl, "Classic GL", "The matrix stack, with push and pop");
    offer(CodeForm::Shader, "Vertex shader", "The real one, which draws the camera's picture");

    column.cutTop(gui.px(8));
    if (button(gui, "code/copy", column.cutTop(gui.px(26)), "Copy", "Copy this listing")) {
        editor.edits.copy(plainText(listingOf(editor.view().code, editor.pipeline(), editor.focus().object)),
                          "the listing");
    }
}

} // namespace

void drawCodeTab(const Editor& editor, Rect area) {
    const Gui& gui = editor.gui;
    drawFormButtons(editor, area.cutLeft(gui.px(116)));
    area.cutLeft(gui.px(14));

    const CodeForm form = editor.view().code;
    if (area.width() > gui.px(1200)) { // Side by side, the opposite orders of the words and the code can be seen.
        drawListing(editor, area.cutRight(gui.px(590)),
                    form == CodeForm::English ? CodeForm::Product : CodeForm::English);
        gui.fill(area.cutRight(gui.px(25)).shrunk(gui.px(12), 0), gui.palette.border);
    }
    drawListing(editor, area, form);
}

} // namespace clipspace
