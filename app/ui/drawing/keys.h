// The keyboard, in no host's terms.
#pragma once

#include "scene/view_state.h"

namespace clipspace {

/// A letter is the one on the key's cap, wherever the layout puts it. Keys with a character have its code.
enum class Key {
    // clang-format off
    None = 0,
    Space = ' ', Minus = '-', Period = '.', Plus = '+',
    Digit0 = '0', Digit1, Digit2, Digit3, Digit4, Digit5, Digit6, Digit7, Digit8, Digit9,
    A = 'A', B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z,
    Escape = 256, Enter, Tab, Backspace, Delete, Left, Right, Up, Down, PageUp, PageDown, Home, End,
    F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12,
    // clang-format on
};

/// The key that many places further along the digits, the letters or the function keys.
inline Key keyAfter(Key first, int places) {
    return static_cast<Key>(static_cast<int>(first) + places);
}

struct Modifiers {
    bool control = false; ///< Or the key that does its job on this system.
    bool shift = false;
    bool alt = false; ///< Or any other that no shortcut of ours uses.

    bool operator==(const Modifiers&) const = default;
};

inline constexpr Modifiers kControl{.control = true};
inline constexpr Modifiers kShift{.shift = true};
inline constexpr Modifiers kControlShift{.control = true, .shift = true};

struct KeyPress {
    Key key = Key::None;
    Modifiers held = {};

    bool operator==(const KeyPress&) const = default;
};

/// "Ctrl+Shift+Z", where `controlName` is "Ctrl".
std::string keyText(const KeyPress& press, std::string_view controlName);

} // namespace clipspace
