// GLFW's keys and modifiers, in the interface's terms.
#pragma once

#include "ui/drawing/keys.h"

#include <GLFW/glfw3.h>

namespace clipspace {

/// GLFW's codes are positions on a US keyboard, and shortcuts go by what is printed on the key.
Key keyFromGlfw(int key, int scancode);

Modifiers modifiersFromGlfw(int mods);
/// X11 reports the modifiers as they were before the event, even when it is a modifier's own.
int glfwModifiersAfter(int key, bool isDown, int mods);

} // namespace clipspace
