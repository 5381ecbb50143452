#include "ui/widgets/text_entry.h"

#include "ui/drawing/imgui_compat.h"
#include "ui/drawing/imgui_values.h"

#include <utility>

namespace clipspace {

void TextEntry::beginFrame() {
    finished_.reset();
    if (box_ && !std::exchange(box_->wasDrawn, false)) box_.reset();
}

void TextEntry::start(std::string id, std::string text) {
    box_ = Box{std::move(id), std::move(text)};
}

void TextEntry::finish() {
    if (!box_) return;
    finished_ = std::exchange(box_, std::nullopt);
    compat::releaseKeyboard();
}

void TextEntry::drawBox(const Canvas& canvas, const Rect& rect, Font font) {
    ImGui::SetCursorScreenPos(toImGui(rect.min));
    ImGui::SetNextItemWidth(rect.width());
    if (box_->age == 0) compat::focusNextItem();
    ++box_->age;
    box_->wasDrawn = true;

    const float spareHeight = std::max(0.0F, rect.height() - canvas.lineHeight(font));
    compat::pushFont(canvas.faceOf(font).font, canvas.lineHeight(font));
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {canvas.px(5), spareHeight / 2});
    if (compat::inputText("##" + box_->id, box_->text)) box_->wasChanged = true;
    ImGui::PopStyleVar();
    ImGui::PopFont();
    canvas.fonts->need(box_->text);
    canvas.outline(rect, canvas.palette.accent, 4, 1.5F);
}

std::optional<std::string> TextEntry::draw(const Canvas& canvas, const std::string& id, const Rect& rect, Font font,
                                           bool isCancelled) {
    if (box_ && box_->id == id) {
        drawBox(canvas, rect, font);
        if (waitsForFocus() || ImGui::IsItemActive()) return std::nullopt;
        finished_ = std::exchange(box_, std::nullopt);
    }
    const Box ended = *std::exchange(finished_, std::nullopt);
    if (!ended.wasChanged || isCancelled) return std::nullopt;
    return ended.text;
}

} // namespace clipspace
