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
    gui.text(rect.shrunk(gui.px(5), 0), text.empty() ? hint : text, text.empty() ? gui.palette.dim : gui.palette.text);
    return std::nullopt;
}

} // namespace clipspace
