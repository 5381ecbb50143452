// A canvas that can be pointed at and typed into. It remembers the gesture under way, and knows nothing of the scene.
#pragma once

#include "scene/influence.h"
#include "ui/drawing/backdrops.h"
#include "ui/widgets/glows.h"
#include "ui/widgets/keyboard_focus.h"

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace clipspace {

/// What the pointer is doing to one control.
struct Hit {
    bool hovered = false;
    bool pressed = false;
    bool held = false;
    bool released = false;
    bool clicked = false; ///< Released without having been dragged.
    bool doubleClicked = false;
    bool rightClicked = false;
    bool dragging = false;   ///< True in the frame of the release too, so that the last move counts.
    bool byKeyboard = false; ///< The click was a key.
    int nudge = 0;           ///< −1 or +1, when an arrow key moves a slider.
    Point drag{0};           ///< Since the press.

    bool isPointedAt() const { return hovered || held; }
};

enum class MouseButtons { Left, Any };

/// What the pointer is over, so that other panels can light up what it feeds.
struct Highlight {
    struct Column {
        Arrow arrow;
        int index;
        bool operator==(const Column&) const = default;
    };

    CellSet cells;
    std::vector<FieldRef> fields;
    std::optional<Column> column;
    Id step = 0;
};

struct ShownLabel {
    std::string markup;
    Rect place;
    bool isCrossed = false; ///< By a line.
};

class Gui : public Canvas {
public:
    /// Call it before anything is drawn, once the values below are set.
    void beginFrame(const Canvas& canvas);
    double now = 0;
    int decimals = 2;
    std::string shortcutKey = "Ctrl"; ///< As it is printed on this keyboard.
    bool isPresenting = false;
    bool isOnPhone = false;     ///< It has the presentation's layout, since there is no room for the other.
    std::vector<KeyPress> keys; ///< Pressed in this frame.

    bool pressed(Key key) const { return contains(keys, KeyPress{key}); }
    Modifiers held() const;
    Point pointer() const;
    /// Whether the pointer is there, and no menu or dialog is in the way.
    bool isPointerIn(const Rect& rect) const;

    /// Lets the pointer act on a rectangle, whose id is unique in the window. Where two overlap, the first gets the
    /// pointer.
    Hit hitTest(const std::string& id, const Rect& rect, std::string_view tip = "",
                MouseButtons buttons = MouseButtons::Left);
    /// The same for one that the keyboard can reach too.
    Hit control(const std::string& id, const Rect& rect, std::string_view tip = "",
                ControlKind kind = ControlKind::Button);
    /// The keyboard's half of that, for what ImGui has just drawn itself.
    KeyboardFocus::Turn reachByKeyboard(const std::string& id, const Rect& rect, ControlKind kind);
    /// Whether a field is to become a text box. Before a class that takes two clicks, so that a stray one does no harm.
    bool asksToType(const Hit& hit) const;

    /// No tooltip will cover it.
    void keepClear(const Rect& rect) { keptClear_.push_back(rect); }
    /// Call it in every frame that the pointer rests on the thing.
    void tooltip(const std::string& id, std::string_view markup);
    /// Call it in place of the control that `typing` is in.
    std::optional<std::string> typedText(const std::string& id, const Rect& rect, Font font);
    Glow glowOf(const std::string& id, const Mat4& matrix);

    /// Asks for a frame even if there is no input.
    void wakeIn(double seconds) { wakeAt_ = std::min(wakeAt_, now + seconds); }
    double wakeAt() const { return wakeAt_; }

    TextEntry typing;
    KeyboardFocus focus;
    Backdrops backdrops;
    Highlight highlight; ///< As the last frame left it, so that every panel sees the same.
    Highlight nextHighlight;
    std::map<std::string, Rect> places; ///< Where each control is in this frame.
    std::vector<ShownLabel> labels;     ///< Those of the figures and of the observer, in this frame.
    std::vector<std::string> flaws;     ///< What did not fit in it.
    std::string focusedId;              ///< The one that shows the keyboard's focus, if any.
    double valueAtPress = 0;            ///< Of the number that is being dragged.
    bool userHasDragged = false;        ///< They need no hint, then.

private:
    struct Hover {
        std::string id;
        double tipDueAt = 0;
        bool goesOn = false;
    };

    Hover hover_;
    std::vector<Rect> keptClear_;
    std::vector<Rect> keptClearBefore_; ///< In the last frame, which has those that are still to be drawn in this.
    Glows glows_;
    bool isPointerTaken_ = false;
    double wakeAt_ = 0;
};

} // namespace clipspace
