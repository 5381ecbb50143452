// The scene's named numbers, each with a slider.
#pragma once

#include "ui/widgets/editor.h"

#include <string>
#include <string_view>

namespace clipspace {

/// With a heading, and the means to add, rename and delete them.
void drawParameters(const Editor& editor, Rect& column);

/// Only its slider.
void parameterSlider(const Editor& editor, const std::string& id, const Rect& rect, const Parameter& parameter,
                     std::string_view unit = "");

} // namespace clipspace
