#include "ui/dialogs/symbols_dialog.h"

#include "io/scene_keys.h"
#include "ui/widgets/text_box.h"

namespace clipspace {

void SymbolsDialog::draw(Gui& gui, Requests& requests, Rect area, Rect buttons) {
    const char* heading = "**Rename the matrices**\nAn underscore starts a subscript: M\\_cam gives M_cam.";
    area.cutTop(gui.paragraph(area, heading, gui.palette.text) + gui.px(10));
    for (const auto& [key, member] : kSymbolKeys) {
        std::string& symbol = symbols_.*member;
        Rect row = area.cutTop(gui.px(31));
        gui.text(row.cutLeft(gui.px(100)), key, gui.palette.dim);
        gui.markup(row.cutRight(gui.px(110)), symbol, gui.palette.text, Font::Body, Align::Center);
        if (textBox("symbol/" + std::string(key), row.min + gui.px(0, 3), row.width(), symbol)) {
            requests.set(member, symbol);
        }
    }
    drawCloseButton(gui, buttons);
}

} // namespace clipspace
