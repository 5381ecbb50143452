// What people type into a field for a number.
#pragma once

#include "scene/scene.h"

namespace clipspace {

/// It takes "0,5", "0.5f", "30°", "−2", "2 × 3" and "π" too. Empty for an empty text.
/// Arithmetic on plain numbers stays an expression, so that "1/3" remains exact and readable.
std::optional<Number> numberFromTyping(std::string_view typed);

} // namespace clipspace
