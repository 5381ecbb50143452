// Keys and pointers, as the DOM names them.
#pragma once

#include "ui/drawing/keys.h"

namespace clipspace {

/// From KeyboardEvent.key, which is what is on the key's cap.
Key keyFromDom(std::string_view name);
/// From ImGui's number, to a value of the CSS property.
std::string_view cursorForDom(int cursor);

} // namespace clipspace
