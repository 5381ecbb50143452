#include "ui/widgets/text_field.h"

#include <imgui.h>

namespace clipspace {

std::optional<std::string> textField(Gui& gui, const std::string& id, const Rect& rect, const std::string& text,
                                     std::string_view hint) {
    if (gui.typing.isIn(id)) return gui.typedText(id, rect, Font::Body);
    const Hit hit = gui.control(id, rect, "", ControlKind::Field);
    if (hit.hovered) ImGui::SetMouseCursor(ImGuiMouseCursor_TextInput);
    if (hit.clicked) gui.typing.start(id, text);
    gui.fill(rect, hit.hovered ? gui.palette.fieldHovered : gui.palette.field, 4);
    const Rect inside = rect.shrunk(gui.px(5), 0);
    if (text.empty()) {
        gui.text(inside, hint, gui.palette.dim);
    } else {
        gui.text(inside, text, gui.palette.text);
    }
    return std::nullopt;
}

} // namespace clipspace
