#include "ui/dialogs/symbols_dialog.h"

#include "ui/widgets/text_field.h"

namespace clipspace {

void SymbolsDialog::draw(Gui& gui, Requests& requests, Rect area, Rect buttons) {
    const char* heading = "**Rename the matrices**\nAn underscore starts a subscript: M\\_cam gives M_cam.";
    area.cutTop(gui.paragraph(area, heading, gui.palette.text) + gui.px(10));
    for (const auto& [key, member] : kSymbolKeys) {
        std::string& symbol = symbols_.*member;
        Rect row = area.cutTop(gui.px(31));
        gui.text(row.cutLeft(gui.px(100)), key, gui.palette.dim);
        gui.markup(row.cutRight(gui.px(110)), symbol, gui.palette.text, Font::Body, Align::Center);
        if (const auto typed = textField(gui, "symbol/" + std::string(key), row.shrunk(0, gui.px(3)), symbol)) {
            symbol = *typed;
            requests.set(member, symbol);
        }
    }
    drawCloseButton(gui, buttons);
}

} // namespace clipspace
