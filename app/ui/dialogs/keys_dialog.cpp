#include "ui/dialogs/keys_dialog.h"

#include "ui/actions/action.h"
#include "ui/widgets/scroll_area.h"

namespace clipspace {

KeysDialog::KeysDialog(const Host& host)
    : rows_{
          {"Drag", "Orbit, or change a number"},
          {"Right-drag", "Pan; Shift-drag does too"},
          {"Scroll", "Zoom"},
          {"Click", "Pick a vertex, or type a number"},
          {"Shift, " + std::string(host.shortcutKeyName()), "Drag finely, or snap"},
          {"Tab, arrows", "Go from control to control"},
          {"Enter, Esc", "Use that control, or leave it"},
      } {
    for (const Action& action : allActions()) {
        const std::vector<KeyPress> keys = action.keysOn(host);
        if (!keys.empty() && !action.label.empty()) {
            rows_.push_back({keyText(keys[0], host.shortcutKeyName()), action.label});
        }
    }
}

void KeysDialog::draw(Gui& gui, Requests& /*requests*/, Rect area, Rect buttons) {
    drawCloseButton(gui, buttons);
    gui.text(area.cutTop(gui.px(24)), "Keys and mouse", gui.palette.text, Font::Bold);
    area.cutTop(gui.px(6));

    // They are read down one column, and then down the next.
    const size_t columns = std::max<size_t>(1, static_cast<size_t>(area.width() / gui.px(290)));
    const size_t lines = (rows_.size() + columns - 1) / columns;
    ScrollArea list("keys", area);
    list.scrollByKeys(gui.keys);
    for (size_t line = 0; line < lines; ++line) {
        Rect strip = list.content.cutTop(gui.px(22));
        for (size_t i = line; i < rows_.size(); i += lines) {
            Rect cell = strip.cutLeft(area.width() / static_cast<float>(columns));
            gui.text(cell.cutLeft(gui.px(92)), rows_[i].keys, gui.palette.accent, Font::Small);
            gui.text(cell, rows_[i].effect, gui.palette.text, Font::Small);
        }
    }
}

} // namespace clipspace
