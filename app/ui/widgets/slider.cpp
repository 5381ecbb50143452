#include "ui/widgets/slider.h"

#include "math/number_text.h"
#include "ui/widgets/drag_steps.h"
#include "ui/widgets/fitted_number.h"
#include "ui/widgets/number_field.h"

#include <imgui.h>

namespace clipspace {
namespace {

void drawSlider(const Gui& gui, const Rect& rect, const Parameter& shown, bool isHovered, std::string_view unit) {
    const double range = shown.max - shown.min;
    const float share = range > 0 ? static_cast<float>(std::clamp((shown.value - shown.min) / range, 0.0, 1.0)) : 0;
    const float x = std::round(rect.min.x + gui.px(2) + share * (rect.width() - gui.px(4)));
    gui.fill(rect, isHovered ? gui.palette.fieldHovered : gui.palette.field, 4);
    gui.fill({rect.min, {x, rect.max.y}}, faded(gui.palette.accent, 0.2), 4);
    gui.fill({{x - gui.px(1), rect.min.y + gui.px(2)}, {x + gui.px(1), rect.max.y - gui.px(2)}}, gui.palette.accent);

    const Rect inside = rect.shrunk(gui.px(5), 0);
    const Align clearOfHandle = share > 0.6F ? Align::Left : Align::Right;
    const int decimals = unit.empty() || !showsExactly(shown.value, 0) ? gui.decimals : 0;
    const std::string text = fittedNumber(gui, shown.value, decimals, inside.width(), Font::Mono) + std::string(unit);
    gui.text(inside, text, gui.palette.text, Font::Mono, clearOfHandle);
}

} // namespace

SliderInput slider(const Editor& editor, const std::string& id, const Rect& rect, const Parameter& shown,
                   std::string_view tip, std::string_view unit) {
    Gui& gui = editor.gui;
    if (gui.typing.isIn(id)) return {.newValue = valueField(editor, id, rect, shown.value, {})};

    const Hit hit = gui.control(id, rect, std::string(tip) + "\nDrag, or click to type a value.", ControlKind::Slider);
    if (hit.isPointedAt()) ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
    if (hit.pressed) gui.valueAtPress = shown.value;
    if (gui.asksToType(hit)) gui.typing.start(id, exactText(shown.value));
    drawSlider(gui, rect, shown, hit.hovered, unit);

    SliderInput input{.isHovered = hit.hovered && !hit.held};
    if (hit.dragging && shown.max > shown.min) {
        gui.userHasDragged = true;
        const double value = slidValue(gui.valueAtPress, hit.drag.x / rect.width(), shown.min, shown.max, gui.held());
        if (value != shown.value) input.newValue = value;
    }
    if (hit.nudge != 0 && shown.max > shown.min) {
        constexpr double kPressesFromEndToEnd = 40;
        input.newValue = slidValue(shown.value, hit.nudge / kPressesFromEndToEnd, shown.min, shown.max, {});
    }
    return input;
}

} // namespace clipspace
