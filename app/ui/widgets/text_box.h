// A line of text that is always a text box, as in a dialog.
#pragma once

#include "ui/drawing/rect.h"

#include <string>

namespace clipspace {

struct TextBoxOptions {
    const char* hint = ""; ///< Shown while it is empty.
    bool selectsAll = false;
};

/// Returns whether the text was changed.
bool textBox(const std::string& id, const Point& topLeft, float width, std::string& text,
             const TextBoxOptions& options = {});

} // namespace clipspace
