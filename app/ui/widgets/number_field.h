// The one widget for numbers. Drag it, or click it and type a number or an expression.
#pragma once

#include "ui/widgets/editor.h"

namespace clipspace {

struct FieldLook {
    Unit unit = Unit::Length;
    Color accent{1};
    std::optional<Color> stripe = {};
    std::string_view help = {};
    Font font = Font::Mono;
    /// Draws only this, in the accent colour and with no box, as in a line of code.
    std::optional<std::string> bareText = {};
    bool isNegated = false; ///< That text shows the number's negation.
};

/// One of the scene's numbers. It asks for its own edits, shows its own fault, and lights the cells that it feeds.
void stepField(const Editor& editor, const std::string& id, const Rect& rect, const SceneStep& step, int field,
               FieldLook look);

/// For a plain value: an expression that is typed is worked out once. Returns the new value, if there is one.
std::optional<double> valueField(const Editor& editor, const std::string& id, const Rect& rect, double value,
                                 const FieldLook& look);

} // namespace clipspace
