#include "ui/panels/sidebar/step_fields.h"

#include "figure/markup.h"
#include "scene/parameter_edits.h"
#include "ui/panels/sidebar/sidebar_row.h"
#include "ui/widgets/buttons.h"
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

void drawFault(const Editor& editor, Rect& column, const std::string& id, const SceneStep& step) {
    Gui& gui = editor.gui;
    const std::vector<Fault>& faults = editor.document.faults();
    const auto fault =
        std::find_if(faults.begin(), faults.end(), [&](const Fault& other) { return other.step == step.id; });
    if (fault == faults.end()) return;

    const Rect place = column.shrunk(gui.px(16), gui.px(1));
    gui.keepClear(
        column.cutTop(gui.paragraph(place, escapeMarkup(fault->message), gui.palette.error, Font::Small) + gui.px(6)));
    const std::optional<Parameter> missing = missingParameter(editor.scene(), {step.id, fault->fields.first});
    if (!missing) return;
    Rect row = column.cutTop(gui.px(29)).shrunk(gui.px(16), gui.px(2));
    gui.keepClear(row);
    if (buttonAtLeft(gui, id + "/add-parameter", row, "Add the parameter " + escapeMarkup(missing->name) + "…",
                     "With a slider that suits this field")) {
        editor.edits.askForParameter(*missing);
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
    drawFault(editor, column, id, step);
}

} // namespace clipspace
