#include "ui/shell/input_queue.h"

#include "ui/widgets/imgui_compat.h"

namespace clipspace {

std::vector<KeyPress> InputQueue::feedFrame() {
    using Kind = InputEvent::Kind;
    ImGuiIO& io = ImGui::GetIO();
    std::vector<KeyPress> presses;
    for (bool first = true, typed = false, pointed = false; !events_.empty(); first = false) {
        const InputEvent event = events_.front();
        const bool isPress = (event.kind == Kind::Key && event.down) || event.kind == Kind::Button;
        if ((isPress && !first) || (typed && event.kind != Kind::Character && event.kind != Kind::Key) ||
            (pointed && event.kind == Kind::Character))
            break;
        events_.pop_front();
        switch (event.kind) {
        case Kind::Move: compat::setMousePosition(io, event.amount.x, event.amount.y); break;
        case Kind::Button: compat::setMouseButton(io, event.code, event.down); break;
        case Kind::Wheel: compat::addWheel(io, event.amount.x, event.amount.y); break;
        case Kind::Key: compat::setKey(io, event.code, event.down); break;
        case Kind::Character: io.AddInputCharacter(static_cast<unsigned>(event.code)); break;
        }
        if (event.kind == Kind::Key || event.kind == Kind::Button) compat::setModifiers(io, event.mods);
        if (event.kind == Kind::Key && event.down) presses.push_back({event.code, event.mods});
        typed |= event.kind == Kind::Character;
        pointed |= event.kind == Kind::Move;
        if (isPress) break;
    }
    return presses;
}

} // namespace clipspace
