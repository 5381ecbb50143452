#include "ui/widgets/number_field.h"

#include "base/words.h"
#include "figure/markup.h"
#include "math/number_text.h"
#include "math/step_kinds.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace clipspace {
namespace {

/// Moves in steps that suit the unit and the size of the number, and lands on round values.
double draggedValue(double start, float units, Unit unit) {
    const ImGuiIO& io = ImGui::GetIO();
    const double size = std::abs(start);
    double step = unit == Unit::Pixels ? 1 : unit == Unit::Degrees ? 0.5 : 0.01;
    if (unit == Unit::Length || unit == Unit::Factor) {
        if (size > 1e-12 && size < 0.02) step = roundStep(size / 20);
        if (size > 50) step = std::min(roundStep(size / 500), 1.0);
    }
    const double moved = start + std::round(units) * step * (io.KeyShift ? 0.1 : 1);
    const double grain = io.KeyCtrl                            ? step * (unit == Unit::Degrees  ? 30
                                                                         : unit == Unit::Pixels ? 10
                                                                                                : 25)
                         : io.KeyShift && unit != Unit::Pixels ? step / 10
                                                               : step;
    return roundedTo(std::round(moved / grain) * grain, 1 - static_cast<int>(std::floor(std::log10(grain / 10))));
}

void drawField(Ui& ui, const Rect& rect, const Number& number, const Evaluation& result, const FieldLook& look,
               const Hit& hit) {
    const Palette& palette = ui.palette;
    if (look.shown) {
        if (hit.hovered || hit.held || look.lit) ui.fill(rect, faded(look.accent, 0.25), 3);
        ui.text(rect, *look.shown, look.faulty ? palette.error : look.accent, look.font, Align::Center);
        return;
    }
    ui.fill(rect,
            look.lit      ? glm::mix(palette.field, look.accent, 0.3F)
            : hit.hovered ? palette.fieldHovered
                          : palette.field,
            4);
    if (look.stripe)
        ui.fill({rect.min + Point(0, ui.px(3)), {rect.min.x + ui.px(2), rect.max.y - ui.px(3)}}, *look.stripe);
    if (look.faulty || hit.held) ui.outline(rect, look.faulty ? palette.error : look.accent, 4, 1.4F);

    Rect inside = rect.shrunk(ui.px(5), 0);
    const std::string degrees = look.unit == Unit::Degrees ? "°" : "";
    const int decimals = look.unit == Unit::Pixels ? 0 : look.unit == Unit::Degrees ? ui.decimals() - 1 : ui.decimals();
    const std::string value =
        result.error.empty()
            ? fittedNumber(ui, result.value, decimals, inside.width() - ui.widthOf(degrees, look.font), look.font) +
                  degrees
            : "";
    if (number.isLiteral()) {
        ui.text(inside, value, look.dimmed ? palette.faint : palette.text, look.font, Align::Right);
        return;
    }
    const float valueWidth = ui.widthOf(value + " ", look.font);
    if (ui.widthOf(number.expression, look.font) + valueWidth <= inside.width())
        ui.text(inside.cutRight(valueWidth), value, palette.dim, look.font, Align::Right);
    ui.text(inside, number.expression,
            look.dimmed   ? palette.faint
            : look.faulty ? palette.error
                          : look.accent,
            look.font);
}

std::string tipFor(Ui& ui, const Number& number, const Evaluation& result, std::string_view help) {
    const std::string start = help.empty() ? "" : std::string(help) + ".\n";
    if (number.isLiteral() || number.expression == kAuto)
        return start + "Drag, or click to type a number or an expression. Shift drags finely, and Ctrl snaps.";
    const std::string value =
        escapeMarkup(number.expression) + (result.error.empty() ? " = " + shortText(result.value, 6) : "") + ". ";
    return start + value +
           (canDrag(ui.scene, number) ? "Dragging moves the parameter."
                                      : "Click to edit it. A drag never overwrites an expression.");
}

/// Arithmetic on plain numbers stays as it was typed too, so that "1/3" remains exact and readable.
Number numberFromText(Ui& ui, std::string text, const Number& old, bool allowsAuto) {
    text = replacedAll(replacedAll(std::string(trimmed(text)), "°", ""), "−", "-");
    if (text.empty()) return old;
    if (const auto literal = parseNumber(text); literal && std::abs(*literal) <= kLargestNumber) return {*literal};
    if (text == kAuto && !allowsAuto) {
        ui.app.notices.add(Notices::Level::Error, "Only the aspect can be auto.");
        return old;
    }
    return {0, text};
}

} // namespace

std::string fittedNumber(const Ui& ui, double value, int decimals, float width, Font font) {
    // 0.014 must not pass for 0.01.
    const bool vanishes = decimals > 0 && std::abs(value) < std::pow(10.0, 1 - decimals) &&
                          std::abs(value - roundedTo(value, decimals)) > 1e-13;
    std::string text = vanishes ? shortText(value, 2) : fixedText(value, decimals);
    while (!vanishes && decimals > 0 && ui.widthOf(text, font) > width) text = fixedText(value, --decimals);
    for (int digits = 2; digits >= 0 && ui.widthOf(text, font) > width; --digits) {
        text = replacedAll(replacedAll(replacedAll(fmt::format("{:.{}e}", value, digits), "e+0", "e"), "e-0", "e-"),
                           "e+", "e");
    }
    return text;
}

