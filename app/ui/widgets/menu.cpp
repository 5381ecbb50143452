#include "ui/widgets/menu.h"

#include "base/words.h"
#include "ui/drawing/imgui_compat.h"
#include "ui/drawing/imgui_values.h"
#include "ui/drawing/text_direction.h"

#include <cfloat>

namespace clipspace {
namespace {

std::string popupNameOf(const std::string& id) {
    return id + "/menu";
}

Rect placeOfLastItem() {
    return {fromImGui(ImGui::GetItemRectMin()), fromImGui(ImGui::GetItemRectMax())};
}

/// ImGui hides whatever follows "##" in a label.
std::string asLabel(std::string text) {
    while (holdsText(text, "##")) text = replacedAll(text, "##", "# #");
    return text;
}

/// The menu grows away from the edges of the screen that the anchor is near.
void placeNextPopup(const Canvas& canvas, const Rect& anchor) {
    Point corner = anchor.bottomLeft();
    Point pivot(0, 0);
    float tallest = canvas.screen.max.y - anchor.max.y;
    if (anchor.min.x > canvas.screen.max.x - canvas.px(320)) {
        corner.x = anchor.max.x;
        pivot.x = 1;
    }
    if (anchor.max.y > 0.55F * canvas.screen.max.y) {
        corner.y = anchor.min.y;
        pivot.y = 1;
        tallest = anchor.min.y;
    }
    ImGui::SetNextWindowPos(toImGui(corner), ImGuiCond_Always, toImGui(pivot));
    ImGui::SetNextWindowSizeConstraints({0, 0}, {FLT_MAX, tallest});
}

} // namespace

Menu::Menu(Gui& gui, State state) : gui_(gui), state_(state) {
    if (state == State::Closed) return;
    gui.focus.enterLayer();
    const bool goesBack = gui.pressed(Key::Escape) || gui.pressed(Key::Left);
    if (goesBack && gui.focus.isInTopLayer() && !gui.typing.isActive()) compat::closeThisPopup();
}

Menu::~Menu() {
    if (state_ != State::Closed) gui_.focus.leaveLayer();
    if (state_ == State::OpenPopup) ImGui::EndPopup();
    if (state_ == State::OpenSubmenu) ImGui::EndMenu();
}

Menu Menu::below(Gui& gui, const std::string& id, const Rect& anchor, bool opensNow) {
    if (opensNow) ImGui::OpenPopup(popupNameOf(id).c_str());
    if (!isOpen(id)) return {gui, State::Closed};
    placeNextPopup(gui, anchor);
    return {gui, ImGui::BeginPopup(popupNameOf(id).c_str()) ? State::OpenPopup : State::Closed};
}

Menu Menu::dropdown(Gui& gui, const std::string& id, Rect& row, const std::string& label, std::string_view tip,
                    Look look) {
    Rect anchor = row;
    const bool wasClicked = buttonAtRight(gui, id, row, label + " ▾", tip, look);
    anchor.min.x = row.max.x;
    return below(gui, id, anchor, wasClicked);
}

bool Menu::isOpen(const std::string& id) {
    return ImGui::IsPopupOpen(popupNameOf(id).c_str());
}

Menu Menu::submenu(const std::string& label) {
    if (ImGui::BeginMenu(label.c_str())) return {gui_, State::OpenSubmenu};
    gui_.places["item/" + label] = placeOfLastItem();
    if (gui_.reachByKeyboard("item/" + label, placeOfLastItem(), ControlKind::Submenu).isActivated) {
        ImGui::OpenPopup(label.c_str());
    }
    return {gui_, State::Closed};
}

bool Menu::item(const MenuItem& entry) {
    // Two may have one label, as files from different folders do.
    std::string id = "item/" + entry.label;
    while (gui_.places.contains(id)) id += "'";

    gui_.fonts->need(entry.label);
    ImGui::PushID(id.c_str());
    const bool wasClicked = ImGui::MenuItem(asLabel(inDrawingOrder(entry.label)).c_str(), entry.keys.c_str(),
                                            entry.isChecked, entry.isEnabled);
    ImGui::PopID();
    gui_.places[id] = placeOfLastItem();
    if (ImGui::IsItemHovered()) gui_.tooltip(id, entry.tip);

    const bool wasEntered =
        entry.isEnabled && gui_.reachByKeyboard(id, placeOfLastItem(), ControlKind::Button).isActivated;
    if (wasEntered) ImGui::CloseCurrentPopup();
    return wasClicked || wasEntered;
}

std::optional<size_t> Menu::choose(const Choices& choices, size_t chosen) {
    std::optional<size_t> clicked;
    for (size_t i = 0; i < choices.size(); ++i) {
        if (option(choices[i].label, choices[i].tip, i == chosen)) clicked = i;
    }
    return clicked;
}

void Menu::note(const char* text) {
    ImGui::TextDisabled("%s", text);
}

void Menu::separator() {
    ImGui::Separator();
}

Rect Menu::nextPlace(const Point& size) const {
    return Rect::at(fromImGui(ImGui::GetCursorScreenPos()), size);
}

} // namespace clipspace
