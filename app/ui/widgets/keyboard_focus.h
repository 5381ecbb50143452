// Which control the keyboard is on. Tab goes through them in the order that they are drawn, and arrows by where they
// are. A menu or a dialog is a layer of its own, which keeps the focus until it closes.
#pragma once

#include "ui/drawing/keys.h"
#include "ui/widgets/text_entry.h"

namespace clipspace {

enum class ControlKind {
    Button,
    Field,   ///< Typing goes into it.
    Slider,  ///< A field that ← and → move too.
    Submenu, ///< → opens it.
};

class KeyboardFocus {
public:
    /// What the keyboard does to one control in this frame.
    struct Turn {
        bool hasFocus = false;
        bool hasJustArrived = false;
        bool isActivated = false;
        int nudge = 0; ///< −1 or +1, for a slider.
    };

    /// It goes by the last frame's controls, and takes the keys that it uses out of the list.
    void beginFrame(std::vector<KeyPress>& keys, TextEntry& typing);
    Turn add(const std::string& id, const Rect& rect, ControlKind kind);

    void enterLayer() { ++layer_; }
    void leaveLayer() { --layer_; }
    bool isInTopLayer() const { return layer_ + 1 >= focused_.size(); }

    /// It shows only for someone who steers by the keyboard. Otherwise Enter and the arrows are shortcuts.
    void hide() { isShown_ = false; }
    /// So that Tab goes on from what was clicked.
    void noteClick(const std::string& id);

private:
    struct Control {
        std::string id;
        Rect rect;
        ControlKind kind;
        size_t layer;
    };

    std::optional<size_t> current() const;
    void moveTo(size_t index);
    void moveToNearest();
    void step(int way);
    void tabOutOfField(int way);
    bool moveTowards(const Point& direction);
    // These return whether they used the key.
    bool useWhileTyping(const KeyPress& press, TextEntry& typing);
    bool useArrow(const Point& direction);
    bool use(const KeyPress& press);

    std::vector<Control> drawn_;     ///< So far in this frame.
    std::vector<Control> reachable_; ///< The last frame's top layer.
    std::vector<Control> focused_;   ///< For each layer.
    size_t layer_ = 0;
    bool isShown_ = false;
    Turn turn_; ///< For the focused control of the top layer.
};

} // namespace clipspace
