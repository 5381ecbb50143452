// A menu that pops up. It is true while it is open:
//
//     if (Menu menu = Menu::below(gui, id, anchor, wasClicked)) {
//         if (menu.item("Delete", "Remove this step")) …
//     }
#pragma once

#include "ui/widgets/buttons.h"

namespace clipspace {

struct MenuItem {
    std::string label;
    std::string_view tip;
    bool isChecked = false;
    bool isEnabled = true;
    std::string keys = {};
};

class Menu {
public:
    /// Or above the anchor, where there is more room.
    static Menu below(Gui& gui, const std::string& id, const Rect& anchor, bool opensNow);
    /// Cuts a link from the right of the row, which opens the menu.
    static Menu dropdown(Gui& gui, const std::string& id, Rect& row, const std::string& label, std::string_view tip,
                         Look look = Look::Link);
    static bool isOpen(const std::string& id);
    Menu submenu(const std::string& label);

    ~Menu();
    Menu(const Menu&) = delete;
    Menu& operator=(const Menu&) = delete;
    explicit operator bool() const { return state_ != State::Closed; }

    // These return whether it was chosen.
    bool item(const MenuItem& entry);
    bool item(std::string label, std::string_view tip) { return item({std::move(label), tip}); }
    bool option(std::string label, std::string_view tip, bool isChecked) {
        return item({std::move(label), tip, isChecked});
    }
    /// An option for each choice.
    std::optional<size_t> choose(const Choices& choices, size_t chosen);

    void note(const char* text);
    void separator();
    /// Where a control of this size would go next.
    Rect nextPlace(const Point& size) const;

private:
    enum class State { Closed, OpenPopup, OpenSubmenu };

    Menu(Gui& gui, State state);

    Gui& gui_;
    State state_;
};

} // namespace clipspace
