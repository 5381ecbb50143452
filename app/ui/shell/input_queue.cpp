#include "ui/shell/input_queue.h"

#include "ui/drawing/imgui_compat.h"

#include <cfloat>

namespace clipspace {

void InputQueue::removePointer() {
    movePointer(Point(-FLT_MAX)); // ImGui's word for nowhere.
}

void InputQueue::setButton(MouseButton button, bool isDown, const Modifiers& held) {
    events_.push_back({.kind = Kind::Button, .button = button, .isDown = isDown, .held = held});
}

void InputQueue::setKey(Key key, bool isDown, const Modifiers& held) {
    events_.push_back({.kind = Kind::Key, .key = key, .isDown = isDown, .held = held});
}

void InputQueue::repeatKey(Key key, const Modifiers& held) {
    // Slow frames must not pile up repeats, and a clicker that is held a little long must not skip steps.
    const bool isWanted = ImGui::GetIO().WantTextInput || held.control || key == Key::Tab;
    if (!isWanted || !empty()) return;
    setKey(key, false, held);
    setKey(key, true, held);
}

void InputQueue::feed(const Event& event) {
    ImGuiIO& io = ImGui::GetIO();
    switch (event.kind) {
    case Kind::Move: compat::setMousePosition(io, event.amount.x, event.amount.y); break;
    case Kind::Wheel: compat::addWheel(io, event.amount.x, event.amount.y); break;
    case Kind::Character: io.AddInputCharacter(event.character); break;
    case Kind::Button:
        compat::setMouseButton(io, static_cast<int>(event.button), event.isDown);
        compat::setModifiers(io, event.held);
        break;
    case Kind::Key:
        if (event.key != Key::None) compat::setKey(io, event.key, event.isDown);
        compat::setModifiers(io, event.held);
        break;
    }
}

std::vector<KeyPress> InputQueue::feedFrame() {
    if (empty()) return {};
    if (events_.front().needsOwnFrame()) {
        const Event event = events_.front();
        events_.pop_front();
        feed(event);
        if (event.key == Key::None) return {};
        return {{event.key, event.held}};
    }

    // Typing and pointing do not share a frame either, since their order would be lost.
    bool hasTyped = false;
    bool hasPointed = false;
    while (!empty() && !events_.front().needsOwnFrame()) {
        const Kind kind = events_.front().kind;
        if (kind == Kind::Character) hasTyped = true;
        if (kind == Kind::Move || kind == Kind::Wheel) hasPointed = true;
        if (hasTyped && hasPointed) break;
        feed(events_.front());
        events_.pop_front();
    }
    return {};
}

} // namespace clipspace
