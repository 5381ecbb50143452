// What can be told by asking a student's program further questions. None needs a right answer that the check did not
// have, so they work as well for an instructor's own task.
#pragma once

#include "lab/findings/finding.h"
#include "lab/tasks/task.h"

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace clipspace {

/// An argument, or one coordinate of a vector.
struct ArgumentPart {
    std::string name;
    size_t first = 0;
    size_t count = 1;
    size_t argument = 0; ///< Which one it is, or is a part of.
    bool isCoordinate = false;
};

/// The whole arguments first.
std::vector<ArgumentPart> partsOfArguments(const Task& task);

/// The program's answer for one more input. Empty if it gave none.
using AskAgain = std::function<std::optional<Answer>(const Numbers& input)>;

std::vector<Finding> argumentFindings(const Task& task, const std::vector<Attempt>& attempts, const AskAgain& ask);

} // namespace clipspace
