#include "ui/widgets/text_entry.h"

#include "ui/drawing/imgui_compat.h"
#include "ui/drawing/imgui_values.h"

#include <utility>

namespace clipspace {

void TextEntry::beginFrame() {
    tabbedFrom_.clear();
    if (box_ && !std::exchange(box_->wasDrawn, false)) box_.reset();
}

void TextEntry::start(std::string id, std::string text) {
    box_ = Box{std::move(id), std::move(text)};
}

bool TextEntry::takeTab(const std::string& id) {
    if (tabbedFrom_.empty() || tabbedFrom_ == id) return false;
    tabbedFrom_.clear();
    return true;
}

std::optional<std::string> TextEntry::draw(const Canvas& canvas, std::span<const KeyPress> keys, const Rect& rect,
                                           Font font) {
    ImGui::SetCursorScreenPos(toImGui(rect.min));
    ImGui::SetNextItemWidth(rect.width());
    if (box_->age == 0) ImGui::SetKeyboardFocusHere();
    ++box_->age;
    box_->wasDrawn = true;

    const float spareHeight = std::max(0.0F, rect.height() - canvas.lineHeight(font));
    compat::pushFont(canvas.fonts[font].font, canvas.lineHeight(font));
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {canvas.px(5), spareHeight / 2});
    if (compat::inputText("##" + box_->id, "", box_->text, ImGuiInputTextFlags_AutoSelectAll)) box_->wasChanged = true;
    ImGui::PopStyleVar();
    ImGui::PopFont();
    canvas.outline(rect, canvas.palette.accent, 4, 1.5F);

    const bool wasTabbed = contains(keys, KeyPress{Key::Tab});
    const bool goesOn = waitsForFocus() || (ImGui::IsItemActive() && !wasTabbed);
    if (goesOn) return std::nullopt;

    const Box ended = *std::exchange(box_, std::nullopt);
    if (wasTabbed) tabbedFrom_ = ended.id;
    if (!ended.wasChanged || contains(keys, KeyPress{Key::Escape})) return std::nullopt;
    return ended.text;
}

} // namespace clipspace
