#include "ui/drawing/keys.h"

namespace clipspace {
namespace {

std::string nameOf(Key key) {
    switch (key) {
    case Key::Space: return "Space";
    case Key::Minus: return "minus";
    case Key::Plus: return "plus";
    case Key::Escape: return "Esc";
    case Key::Enter: return "Enter";
    case Key::Tab: return "Tab";
    case Key::Backspace: return "Backspace";
    case Key::Delete: return "Delete";
    case Key::Left: return "←";
    case Key::Right: return "→";
    case Key::Up: return "↑";
    case Key::Down: return "↓";
    case Key::PageUp: return "Page Up";
    case Key::PageDown: return "Page Down";
    case Key::Home: return "Home";
    case Key::End: return "End";
    default: break;
    }
    if (key >= Key::F1) return "F" + std::to_string(1 + static_cast<int>(key) - static_cast<int>(Key::F1));
    return std::string(1, static_cast<char>(key));
}

} // namespace

std::string keyText(const KeyPress& press, std::string_view controlName) {
    std::string text;
    if (press.held.control) text += std::string(controlName) + "+";
    if (press.held.shift) text += "Shift+";
    return text + nameOf(press.key);
}

} // namespace clipspace
