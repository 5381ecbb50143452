// A host's input, on its way to ImGui. ImGui samples its input once a frame, so at a low frame rate a quick click would
// be lost. This hands events over only as fast as frames can tell them apart.
#pragma once

#include "ui/drawing/keys.h"
#include "ui/drawing/rect.h"

#include <deque>

namespace clipspace {

enum class MouseButton { Left, Right, Middle };

class InputQueue {
public:
    /// In pixels of the framebuffer.
    void movePointer(const Point& place) { events_.push_back({.kind = Kind::Move, .amount = place}); }
    void removePointer();
    void setButton(MouseButton button, bool isDown, const Modifiers& held);
    void turnWheel(const Point& notches) { events_.push_back({.kind = Kind::Wheel, .amount = notches}); }
    /// Key::None is for a modifier, or any other key that has no name here.
    void setKey(Key key, bool isDown, const Modifiers& held);
    /// The system's own repeat of a key that is held.
    void repeatKey(Key key, const Modifiers& held);
    void typeCharacter(char32_t character) { events_.push_back({.kind = Kind::Character, .character = character}); }

    bool empty() const { return events_.empty(); }
    /// Gives ImGui the events for one frame, and returns the key presses among them.
    std::vector<KeyPress> feedFrame();

private:
    enum class Kind { Move, Button, Wheel, Key, Character };
    struct Event {
        Kind kind;
        Point amount{0};
        MouseButton button = MouseButton::Left;
        Key key = Key::None;
        char32_t character = 0;
        bool isDown = false;
        Modifiers held = {};

        /// What happens in a frame depends on where the pointer is and what has the focus, so these come alone.
        bool needsOwnFrame() const { return kind == Kind::Button || (kind == Kind::Key && isDown); }
    };

    static void feed(const Event& event);

    std::deque<Event> events_;
};

} // namespace clipspace
