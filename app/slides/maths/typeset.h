// Sets a slide's board in type.
#pragma once

#include "slides/maths/maths.h"
#include "slides/maths/scope.h"
#include "slides/maths/shown.h"
#include "slides/maths/type.h"
#include "slides/sheet.h"

#include <string>
#include <vector>

namespace clipspace {

/// One line under another, from y = 0 down. Those that wait for more clicks keep their room, and are not drawn.
Type typesetBoard(const std::vector<MathsLine>& lines, int clicks, const Inks& inks, Scope& scope,
                  const Stationery& stationery);

/// The board in plain words, for a screen reader.
std::string spokenBoard(const std::vector<MathsLine>& lines, int clicks, Scope& scope);

/// Markup for a symbol's name, whose subscript may be of any letters and may be followed by a prime.
std::string markupOfSymbol(const std::string& name);

} // namespace clipspace
