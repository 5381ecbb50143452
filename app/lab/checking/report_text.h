// A lab's report, for a student to read.
#pragma once

#include "lab/checking/check.h"

namespace clipspace {

/// Whether text may hold a terminal's colour codes.
enum class Coloring { Plain, Terminal };

/// "✓", "·" or "✗", so that colour is never the only cue.
std::string_view markOf(Status status);
/// "full_fov + w_sign", or "sign". Empty if no cause is known, or the lab hides its hints.
std::string mistakeNames(const Lab& lab, const TaskResult& result);

/// The one that the result's last finding tells of. Empty if there is none, or the lab hides its hints.
std::optional<Promise> shownPromise(const Lab& lab, const TaskResult& result);

/// One number of an answer.
std::string cellText(double cell);
/// The message, the simplest failing input with both answers, and what the program printed.
std::string detailText(const Lab& lab, const TaskResult& result, Coloring coloring);
std::string reportText(const Lab& lab, const LabReport& report, Coloring coloring);
std::string reportJson(const Lab& lab, const LabReport& report);

} // namespace clipspace
