#include "ui/widgets/text_box.h"

#include "ui/drawing/imgui_compat.h"
#include "ui/drawing/imgui_values.h"

namespace clipspace {

bool textBox(const std::string& id, const Point& topLeft, float width, std::string& text,
             const TextBoxOptions& options) {
    ImGui::SetCursorScreenPos(toImGui(topLeft));
    ImGui::SetNextItemWidth(width);
    const ImGuiInputTextFlags flags = options.selectsAll ? ImGuiInputTextFlags_AutoSelectAll : 0;
    return compat::inputText("##" + id, options.hint, text, flags);
}

} // namespace clipspace
