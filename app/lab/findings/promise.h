// What a wrong answer fails to do. A task's promises together define it, so every wrong answer breaks one.
#pragma once

#include "lab/findings/diagram.h"
#include "lab/tasks/task.h"

#include <string>

namespace clipspace {

struct Promise {
    std::string words; ///< A clause, with no full stop.
    Diagram diagram;
};

/// For an answer that has the task's shape, and does not pass.
Promise brokenPromise(const Task& task, const Attempt& attempt);

} // namespace clipspace
