// Buttons, check boxes and rows of choices. Each returns what the user did, and changes nothing itself.
#pragma once

#include "ui/widgets/gui.h"

namespace clipspace {

enum class Look { Plain, Primary, Link, Selected };

/// For a link that stays lit while its choice holds.
inline Look linkLook(bool isChosen) {
    return isChosen ? Look::Selected : Look::Link;
}

float buttonWidth(const Canvas& canvas, std::string_view label, Look look = Look::Plain);
bool button(Gui& gui, const std::string& id, const Rect& rect, std::string_view label, std::string_view tip,
            Look look = Look::Plain);
// These cut their place from the left or the right of a row.
bool buttonAtLeft(Gui& gui, const std::string& id, Rect& row, std::string_view label, std::string_view tip,
                  Look look = Look::Plain);
bool buttonAtRight(Gui& gui, const std::string& id, Rect& row, std::string_view label, std::string_view tip,
                   Look look = Look::Plain);

/// Returns whether it was clicked.
bool checkbox(Gui& gui, const std::string& id, const Rect& rect, std::string_view label, std::string_view tip,
              bool isChecked);

struct Choice {
    std::string label;
    std::string tip;
};
using Choices = std::vector<Choice>;

/// Buttons side by side, from the left of the row. Returns the one that was clicked, unless it was chosen already.
std::optional<size_t> segmented(Gui& gui, const std::string& id, Rect& row, const Choices& choices, size_t chosen);
float segmentedWidth(const Canvas& canvas, const Choices& choices);

} // namespace clipspace
