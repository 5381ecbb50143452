#include "ui/widgets/scroll_area.h"

#include "ui/drawing/imgui_values.h"

namespace clipspace {

ScrollArea::ScrollArea(const std::string& id, const Rect& rect, Ways ways) : window_(rect) {
    constexpr float kEndless = 1e7F;
    const ImGuiWindowFlags flags = ways == Ways::DownAndSideways ? ImGuiWindowFlags_HorizontalScrollbar : 0;
    ImGui::SetCursorScreenPos(toImGui(rect.min));
    ImGui::BeginChild(id.c_str(), toImGui(glm::max(rect.size(), 1.0F)), false, flags);
    content = Rect::at(fromImGui(ImGui::GetCursorScreenPos()), {rect.width(), kEndless});
}

ScrollArea::~ScrollArea() {
    // An item at the end tells ImGui how far there is to scroll.
    ImGui::SetCursorScreenPos({content.min.x, content.min.y - 1});
    ImGui::Dummy({widest, 1});
    ImGui::EndChild();
}

void ScrollArea::reveal(const Rect& row) const {
    if (row.min.y >= window_.min.y && row.max.y <= window_.max.y) return;
    ImGui::SetScrollY(ImGui::GetScrollY() + row.min.y - window_.center().y);
}

void ScrollArea::scrollByKeys(std::span<const KeyPress> keys) const {
    const float page = 0.85F * window_.height();
    if (contains(keys, KeyPress{Key::PageDown})) ImGui::SetScrollY(ImGui::GetScrollY() + page);
    if (contains(keys, KeyPress{Key::PageUp})) ImGui::SetScrollY(std::max(ImGui::GetScrollY() - page, 0.0F));
}

} // namespace clipspace
