#include "ui/panels/sidebar/parameters_panel.h"

#include "base/words.h"
#include "scene/parameter_edits.h"
#include "ui/panels/sidebar/sidebar_row.h"
#include "ui/widgets/menu.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/slider.h"

namespace clipspace {
namespace {

std::string idOf(const Parameter& parameter) {
    return "parameter/" + parameter.name;
}

std::string nameIdOf(const Parameter& parameter) {
    return idOf(parameter) + "/name";
}

/// An end that passes the other takes it along.
void drawRangeFields(const Editor& editor, Rect row, const Parameter& parameter) {
    const FieldLook look{.accent = editor.gui.palette.accent, .help = "An end of the slider"};
    const float width = editor.gui.px(83);
    if (const auto min = valueField(editor, idOf(parameter) + "/min", row.cutLeft(width), parameter.min, look)) {
        editor.edits.editParameter(parameter.name, [min](Parameter& edited) {
            edited.min = *min;
            edited.max = std::max(edited.max, *min);
        });
    }
    if (const auto max = valueField(editor, idOf(parameter) + "/max", row.cutRight(width), parameter.max, look)) {
        editor.edits.editParameter(parameter.name, [max](Parameter& edited) {
            edited.max = *max;
            edited.min = std::min(edited.min, *max);
        });
    }
}

void fillParameterMenu(const Editor& editor, Menu& menu, const Parameter& parameter) {
    menu.note("The slider runs from, to");
    drawRangeFields(editor, menu.nextPlace(editor.gui.px(170, 23)), parameter);
    menu.separator();
    if (menu.item("Rename", "Its expressions follow")) editor.gui.typing.start(nameIdOf(parameter), parameter.name);
    if (menu.item("Delete", "Its expressions get its value instead")) {
        editor.edits.edit([name = parameter.name](Draft& draft) { deleteParameter(draft.scene, name); });
    }
}

void drawParameterRow(const Editor& editor, Rect& column, const Parameter& parameter) {
    Gui& gui = editor.gui;
    const SidebarRow row = cutSidebarRow(gui, column);
    // A lesson's step may have a slider of its own for it.
    parameterSlider(editor, idOf(parameter) + (editor.document.source().lesson ? "/all" : ""), row.fields, parameter);

    if (gui.typing.isIn(nameIdOf(parameter))) {
        if (const auto text = gui.typedText(nameIdOf(parameter), row.label, Font::Body)) {
            editor.edits.edit([from = parameter.name, to = std::string(trimmed(*text))](Draft& draft) {
                renameParameter(draft.scene, from, to);
            });
        }
        return;
    }
    gui.text(row.label, parameter.name, gui.palette.dim);
    if (gui.hitTest(nameIdOf(parameter), row.label, "Double-click to rename").doubleClicked) {
        gui.typing.start(nameIdOf(parameter), parameter.name);
    }
    const bool opens =
        button(gui, idOf(parameter) + "/more", row.gutter, "⋮", "Change its range, rename it or delete it", Look::Link);
    if (Menu menu = Menu::below(gui, idOf(parameter), row.gutter, opens)) fillParameterMenu(editor, menu, parameter);
}

} // namespace

void parameterSlider(const Editor& editor, const std::string& id, const Rect& rect, const Parameter& parameter,
                     std::string_view unit) {
    const SliderInput input = slider(editor, id, rect, parameter, "Type its name into any field to use it.", unit);
    if (input.newValue) {
        editor.edits.editParameter(parameter.name,
                                   [value = *input.newValue](Parameter& edited) { edited.value = value; });
    }
    if (input.isHovered) {
        editor.gui.nextHighlight.cells =
            cellsFedBy(editor.scene(), editor.view().pick.object, editor.view().time, parameter.name);
    }
}

void drawParameters(const Editor& editor, Rect& column) {
    Gui& gui = editor.gui;
    gui.fill(column.cutTop(gui.px(1)), gui.palette.border);
    Rect heading = column.cutTop(gui.px(28)).shrunk(gui.px(14), gui.px(3));
    gui.text(heading, "Parameters", gui.palette.text, Font::Bold);
    if (buttonAtRight(gui, "parameter/add", heading, "+ Add", "Add a named number with a slider, for use in any field",
                      Look::Link)) {
        editor.edits.askForParameter(suggestedParameter(editor.scene()));
    }
    for (const Parameter& parameter : editor.scene().parameters) drawParameterRow(editor, column, parameter);
    if (!editor.scene().parameters.empty()) column.cutTop(gui.px(3));
}

} // namespace clipspace
