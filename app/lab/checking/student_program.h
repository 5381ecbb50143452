// Asks a student's program for answers, by the lab's protocol. Nothing that it does costs more than the one answer.
#pragma once

#include "lab/checking/lab_folder.h"

#include <array>
#include <utility>

namespace clipspace {

enum class Status { Pass, Fail, Todo, Error, Timeout };

inline std::string_view keyOf(Status status) {
    return std::array{"pass", "fail", "todo", "error", "timeout"}[indexOf(status)];
}

struct Reply {
    Status status = Status::Pass; ///< Pass means only that there is an answer.
    Answer answer = {};
    std::string message = {};
    bool fromHarness = false; ///< It caught the error itself, and is fit to go on.

    static Reply error(std::string message) { return {.status = Status::Error, .message = std::move(message)}; }
    bool broke() const { return status == Status::Error || status == Status::Timeout; }
};

class StudentProgram {
public:
    StudentProgram(Processes& processes, Command command, const Lab& lab, const Progress& progress)
        : processes_(processes), command_(std::move(command)), folder_(lab.folder), timeLimit_(lab.timeLimit),
          progress_(progress) {}

    /// Starts the program, or starts it again, if it has to. Throws only Cancelled.
    Reply ask(const Task& task, const Numbers& input);
    /// The start of what it has printed since the last call. The limit on output starts afresh too.
    std::string takeOutput();

private:
    Reply exchange(const std::string& request);
    Reply awaitReply();
    void takeErrorStream();
    std::optional<std::string> takeResult();
    void keepOutput(std::string& kept, std::string_view text);
    double startingAllowance() const;

    Processes& processes_;
    Command command_;
    Path folder_;
    double timeLimit_;
    const Progress& progress_;

    std::unique_ptr<Process> process_;
    bool started_ = false; ///< It has said "@ready", or answered.
    std::optional<double> secondsToStart_;
    int silentStarts_ = 0;
    std::string output_;
    std::string errors_; ///< They join the output after each reply, since two pipes have no order between them.
    size_t bytesPrinted_ = 0;
};

/// Valid UTF-8 with no control characters but new lines, and cut short with "…" after this many bytes.
std::string printable(std::string_view text, size_t most);

} // namespace clipspace
