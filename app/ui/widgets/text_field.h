// A line of text, which is typed into as a number is.
#pragma once

#include "ui/widgets/gui.h"

namespace clipspace {

/// `hint` is shown while it is empty. Returns the new text once it has been typed.
std::optional<std::string> textField(Gui& gui, const std::string& id, const Rect& rect, const std::string& text,
                                     std::string_view hint = "");

} // namespace clipspace
