#include "ui/widgets/widgets.h"

#include "figure/markup.h"

#include <cfloat>

namespace clipspace {
namespace {

constexpr double kTooltipDelay = 0.55;

Rect lastItemRect() {
    return {{ImGui::GetItemRectMin().x, ImGui::GetItemRectMin().y},
            {ImGui::GetItemRectMax().x, ImGui::GetItemRectMax().y}};
}

Font fontOf(Look look) {
    return look == Look::Primary ? Font::Bold : look == Look::Plain ? Font::Body : Font::Small;
}

/// ImGui hides whatever follows "##" in a label.
std::string asLabel(std::string text) {
    for (size_t at = text.find("##"); at != std::string::npos; at = text.find("##", at)) text.insert(at + 1, " ");
    return text;
}

} // namespace

Hit hitTest(Ui& ui, const std::string& id, const Rect& rect, std::string_view tip, bool anyButton) {
    Hit hit;
    if (!(rect.width() >= 1 && rect.height() >= 1)) return hit;
    ImGui::SetCursorScreenPos({rect.min.x, rect.min.y});
    const bool releasedInside = ImGui::InvisibleButton(
        id.c_str(), {rect.width(), rect.height()},
        ImGuiButtonFlags_MouseButtonLeft |
            (anyButton ? ImGuiButtonFlags_MouseButtonRight | ImGuiButtonFlags_MouseButtonMiddle : 0));
    if (ImGui::IsItemVisible()) ui.memory.widgets[id] = rect;
    const ImGuiIO& io = ImGui::GetIO();
    hit.hovered = ImGui::IsItemHovered() && !ui.memory.pointerTaken;
    ui.memory.pointerTaken |= hit.hovered;
    hit.held = ImGui::IsItemActive();
    hit.pressed = ImGui::IsItemActivated();
    hit.released = ImGui::IsItemDeactivated();
    const bool leftButton = io.MouseDown[0] || ImGui::IsMouseReleased(0);
    hit.dragging = (hit.held || hit.released) && leftButton && io.MouseDragMaxDistanceSqr[0] > ui.px(3) * ui.px(3);
    hit.clicked = releasedInside && leftButton && !hit.dragging;
    hit.doubleClicked = hit.hovered && ImGui::IsMouseDoubleClicked(0);
    hit.rightClicked = hit.hovered && ImGui::IsMouseReleased(1) && io.MouseDragMaxDistanceSqr[1] <= ui.px(3) * ui.px(3);
    hit.drag = mousePosition() - Point(io.MouseClickedPos[0].x, io.MouseClickedPos[0].y);
    if (hit.hovered) tooltip(ui, id, tip);
    return hit;
}

void tooltip(Ui& ui, const std::string& id, std::string_view markup) {
    auto& hover = ui.memory.hover;
    if (markup.empty() || ui.presenting()) return; // A resting pointer must not cover the lecture.
    if (hover.id != id) hover = {id, ui.now};
    if (ImGui::IsAnyMouseDown()) hover.since = ui.now + 3; // It would cover what the click has just opened.
    hover.seen = true;
    if (ui.now - hover.since < kTooltipDelay) return ui.wakeIn(hover.since + kTooltipDelay - ui.now);

    Canvas above = ui;
    above.moveToForeground();
    const Point padding(ui.px(9), ui.px(6)),
        size = above.sizeOfParagraph(markup, ui.px(320), Font::Small) + 2.0F * padding;
    const Point screen(ImGui::GetIO().DisplaySize.x, ImGui::GetIO().DisplaySize.y);
    Point corner = mousePosition() + Point(ui.px(12), ui.px(20));
    if (corner.y + size.y > screen.y) corner.y = mousePosition().y - size.y - ui.px(10);
    const Rect box = Rect::at(glm::round(glm::max(glm::min(corner, screen - size - ui.px(4)), 0.0F)), size);
    above.fill(box, ui.palette.popup, 6);
    above.outline(box, ui.palette.faint, 6);
    above.paragraph({box.min + padding, box.max}, markup, ui.palette.text, Font::Small);
}

float buttonWidth(const Ui& ui, std::string_view label, Look look) {
    return std::ceil(ui.widthOfMarkup(label, fontOf(look))) +
           ui.px(look == Look::Link || look == Look::Selected ? 13 : 24);
}

bool button(Ui& ui, const std::string& id, const Rect& rect, std::string_view label, std::string_view tip, Look look) {
    const Hit hit = hitTest(ui, id, rect, tip);
    const Palette& palette = ui.palette;
    if (look == Look::Primary)
        ui.fill(rect, glm::mix(palette.accent, palette.text, hit.hovered ? 0.2F : 0.0F), 5);
    else if (look == Look::Selected)
        ui.fill(rect, palette.fieldHovered, 5);
    else if (look == Look::Plain || hit.hovered)
        ui.fill(rect, hit.hovered && look == Look::Plain ? palette.fieldHovered : palette.field, 5);
    ui.markup(rect, label,
              look == Look::Primary                ? palette.onAccent
              : look == Look::Link && !hit.hovered ? palette.dim
                                                   : palette.text,
              fontOf(look), Align::Center);
    return hit.released && hit.hovered;
}

bool buttonAtLeft(Ui& ui, const std::string& id, Rect& row, std::string_view label, std::string_view tip, Look look) {
    const Rect rect = row.cutLeft(buttonWidth(ui, label, look));
    row.cutLeft(ui.px(look == Look::Plain || look == Look::Primary ? 8 : 2));
    return button(ui, id, rect, label, tip, look);
}

bool buttonAtRight(Ui& ui, const std::string& id, Rect& row, std::string_view label, std::string_view tip, Look look) {
    const Rect rect = row.cutRight(buttonWidth(ui, label, look));
    row.cutRight(ui.px(look == Look::Plain || look == Look::Primary ? 8 : 2));
    return button(ui, id, rect, label, tip, look);
}

bool checkbox(Ui& ui, const std::string& id, const Rect& rect, std::string_view label, std::string_view tip,
              bool& value) {
    Rect row = rect;
    row.max.x = std::min(row.max.x, row.min.x + ui.px(26) + ui.widthOfMarkup(label));
    const Hit hit = hitTest(ui, id, row, tip);
    value ^= hit.clicked;
    const Rect box = Rect::around(row.cutLeft(ui.px(16)).center(), Point(ui.px(16)));
    ui.fill(box, value ? ui.palette.accent : hit.hovered ? ui.palette.fieldHovered : ui.palette.field, 4);
    if (!value) ui.outline(box, ui.palette.faint, 4);
    const std::array tick{box.min + box.size() * Point(0.24, 0.52), box.min + box.size() * Point(0.43, 0.72),
                          box.min + box.size() * Point(0.77, 0.3)};
    if (value) ui.polyline(tick, ui.palette.onAccent, 2);
    row.cutLeft(ui.px(8));
    ui.markup(row, label, ui.palette.text);
    return hit.clicked;
}

size_t segmented(Ui& ui, const std::string& id, Rect& row, const std::vector<Choice>& choices, size_t chosen) {
    size_t result = chosen;
    for (size_t i = 0; i < choices.size(); ++i) {
        if (buttonAtLeft(ui, id + "/" + choices[i].label, row, choices[i].label, choices[i].tip,
                         i == chosen ? Look::Selected : Look::Link))
            result = i;
    }
    return result;
}

float segmentedWidth(const Ui& ui, const std::vector<Choice>& choices) {
    float width = 0;
    for (const Choice& choice : choices) width += buttonWidth(ui, choice.label, Look::Link) + ui.px(2);
    return width;
}

bool beginMenu(Ui& ui, const std::string& id, const Rect& anchor, bool open) {
    const std::string name = id + "/menu";
    if (open) ImGui::OpenPopup(name.c_str());
    if (!ImGui::IsPopupOpen(name.c_str())) return false;
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    const bool leftward = anchor.min.x > screen.x - ui.px(320), upward = anchor.max.y > screen.y * 0.55F;
    ImGui::SetNextWindowPos({leftward ? anchor.max.x : anchor.min.x, upward ? anchor.min.y : anchor.max.y},
                            ImGuiCond_Always, {leftward ? 1.0F : 0.0F, upward ? 1.0F : 0.0F});
    ImGui::SetNextWindowSizeConstraints({0, 0}, {FLT_MAX, upward ? anchor.min.y : screen.y - anchor.max.y});
    if (!ImGui::BeginPopup(name.c_str())) return false;
    if (ui.pressed(GLFW_KEY_ESCAPE)) ImGui::CloseCurrentPopup();
    return true;
}

bool beginDropdown(Ui& ui, const std::string& id, Rect& row, const std::string& label, std::string_view tip,
                   Look look) {
    const Rect before = row;
    const bool open = buttonAtRight(ui, id, row, label + " ▾", tip, look);
    return beginMenu(ui, id, {{row.max.x, before.min.y}, before.max}, open);
}

bool menuItem(Ui& ui, const std::string& label, std::string_view tip, bool checked, bool enabled,
              const std::string& keys) {
    const bool chosen = ImGui::MenuItem(asLabel(label).c_str(), keys.c_str(), checked, enabled);
    ui.memory.widgets["item/" + label] = lastItemRect();
    if (ImGui::IsItemHovered()) tooltip(ui, label, tip);
    return chosen;
}

void menuSwitch(Ui& ui, const std::string& label, std::string_view tip, bool& value) {
    value ^= menuItem(ui, label, tip, value);
}

bool beginSubmenu(Ui& ui, const std::string& label) {
    const bool open = ImGui::BeginMenu(label.c_str());
    if (!open) ui.memory.widgets["item/" + label] = lastItemRect();
    if (open && ui.pressed(GLFW_KEY_ESCAPE)) ImGui::CloseCurrentPopup();
    return open;
}

ScrollArea::ScrollArea(const char* id, const Rect& rect, bool sideways) {
    ImGui::SetCursorScreenPos({rect.min.x, rect.min.y});
    ImGui::BeginChild(id, {std::max(rect.width(), 1.0F), std::max(rect.height(), 1.0F)}, false,
                      sideways ? ImGuiWindowFlags_HorizontalScrollbar : 0);
    content = Rect::at({ImGui::GetCursorScreenPos().x, ImGui::GetCursorScreenPos().y}, {rect.width(), 1e7F});
}

ScrollArea::~ScrollArea() {
    ImGui::SetCursorScreenPos({content.min.x, content.min.y - 1});
    ImGui::Dummy({widest, 1});
    ImGui::EndChild();
}

void startTyping(Ui& ui, const std::string& id, std::string text) {
    ui.memory.typing = {id, std::move(text)};
}

std::optional<std::string> typedText(Ui& ui, const std::string& id, const Rect& rect, Font font) {
    auto& typing = ui.memory.typing;
    if (typing.id != id) return std::nullopt;
    typing.seen = true;
    ImGui::SetCursorScreenPos({rect.min.x, rect.min.y});
    ImGui::SetNextItemWidth(rect.width());
    if (typing.age++ == 0) ImGui::SetKeyboardFocusHere();
    compat::pushFont(ui.fonts()[font].font, ui.lineHeight(font));
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding,
                        {ui.px(5), std::max(0.0F, (rect.height() - ui.lineHeight(font)) / 2)});
    typing.touched |= ImGui::InputText(("##" + id).c_str(), &typing.text, ImGuiInputTextFlags_AutoSelectAll);
    ImGui::PopStyleVar();
    ImGui::PopFont();
    ui.outline(rect, ui.palette.accent, 4, 1.5F);
    const bool tabbed = ui.pressed(GLFW_KEY_TAB);
    if ((ImGui::IsItemActive() && !tabbed) || typing.age <= Memory::kFramesToFocus) return std::nullopt;

    const bool accepted = typing.touched && !ui.pressed(GLFW_KEY_ESCAPE);
    const std::string text = typing.text;
    typing = {};
    ui.memory.tabbedFrom = tabbed ? id : "";
    return accepted ? std::optional(text) : std::nullopt;
}

void copyToClipboard(Ui& ui, const std::string& text, const std::string& what) {
    ImGui::SetClipboardText(text.c_str());
    ui.app.notices.add(Notices::Level::News, "Copied " + what + ".");
}

} // namespace clipspace
