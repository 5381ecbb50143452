// A value between two ends. Drag along it, or click to type any value.
#pragma once

#include "ui/widgets/editor.h"

#include <optional>
#include <string>
#include <string_view>

namespace clipspace {

struct SliderInput {
    std::optional<double> newValue = {};
    bool isHovered = false; ///< With no button held.
};

SliderInput slider(const Editor& editor, const std::string& id, const Rect& rect, const Parameter& shown,
                   std::string_view tip, std::string_view unit = "");

} // namespace clipspace
