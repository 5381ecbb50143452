// The controls that panels are made of. Each has an id that is unique in the window, and a tooltip.
#pragma once

#include "ui/shell/ui.h"
#include "ui/widgets/imgui_compat.h"

namespace clipspace {

struct Hit {
    bool hovered = false, held = false, pressed = false, released = false;
    bool clicked = false; ///< Released without having been dragged.
    bool doubleClicked = false, rightClicked = false;
    bool dragging = false; ///< True in the frame of the release too, so that the last move counts.
    Point drag{0};
};

inline Point mousePosition() {
    return {ImGui::GetIO().MousePos.x, ImGui::GetIO().MousePos.y};
}

/// Where two overlap, the one that is asked about first gets the pointer.
Hit hitTest(Ui& ui, const std::string& id, const Rect& rect, std::string_view tip = "", bool anyButton = false);
void tooltip(Ui& ui, const std::string& id, std::string_view markup);

enum class Look { Plain, Primary, Link, Selected };
float buttonWidth(const Ui& ui, std::string_view label, Look look = Look::Plain);
bool button(Ui& ui, const std::string& id, const Rect& rect, std::string_view label, std::string_view tip,
            Look look = Look::Plain);

/// These cut their place from the left or the right of a row.
bool buttonAtLeft(Ui& ui, const std::string& id, Rect& row, std::string_view label, std::string_view tip,
                  Look look = Look::Plain);
bool buttonAtRight(Ui& ui, const std::string& id, Rect& row, std::string_view label, std::string_view tip,
                   Look look = Look::Plain);

bool checkbox(Ui& ui, const std::string& id, const Rect& rect, std::string_view label, std::string_view tip,
              bool& value);

struct Choice {
    std::string label, tip;
};

/// Buttons side by side, from the left of the row, of which one is chosen. Returns the choice.
size_t segmented(Ui& ui, const std::string& id, Rect& row, const std::vector<Choice>& choices, size_t chosen);
float segmentedWidth(const Ui& ui, const std::vector<Choice>& choices);

/// Opens a menu below `anchor` when `open` is set. While it returns true, add items and call ImGui::EndPopup.
bool beginMenu(Ui& ui, const std::string& id, const Rect& anchor, bool open);

/// A link at the right of the row that opens a menu.
bool beginDropdown(Ui& ui, const std::string& id, Rect& row, const std::string& label, std::string_view tip,
                   Look look = Look::Link);

bool menuItem(Ui& ui, const std::string& label, std::string_view tip, bool checked = false, bool enabled = true,
              const std::string& keys = "");
void menuSwitch(Ui& ui, const std::string& label, std::string_view tip, bool& value);
bool beginSubmenu(Ui& ui, const std::string& label);

/// A region that scrolls. Its panel cuts rows from `content`, which is as long as they need.
class ScrollArea {
public:
    ScrollArea(const char* id, const Rect& rect, bool sideways = false);
    ~ScrollArea();
    ScrollArea(const ScrollArea&) = delete;
    ScrollArea& operator=(const ScrollArea&) = delete;

    Rect content;
    float widest = 0;
};

/// Starts typing into the control with this id.
void startTyping(Ui& ui, const std::string& id, std::string text);

/// While that control is being typed into, draws the text box. Returns the text once, when it has been changed.
std::optional<std::string> typedText(Ui& ui, const std::string& id, const Rect& rect, Font font);

void copyToClipboard(Ui& ui, const std::string& text, const std::string& what);

} // namespace clipspace
