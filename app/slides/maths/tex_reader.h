// Reads the subset of TeX that docs/slides.md describes. Each of these throws MathsError.
#pragma once

#include "slides/maths/maths.h"
#include "slides/maths/tex_tokens.h"

#include <string_view>

namespace clipspace {

Maths readMaths(std::string_view tex, const IsKnown& isKnown);
Claim readClaim(std::string_view tex, const IsKnown& isKnown);

/// Its `click` is 1 if it starts with \pause.
MathsLine readMathsLine(std::string_view tex, const IsKnown& isKnown);

} // namespace clipspace
