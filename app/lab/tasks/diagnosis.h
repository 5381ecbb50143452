#pragma once

// Names the mistakes behind a student's answers.

#include "lab/tasks/task.h"

namespace clipspace {

struct Attempt {
    Numbers input;
    Answer answer;
};

/// The one mistake, or else the two, whose function gives every one of these answers. Empty if nothing does: a wrong
/// name is worse than none.
std::vector<Mistake> diagnose(const Task& task, const std::vector<Attempt>& attempts);

} // namespace clipspace
