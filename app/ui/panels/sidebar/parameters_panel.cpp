#include "base/words.h"
#include "scene/object_edits.h"
#include "ui/panels/panels.h"

namespace clipspace {
namespace {

/// Returns whether the user asked to delete it.
bool parameterMenu(Ui& ui, const std::string& id, Parameter& parameter) {
    ImGui::TextDisabled("The slider runs from, to");
    Rect row = Rect::at({ImGui::GetCursorScreenPos().x, ImGui::GetCursorScreenPos().y}, {ui.px(170), ui.px(23)});
    const FieldLook look{.accent = ui.palette.accent, .help = "An end of the slider"};
    if (valueField(ui, id + "/min", row.cutLeft(ui.px(83)), parameter.min, look))
        parameter.max = std::max(parameter.max, parameter.min);
    if (valueField(ui, id + "/max", row.cutRight(ui.px(83)), parameter.max, look))
        parameter.min = std::min(parameter.max, parameter.min);
    ImGui::Separator();
    if (menuItem(ui, "Rename", "Its expressions follow")) startTyping(ui, id + "/name", parameter.name);
    return menuItem(ui, "Delete", "Its expressions get its value instead");
}

} // namespace

void drawParameter(Ui& ui, Rect& column, Parameter& parameter, bool editable) {
    const std::string name = parameter.name, id = "parameter/" + name;
    Rect row;
    const Rect label = cutSidebarRow(ui, column, row);
    if (slider(ui, id, row, parameter.value, parameter.min, parameter.max, "Type its name into any field to use it.") &&
        !ImGui::IsMouseDown(0)) {
        ui.memory.nextHighlight.cells = cellsFedBy(ui.scene, ui.view.pick.object, ui.view.time, name);
    }
    if (ui.memory.typing.id == id + "/name") {
        if (const auto text = typedText(ui, id + "/name", label, Font::Body))
            ui.app.attempt([&] { renameParameter(ui.scene, name, std::string(trimmed(*text))); });
        return;
    }
    ui.text(label, name, ui.palette.dim);
    if (!editable) return;
    if (hitTest(ui, id + "/name", label, "Double-click to rename").doubleClicked) startTyping(ui, id + "/name", name);
    const Rect gutter = Rect::at({row.max.x + ui.px(1), row.min.y}, {ui.px(16), row.height()});
    if (!beginMenu(ui, id, gutter,
                   button(ui, id + "/more", gutter, "⋮", "Change its range, rename it or delete it", Look::Link)))
        return;
    if (parameterMenu(ui, id, parameter)) deleteParameter(ui.scene, name);
    ImGui::EndPopup();
}

void drawParameters(Ui& ui, Rect& column) {
    ui.fill(column.cutTop(ui.px(1)), ui.palette.border);
    Rect heading = column.cutTop(ui.px(28)).shrunk(ui.px(14), ui.px(3));
    ui.text(heading, "Parameters", ui.palette.text, Font::Bold);
    if (buttonAtRight(ui, "parameter/add", heading, "+ Add", "Add a named number with a slider, for use in any field",
                      Look::Link))
        addParameter(ui.scene);
    for (size_t i = 0; i < ui.scene.parameters.size(); ++i) drawParameter(ui, column, ui.scene.parameters[i], true);
    if (!ui.scene.parameters.empty()) column.cutTop(ui.px(3));
}

} // namespace clipspace
