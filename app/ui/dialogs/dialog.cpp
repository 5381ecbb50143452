#include "ui/dialogs/dialog.h"

#include "ui/drawing/imgui_compat.h"
#include "ui/drawing/imgui_values.h"
#include "ui/widgets/buttons.h"

namespace clipspace {

void Dialog::show(Gui& gui, Requests& requests) {
    const Rect box =
        Rect::around(gui.screen.center(), glm::min(gui.px(size().x, size().y), gui.screen.size() - gui.px(16)));
    if (!ImGui::IsPopupOpen("dialog")) ImGui::OpenPopup("dialog");
    ImGui::SetNextWindowPos(toImGui(box.min));
    ImGui::SetNextWindowSize(toImGui(box.size()));
    const ImGuiWindowFlags flags =
        ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoScrollWithMouse;
    if (!ImGui::BeginPopupModal("dialog", nullptr, flags)) return;

    compat::dimBehindDialogAtOnce();

    Rect area = box.shrunk(gui.px(20), gui.px(16));
    const Rect buttons = area.cutBottom(gui.px(30));
    area.cutBottom(gui.px(10));
    gui.focus.enterLayer();
    draw(gui, requests, area, buttons);
    gui.focus.leaveLayer();
    frames_ = std::min(frames_ + 1, 2);

    if (gui.pressed(Key::Escape)) close();
    if (isClosed_) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

bool Dialog::defaultButton(Gui& gui, Rect& buttons, const std::string& id, std::string_view label) {
    return buttonAtRight(gui, id, buttons, label, "Enter", Look::Primary) || gui.pressed(Key::Enter);
}

void Dialog::drawCloseButton(Gui& gui, Rect& buttons) {
    if (buttonAtRight(gui, "dialog/close", buttons, "Close", "Esc", Look::Primary)) close();
}

void Dialog::drawCancelButton(Gui& gui, Rect& buttons, std::string_view label) {
    if (buttonAtRight(gui, "dialog/cancel", buttons, label, "Esc")) close();
}

} // namespace clipspace
