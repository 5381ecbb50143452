// The lab's templates speak of the course's rules through blanks such as "@AHEAD@".
#pragma once

#include "lab/tasks/rules.h"

namespace clipspace {

/// Code keeps to ASCII, and prose has real signs.
enum class Spelling { Code, Prose };

std::string withRulesFilledIn(std::string text, const Rules& rules, Spelling spelling);

} // namespace clipspace
