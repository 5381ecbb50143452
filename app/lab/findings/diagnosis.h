// Names the mistakes behind a student's answers.
#pragma once

#include "lab/tasks/task.h"

#include <vector>

namespace clipspace {

/// The one mistake, or else the two, whose function gives every one of these answers. None if nothing does: a wrong
/// name is worse than none.
Flaws diagnose(const Task& task, const std::vector<Attempt>& attempts);

} // namespace clipspace
