#pragma once

#include "ui/widgets/rect.h"

#include <deque>
#include <vector>

namespace clipspace {

/// GLFW's codes. A letter is the one on the key's cap, wherever the layout puts it.
struct KeyPress {
    int key = 0, mods = 0;
    bool operator==(const KeyPress&) const = default;
};

struct InputEvent {
    enum class Kind { Move, Button, Wheel, Key, Character };
    Kind kind;
    int code = 0;
    bool down = false;
    int mods = 0;
    Point amount{0};
};

/// ImGui samples its input once a frame, so at a low frame rate a quick click would be lost. This hands events over
/// only as fast as frames can tell them apart.
class InputQueue {
public:
    void push(const InputEvent& event) { events_.push_back(event); }
    bool empty() const { return events_.empty(); }

    /// Gives ImGui the events for one frame, and returns the key presses among them.
    std::vector<KeyPress> feedFrame();

private:
    std::deque<InputEvent> events_;
};

} // namespace clipspace
