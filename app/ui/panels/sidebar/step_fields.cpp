#include "ui/panels/sidebar/step_fields.h"

#include "figure/markup.h"
#include "ui/panels/sidebar/sidebar_row.h"
#include "ui/widgets/number_field.h"

#include <fmt/format.h>

namespace clipspace {

void drawFieldRow(const Editor& editor, Rect rect, const std::string& id, const SceneStep& step, const FieldRow& row,
                  Arrow arrow) {
    const Gui& gui = editor.gui;
    const float gap = gui.px(4);
    for (int i = 0; i < row.fields.count; ++i) {
        const auto stillToCome = static_cast<float>(row.fields.count - i);
        const Rect place = rect.cutLeft(std::floor((rect.width() - gap * (stillToCome - 1)) / stillToCome));
        rect.cutLeft(gap);

        FieldLook look{.accent = gui.palette.of(arrow), .help = row.help};
        if (row.axes) look.stripe = gui.palette.axes[i];
        const int field = row.fields.first + i;
        stepField(editor, fmt::format("{}/{}", id, field), place, step, field, look);
    }
}

void drawFault(const Editor& editor, Rect& column, const SceneStep& step) {
    const Gui& gui = editor.gui;
    for (const Fault& fault : editor.document.faults()) {
        if (fault.step != step.id) continue;
        const Rect place = column.shrunk(gui.px(16), gui.px(1));
        column.cutTop(gui.paragraph(place, escapeMarkup(fault.message), gui.palette.error, Font::Small) + gui.px(6));
        return;
    }
}

void drawFields(const Editor& editor, Rect& column, const std::string& id, const SceneStep& step, Arrow arrow) {
    const Gui& gui = editor.gui;
    for (const FieldRow& row : step.kind->rows) {
        SidebarRow place = cutSidebarRow(gui, column);
        if (row.label.empty()) place.fields.min.x = place.label.min.x + gui.px(15);
        gui.text(place.label, row.label, gui.palette.dim);
        drawFieldRow(editor, place.fields, id, step, row, arrow);
    }
    drawFault(editor, column, step);
}

} // namespace clipspace
