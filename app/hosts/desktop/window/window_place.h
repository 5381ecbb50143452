// Where the window stands on the desktop.
#pragma once

#include "workspace/settings.h"

#include <optional>

struct GLFWwindow;

namespace clipspace {

/// False under Wayland, which neither tells a window where it is nor lets it choose.
bool hasKnownPlace(GLFWwindow* window);

/// Where it was last time, if that is still on a screen, and otherwise in the middle of the main one.
void placeWindow(GLFWwindow* window, const std::optional<WindowPlace>& remembered);

/// What to remember now. A window that is minimised or full screen has no place of its own.
std::optional<WindowPlace> placeOfWindow(GLFWwindow* window, std::optional<WindowPlace> remembered);

} // namespace clipspace
