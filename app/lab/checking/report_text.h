#pragma once

// A lab's report, for a student to read.

#include "lab/checking/check.h"

namespace clipspace {

/// "full_fov + w_sign". Empty if there are none, or the lab hides its hints.
std::string mistakeNames(const Lab& lab, const TaskResult& result);

/// The message, the simplest failing input with both answers, and what the program printed.
std::string detailText(const Lab& lab, const TaskResult& result, bool inColor);

std::string reportText(const Lab& lab, const LabReport& report, bool inColor);
std::string reportJson(const Lab& lab, const LabReport& report);

} // namespace clipspace
