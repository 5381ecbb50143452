// What a tree comes to on a slide: with its colours, and with numbers where it asks for them.
#pragma once

#include "figure/ink.h"
#include "slides/maths/maths.h"
#include "slides/maths/scope.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace clipspace {

using Inks = std::map<std::string, Ink>;

/// The result has no Evaluated or Filled part, and each symbol that has an ink is Inked. What has no value is a "?".
Maths asShown(const Maths& maths, const Inks& inks, Scope& scope);

/// The last of the lights that falls on the cell, which counts from 0.
std::optional<Ink> lightOn(const Maths& matrix, size_t cell, const std::vector<Light>& lights);

} // namespace clipspace
