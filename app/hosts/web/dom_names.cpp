#include "hosts/web/dom_names.h"

#include <imgui.h>

#include <cctype>

namespace clipspace {

Key keyFromDom(std::string_view name) {
    // In the order of Key, from Escape on.
    constexpr std::array kNames{"Escape",  "Enter",     "Tab",    "Backspace", "Delete", "ArrowLeft", "ArrowRight",
                                "ArrowUp", "ArrowDown", "PageUp", "PageDown",  "Home",   "End",       "F1",
                                "F2",      "F3",        "F4",     "F5",        "F6",     "F7",        "F8",
                                "F9",      "F10",       "F11",    "F12"};
    const auto* named = std::find(kNames.begin(), kNames.end(), name);
    if (named != kNames.end()) return keyAfter(Key::Escape, static_cast<int>(named - kNames.begin()));
    if (name.size() != 1) return Key::None;

    const int character = std::toupper(static_cast<unsigned char>(name[0]));
    const bool hasKey = std::isalnum(character) || std::string_view(" -.+").find(name) != std::string_view::npos;
    return hasKey ? static_cast<Key>(character) : Key::None;
}

std::string_view cursorForDom(int cursor) {
    switch (cursor) {
    case ImGuiMouseCursor_TextInput: return "text";
    case ImGuiMouseCursor_ResizeEW: return "ew-resize";
    case ImGuiMouseCursor_ResizeNS: return "ns-resize";
    case ImGuiMouseCursor_Hand: return "pointer";
    default: return "default";
    }
}

} // namespace clipspace
