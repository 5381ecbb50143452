// Finds the names that a lab forbids, however the code reaches them.
#pragma once

#include "lab/checking/lab_folder.h"
#include "lab/checking/student_source.h"

namespace clipspace {

/// A sentence that says where the task uses one, or nothing.
std::string forbiddenUse(const Lab& lab, const StudentSource& source, const std::string& task);

} // namespace clipspace
