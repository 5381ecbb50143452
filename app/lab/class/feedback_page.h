// What each student gets back. It shows no more than `lab check` would.
#pragma once

#include "lab/checking/grading.h"

namespace clipspace {

/// The pages, by the names of their files, which are safe on any system and differ from each other.
std::map<std::string, std::string> feedbackPages(const Lab& lab, const std::vector<Grade>& grades);

} // namespace clipspace
