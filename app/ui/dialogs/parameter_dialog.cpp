#include "ui/dialogs/parameter_dialog.h"

#include "base/words.h"
#include "figure/markup.h"
#include "scene/parameter_edits.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/text_field.h"

namespace clipspace {

std::string ParameterDialog::objection() const {
    if (parameter_.min >= parameter_.max) return "The slider must run from a smaller number to a larger one.";
    return objectionToName(document_.scene, parameter_.name);
}

void ParameterDialog::draw(Gui& gui, Requests& requests, Rect area, Rect buttons) {
    const auto nextRow = [&](std::string_view label) {
        Rect row = area.cutTop(gui.px(31)).shrunk(0, gui.px(3));
        gui.text(row.cutLeft(gui.px(130)), label, gui.palette.dim);
        return row;
    };
    const auto field = [&](const std::string& id, const Rect& place, double& value) {
        value =
            valueField({gui, document_, requests}, "new-parameter/" + id, place, value, {.accent = gui.palette.accent})
                .value_or(value);
    };
    gui.text(area.cutTop(gui.px(26)), "New parameter", gui.palette.text, Font::Bold);
    if (hasJustOpened()) gui.typing.start("new-parameter/name", parameter_.name);
    if (const auto name = textField(gui, "new-parameter/name", nextRow("Name"), parameter_.name)) {
        parameter_.name = trimmed(*name);
    }
    Rect range = nextRow("Slider from, to");
    const float width = std::floor(range.width() / 2) - gui.px(2);
    field("min", range.cutLeft(width), parameter_.min);
    field("max", range.cutRight(width), parameter_.max);
    field("value", nextRow("Value").cutLeft(width), parameter_.value);

    area.cutTop(gui.px(6));
    if (!objection().empty()) {
        gui.paragraph(area, escapeMarkup(objection()), gui.palette.warning, Font::Small);
    } else if (hasUnchosenRange(parameter_)) {
        gui.paragraph(
            area, "Type its name into any field to use it. Left as it is, the range will be set to suit that field.",
            gui.palette.dim, Font::Small);
    }

    if (defaultButton(gui, buttons, "dialog/add", "Add")) {
        if (objection().empty()) {
            requests.edit([added = parameter_](Draft& draft) { addParameter(draft.scene, added); });
            close();
        } else {
            gui.typing.start("new-parameter/name", parameter_.name);
        }
    }
    drawCancelButton(gui, buttons);
}

} // namespace clipspace
