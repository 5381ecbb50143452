#include "ui/drawing/style.h"

#include <imgui.h>

#include <initializer_list>

namespace clipspace {

void applyStyle(const Palette& palette, float scale) {
    ImGuiStyle style;
    style.WindowPadding = {12, 10};
    style.FramePadding = {8, 4};
    style.ItemSpacing = {14, 9};
    style.WindowRounding = style.PopupRounding = 8;
    style.FrameRounding = style.GrabRounding = 4;
    style.ScrollbarSize = 9;
    style.ChildBorderSize = 0;
    style.ScaleAllSizes(scale);

    const auto set = [&](std::initializer_list<ImGuiCol> slots, const Color& color) {
        for (const ImGuiCol slot : slots) style.Colors[slot] = {color.r, color.g, color.b, color.a};
    };
    set({ImGuiCol_Text}, palette.text);
    set({ImGuiCol_TextDisabled, ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive},
        glm::mix(palette.faint, palette.dim, 0.4F));
    set({ImGuiCol_WindowBg, ImGuiCol_PopupBg}, palette.popup);
    set({ImGuiCol_ChildBg, ImGuiCol_MenuBarBg, ImGuiCol_ScrollbarBg, ImGuiCol_BorderShadow}, Color(0));
    set({ImGuiCol_Border, ImGuiCol_Separator}, palette.border);
    set({ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_Header}, palette.field);
    set({ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_ButtonHovered, ImGuiCol_ButtonActive,
         ImGuiCol_HeaderHovered, ImGuiCol_HeaderActive, ImGuiCol_ScrollbarGrab},
        palette.fieldHovered);
    set({ImGuiCol_CheckMark, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive, ImGuiCol_DragDropTarget}, palette.accent);
    set({ImGuiCol_TextSelectedBg}, faded(palette.accent, 0.4));
    set({ImGuiCol_ModalWindowDimBg}, faded(palette.rail, 0.6));
    ImGui::GetStyle() = style;
}

} // namespace clipspace
