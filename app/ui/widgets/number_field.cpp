#include "ui/widgets/number_field.h"

#include "figure/markup.h"
#include "math/number_text.h"
#include "scene/parameter_edits.h"
#include "scene/typed_number.h"
#include "ui/widgets/drag_steps.h"
#include "ui/widgets/fitted_number.h"

#include <imgui.h>

namespace clipspace {
namespace {

/// A number as one field shows it.
struct ShownNumber {
    Number number;
    Evaluation result;
    bool canDrag = true;
    bool canBeAuto = false;
    bool isFaulty = false;
    bool isDimmed = false;
    bool isLit = false;
};

/// What the user did to a field in this frame.
struct FieldInput {
    Hit hit = {};
    std::optional<double> draggedTo = {};
    std::optional<Number> typed = {};
};

std::string valueText(const Gui& gui, double value, float width, const FieldLook& look) {
    switch (look.unit) {
    case Unit::Pixels: return fittedNumber(gui, value, 0, width, look.font);
    case Unit::Degrees:
        return fittedNumber(gui, value, gui.decimals - 1, width - gui.widthOf("°", look.font), look.font) + "°";
    default: return fittedNumber(gui, value, gui.decimals, width, look.font);
    }
}

void drawBareText(const Gui& gui, const Rect& rect, const ShownNumber& shown, const FieldLook& look, const Hit& hit) {
    if (hit.isPointedAt() || shown.isLit) gui.fill(rect, faded(look.accent, 0.25), 3);
    gui.text(rect, *look.bareText, shown.isFaulty ? gui.palette.error : look.accent, look.font, Align::Center);
}

void drawBox(const Gui& gui, const Rect& rect, const ShownNumber& shown, const FieldLook& look, const Hit& hit) {
    const Palette& palette = gui.palette;
    Color face = hit.hovered ? palette.fieldHovered : palette.field;
    if (shown.isLit) face = glm::mix(palette.field, look.accent, 0.3F);
    gui.fill(rect, face, 4);
    if (look.stripe) gui.fill(rect.shrunk(0, gui.px(3)).cutLeft(gui.px(2)), *look.stripe);
    if (shown.isFaulty || hit.held) gui.outline(rect, shown.isFaulty ? palette.error : look.accent, 4, 1.4F);
}

/// A literal stands at the right. An expression stands at the left, with its value beside it if there is room.
void drawContents(const Gui& gui, Rect inside, const ShownNumber& shown, const FieldLook& look) {
    const Palette& palette = gui.palette;
    const std::string value =
        shown.result.error.empty() ? valueText(gui, shown.result.value, inside.width(), look) : "";
    if (shown.number.isLiteral()) {
        gui.text(inside, value, shown.isDimmed ? palette.faint : palette.text, look.font, Align::Right);
        return;
    }

    const float valueWidth = gui.widthOf(value + " ", look.font);
    if (gui.widthOf(shown.number.expression, look.font) + valueWidth <= inside.width()) {
        gui.text(inside.cutRight(valueWidth), value, palette.dim, look.font, Align::Right);
    }
    Color color = shown.isFaulty ? palette.error : look.accent;
    if (shown.isDimmed) color = palette.faint;
    gui.text(inside, shown.number.expression, color, look.font);
}

std::string tipFor(const Gui& gui, const ShownNumber& shown, std::string_view help) {
    std::string tip = help.empty() ? "" : std::string(help) + ".\n";
    if (shown.number.isLiteral() || shown.number.isAuto()) {
        return tip + "Drag, or click to type a number or an expression. Shift drags finely, and " + gui.shortcutKey +
               " snaps.";
    }
    tip += escapeMarkup(shown.number.expression);
    if (shown.result.error.empty()) tip += " = " + shortText(shown.result.value, 6);
    if (shown.canDrag) return tip + ". Dragging moves the parameter.";
    return tip + ". Click to edit it. A drag never overwrites an expression.";
}

std::string editableText(const Number& number) {
    return number.isLiteral() ? exactText(number.literal) : number.expression;
}

std::optional<Number> typedNumber(const Editor& editor, const std::string& id, Rect rect, const ShownNumber& shown,
                                  const FieldLook& look) {
    if (look.bareText) rect.max.x = std::max(rect.max.x, rect.min.x + editor.gui.px(56));
    const std::optional<std::string> text = editor.gui.typedText(id, rect, look.font);
    if (!text) return std::nullopt;
    std::optional<Number> number = numberFromTyping(*text);
    if (number && number->isAuto() && !shown.canBeAuto) {
        editor.edits.showError("Only the aspect can be auto.");
        return std::nullopt;
    }
    return number;
}

FieldInput numberField(const Editor& editor, const std::string& id, const Rect& rect, const ShownNumber& shown,
                       const FieldLook& look) {
    Gui& gui = editor.gui;

    if (gui.typing.isIn(id)) return {.typed = typedNumber(editor, id, rect, shown, look)};

    const Hit hit = gui.control(id, rect, "", ControlKind::Field);
    if (hit.hovered) gui.tooltip(id, tipFor(gui, shown, look.help));
    if (hit.isPointedAt()) {
        ImGui::SetMouseCursor(shown.canDrag ? ImGuiMouseCursor_ResizeEW : ImGuiMouseCursor_TextInput);
    }
    if (hit.pressed) gui.valueAtPress = shown.result.value;
    if (gui.asksToType(hit)) gui.typing.start(id, editableText(shown.number));

    if (look.bareText) {
        drawBareText(gui, rect, shown, look, hit);
    } else {
        drawBox(gui, rect, shown, look, hit);
        drawContents(gui, rect.shrunk(gui.px(5), 0), shown, look);
    }

    if (!hit.dragging || !shown.canDrag) return {.hit = hit};
    gui.userHasDragged = true;
    const float travel = (look.isNegated ? -hit.drag.x : hit.drag.x) / gui.scale;
    return {.hit = hit, .draggedTo = draggedValue(gui.valueAtPress, travel, look.unit, gui.held())};
}

} // namespace

void stepField(const Editor& editor, const std::string& id, const Rect& rect, const SceneStep& step, int field,
               FieldLook look) {
    const FieldRef ref{step.id, field};
    const Number& number = step.values[field];
    const ShownNumber shown{
        .number = number,
        .result = editor.document.valueOf(number),
        .canDrag = canDrag(editor.scene(), number),
        .canBeAuto = step.kind->fields[field].canBeAuto,
        .isFaulty = anyOf(editor.document.faults(), [&](const Fault& fault) { return fault.marks(ref); }),
        .isDimmed = !step.enabled,
        .isLit = contains(editor.gui.highlight.fields, ref),
    };
    look.unit = step.kind->fields[field].unit;
    const FieldInput input = numberField(editor, id, rect, shown, look);

    if (input.typed || input.draggedTo) {
        editor.edits.edit([ref, input](Draft& draft) {
            Number* edited = findNumber(draft.scene, ref);
            if (input.typed) setField(draft.scene, ref, *input.typed);
            if (edited && input.draggedTo) dragTo(draft.scene, *edited, *input.draggedTo);
        });
    }
    if (input.hit.pressed || input.hit.byKeyboard) editor.edits.set(&ViewState::selectedStep, step.id);

    Highlight& highlight = editor.gui.nextHighlight;
    if (input.hit.isPointedAt()) highlight.step = step.id;
    if (input.hit.hovered && !input.hit.held) {
        highlight.cells = cellsFedBy(editor.scene(), editor.view().pick.object, editor.view().time, ref);
    }
}

std::optional<double> valueField(const Editor& editor, const std::string& id, const Rect& rect, double value,
                                 const FieldLook& look) {
    const FieldInput input = numberField(editor, id, rect, {.number = {value}, .result = {value}}, look);
    std::optional<double> newValue = input.draggedTo;
    if (input.typed) {
        const Evaluation result = editor.document.valueOf(*input.typed);
        if (result.error.empty()) {
            newValue = result.value;
        } else {
            editor.edits.showError(result.error);
        }
    }
    if (newValue == value) return std::nullopt;
    return newValue;
}

} // namespace clipspace
