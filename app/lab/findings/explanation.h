// All that can be said of a task's wrong answers, and what to say first.
#pragma once

#include "lab/findings/argument_findings.h"

#include <string>
#include <vector>

namespace clipspace {

struct Explanation {
    Flaws named;                   ///< None, one or two mistakes.
    std::vector<Finding> findings; ///< Simplest first. The last is the broken promise, or the wrong shape.
    std::string cause;             ///< Sentences. Empty where only the promise is known.
    bool isOneCell = false;
    bool isOneSlip = false; ///< One cell or one mistake, in something that is a real try at the task.

    /// The ids of what the cause tells of: "sign", "sign or left_handed", "full_fov + w_sign".
    std::string label;
};

/// A student's answers, and what else is known of their code.
struct Evidence {
    std::vector<Attempt> attempts; ///< Simplest first. At least one must fail.
    AskAgain ask;
    bool dividesWholeNumbers = false;
    bool mayMultiplyElementwise = true;
};

Explanation explain(const Task& task, const Evidence& evidence);

} // namespace clipspace