bool numberField(Ui& ui, const std::string& id, const Rect& rect, Number& number, const FieldLook& look) {
    const std::string editable = number.isLiteral() ? exactText(number.literal) : number.expression;
    if (!ui.memory.tabbedFrom.empty() && ui.memory.tabbedFrom != id) {
        ui.memory.tabbedFrom.clear();
        startTyping(ui, id, editable);
    }
    if (ui.memory.typing.id == id) {
        const Rect box{rect.min, {std::max(rect.max.x, rect.min.x + (look.shown ? ui.px(56) : 0)), rect.max.y}};
        if (const auto text = typedText(ui, id, box, look.font))
            number = numberFromText(ui, *text, number, look.allowsAuto);
        return false;
    }
    const Evaluation result = ui.work.valueOf(number);
    const Hit hit = hitTest(ui, id, rect);
    if (hit.hovered) tooltip(ui, id, tipFor(ui, number, result, look.help));
    const bool draggable = canDrag(ui.scene, number);
    if (hit.hovered || hit.held)
        ImGui::SetMouseCursor(draggable ? ImGuiMouseCursor_ResizeEW : ImGuiMouseCursor_TextInput);
    if (hit.pressed) ui.memory.drag.value = result.value;
    if (hit.dragging && draggable) {
        dragTo(ui.scene, number,
               draggedValue(ui.memory.drag.value, hit.drag.x / ui.scale * (look.reversed ? -1.0F : 1.0F), look.unit));
        ui.memory.hintDismissed = true;
    }
    if (hit.clicked) startTyping(ui, id, editable);
    drawField(ui, rect, number, ui.work.valueOf(number), look, hit);
    return hit.hovered || hit.held;
}

bool valueField(Ui& ui, const std::string& id, const Rect& rect, double& value, const FieldLook& look) {
    Number number{value};
    numberField(ui, id, rect, number, look);
    const Evaluation result = ui.work.valueOf(number);
    if (!result.error.empty()) ui.app.notices.add(Notices::Level::Error, result.error);
    return result.error.empty() && std::exchange(value, result.value) != result.value;
}

void stepField(Ui& ui, const std::string& id, const Rect& rect, SceneStep& step, int field, FieldLook look) {
    const FieldRef ref{step.id, field};
    const auto& faults = ui.work.faults();
    const auto& lit = ui.memory.highlight.fields;
    look.unit = step.kind->fields[static_cast<size_t>(field)].unit;
    look.faulty = std::any_of(faults.begin(), faults.end(), [&](const Fault& fault) { return fault.marks(ref); });
    look.lit = std::find(lit.begin(), lit.end(), ref) != lit.end();
    look.dimmed = !step.enabled;
    look.allowsAuto = step.kind == &kinds::perspective() && field == 1;
    if (!numberField(ui, id, rect, step.values[static_cast<size_t>(field)], look)) return;
    if (ImGui::IsMouseClicked(0)) ui.view.selectedStep = step.id;
    ui.memory.nextHighlight.step = step.id;
    if (!ImGui::IsMouseDown(0))
        ui.memory.nextHighlight.cells = cellsFedBy(ui.scene, ui.view.pick.object, ui.view.time, ref);
}

bool slider(Ui& ui, const std::string& id, const Rect& rect, double& value, double min, double max,
            std::string_view tip) {
    if (ui.memory.typing.id == id) {
        valueField(ui, id, rect, value, {});
        return false;
    }
    const Hit hit = hitTest(ui, id, rect, tip.empty() ? "" : std::string(tip) + "\nDrag, or click to type a value.");
    if (hit.hovered || hit.held) ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
    if (hit.pressed) ui.memory.drag.value = value;
    if (hit.dragging && max > min) {
        const double grain = roundStep((max - min) / (ImGui::GetIO().KeyCtrl    ? 16
                                                      : ImGui::GetIO().KeyShift ? 2000
                                                                                : 200));
        const double moved =
            ui.memory.drag.value + (max - min) * hit.drag.x / rect.width() * (ImGui::GetIO().KeyShift ? 0.1 : 1);
        value = std::clamp(roundedTo(std::round(moved / grain) * grain, 14), min, max);
        ui.memory.hintDismissed = true;
    }
    if (hit.clicked) startTyping(ui, id, exactText(value));

    ui.fill(rect, hit.hovered ? ui.palette.fieldHovered : ui.palette.field, 4);
    const auto share = static_cast<float>(max > min ? std::clamp((value - min) / (max - min), 0.0, 1.0) : 0);
    const float x = rect.min.x + ui.px(2) + share * (rect.width() - ui.px(4));
    ui.fill({rect.min, {x, rect.max.y}}, faded(ui.palette.accent, 0.2), 4);
    ui.fill({{x - ui.px(1), rect.min.y + ui.px(2)}, {x + ui.px(1), rect.max.y - ui.px(2)}}, ui.palette.accent);
    const Rect inside = rect.shrunk(ui.px(5), 0);
    ui.text(inside, fittedNumber(ui, value, ui.decimals(), inside.width(), Font::Mono), ui.palette.text, Font::Mono,
            share > 0.6F ? Align::Left : Align::Right);
    return hit.hovered || hit.held;
}

} // namespace clipspace
