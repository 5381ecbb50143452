#include "hosts/desktop/window/glfw_keys.h"

#include "hosts/desktop/system/platform.h"

namespace clipspace {
namespace {

Key keyPrintedWith(char character) {
    if (character >= 'a' && character <= 'z') return keyAfter(Key::A, character - 'a');
    if (character == '+' || character == '=') return Key::Plus;
    if (character == '-') return Key::Minus;
    if (character == '.') return Key::Period;
    return Key::None;
}

Key keyAtPosition(int key) {
    if (key >= GLFW_KEY_0 && key <= GLFW_KEY_9) return keyAfter(Key::Digit0, key - GLFW_KEY_0);
    if (key >= GLFW_KEY_KP_0 && key <= GLFW_KEY_KP_9) return keyAfter(Key::Digit0, key - GLFW_KEY_KP_0);
    if (key >= GLFW_KEY_A && key <= GLFW_KEY_Z) return keyAfter(Key::A, key - GLFW_KEY_A);
    if (key >= GLFW_KEY_F1 && key <= GLFW_KEY_F12) return keyAfter(Key::F1, key - GLFW_KEY_F1);
    switch (key) {
    case GLFW_KEY_SPACE: return Key::Space;
    case GLFW_KEY_MINUS: return Key::Minus;
    case GLFW_KEY_EQUAL: return Key::Plus;
    case GLFW_KEY_PERIOD: return Key::Period;
    case GLFW_KEY_ESCAPE: return Key::Escape;
    case GLFW_KEY_ENTER:
    case GLFW_KEY_KP_ENTER: return Key::Enter;
    case GLFW_KEY_TAB: return Key::Tab;
    case GLFW_KEY_BACKSPACE: return Key::Backspace;
    case GLFW_KEY_DELETE: return Key::Delete;
    case GLFW_KEY_LEFT: return Key::Left;
    case GLFW_KEY_RIGHT: return Key::Right;
    case GLFW_KEY_UP: return Key::Up;
    case GLFW_KEY_DOWN: return Key::Down;
    case GLFW_KEY_PAGE_UP: return Key::PageUp;
    case GLFW_KEY_PAGE_DOWN: return Key::PageDown;
    case GLFW_KEY_HOME: return Key::Home;
    case GLFW_KEY_END: return Key::End;
    default: return Key::None;
    }
}

} // namespace

Key keyFromGlfw(int key, int scancode) {
    // Digits go by position, since a French keyboard needs Shift for them. So do the letters of other alphabets.
    const Key atPosition = keyAtPosition(key);
    const char* name = glfwGetKeyName(key, scancode);
    const bool isDigitKey = atPosition >= Key::Digit0 && atPosition <= Key::Digit9;
    if (isDigitKey || !name || std::string_view(name).size() != 1) return atPosition;
    return keyPrintedWith(name[0]);
}

Modifiers modifiersFromGlfw(int mods) {
    const int shortcutKey = kUsesCommandKey ? GLFW_MOD_SUPER : GLFW_MOD_CONTROL;
    const int otherKeys = (GLFW_MOD_CONTROL | GLFW_MOD_ALT | GLFW_MOD_SUPER) & ~shortcutKey;
    return {
        .control = (mods & shortcutKey) != 0, .shift = (mods & GLFW_MOD_SHIFT) != 0, .alt = (mods & otherKeys) != 0};
}

int glfwModifiersAfter(int key, bool isDown, int mods) {
    int own = 0;
    if (key == GLFW_KEY_LEFT_SHIFT || key == GLFW_KEY_RIGHT_SHIFT) own = GLFW_MOD_SHIFT;
    if (key == GLFW_KEY_LEFT_CONTROL || key == GLFW_KEY_RIGHT_CONTROL) own = GLFW_MOD_CONTROL;
    if (key == GLFW_KEY_LEFT_ALT || key == GLFW_KEY_RIGHT_ALT) own = GLFW_MOD_ALT;
    if (key == GLFW_KEY_LEFT_SUPER || key == GLFW_KEY_RIGHT_SUPER) own = GLFW_MOD_SUPER;
    return isDown ? mods | own : mods & ~own;
}

} // namespace clipspace
