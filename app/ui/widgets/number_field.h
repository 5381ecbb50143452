// The one widget for numbers. Drag it, or click it and type a number or an expression.
#pragma once

#include "ui/widgets/widgets.h"

namespace clipspace {

struct FieldLook {
    Unit unit = Unit::Length;
    Color accent{1};
    std::optional<Color> stripe = {};
    std::string_view help = {};
    bool faulty = false, dimmed = false, lit = false;
    bool allowsAuto = false;
    const std::string* shown = nullptr; ///< Draws only this text, in the accent colour, as in a line of code.
    Font font = Font::Mono;
    bool reversed = false; ///< The text shows the number's negation.
};

/// Returns whether the pointer is on it.
bool numberField(Ui& ui, const std::string& id, const Rect& rect, Number& number, const FieldLook& look);

/// For a plain value: an expression that is typed is worked out once. Returns whether the value changed.
bool valueField(Ui& ui, const std::string& id, const Rect& rect, double& value, const FieldLook& look);

/// One of the scene's numbers. It shows its own fault, and lights the cells that it feeds.
void stepField(Ui& ui, const std::string& id, const Rect& rect, SceneStep& step, int field, FieldLook look);

/// Drag along it, or click to type any value. Returns whether the pointer is on it.
bool slider(Ui& ui, const std::string& id, const Rect& rect, double& value, double min, double max,
            std::string_view tip);

/// The text, with fewer digits if that is what makes it fit.
std::string fittedNumber(const Ui& ui, double value, int decimals, float width, Font font);

} // namespace clipspace
