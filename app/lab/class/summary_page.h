// The class at a glance, to plan the next lecture from. It names no student, so that it can be shown to them.
#pragma once

#include "lab/checking/grading.h"

namespace clipspace {

std::string summaryPage(const Lab& lab, const std::vector<Grade>& grades);

} // namespace clipspace
