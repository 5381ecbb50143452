#pragma once

// Asks a student's program for answers, by the lab's protocol. Nothing that it does costs more than the one answer.

#include "base/progress.h"
#include "lab/checking/child_process.h"
#include "lab/tasks/task.h"

namespace clipspace {

enum class Status { Pass, Fail, Todo, Error, Timeout };

inline std::string_view keyOf(Status status) {
    return std::array{"pass", "fail", "todo", "error", "timeout"}[static_cast<size_t>(status)];
}

struct Reply {
    Status status = Status::Pass; ///< Pass means only that there is an answer.
    Answer answer = {};
    std::string message = {};
    bool fromHarness = false; ///< It caught the error itself, and is fit to go on.
};

class StudentProgram {
public:
    StudentProgram(Command command, Path folder, double timeLimit, const Progress& progress)
        : command_(std::move(command)), folder_(std::move(folder)), timeLimit_(timeLimit), progress_(progress) {}

    /// Starts the program, or starts it again, if it has to. Throws only Cancelled.
    Reply ask(const Task& task, const Numbers& input);

    /// The start of what it has printed since the last call. The limit on output starts afresh too.
    std::string takeOutput();

private:
    Reply exchange(const std::string& request);
    std::optional<std::string> takeResult();
    void keepOutput(std::string_view text);
    double startingAllowance() const;

    Command command_;
    Path folder_;
    double timeLimit_;
    const Progress& progress_;
    std::optional<ChildProcess> child_;
    bool started_ = false;
    std::optional<double> secondsToStart_;
    int silentStarts_ = 0;
    std::string output_;
    size_t printed_ = 0;
};

/// Valid UTF-8 with no control characters but new lines, and cut short with "…" after this many bytes.
std::string printable(std::string_view text, size_t most);

} // namespace clipspace
