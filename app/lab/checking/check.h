// Checks a lab's tasks against the right answers.
#pragma once

#include "base/system.h"
#include "lab/checking/student_program.h"
#include "lab/tasks/diagnosis.h"

#include <map>

namespace clipspace {

/// A double holds every whole number up to here.
inline constexpr double kLargestSeed = 1e15;

struct TaskResult {
    Lab::Entry entry;
    Status status = Status::Pass;
    std::string message = {};
    std::vector<Mistake> mistakes = {};
    std::optional<Attempt> failing = {}; ///< The simplest input that went wrong. It has an answer only for a Fail.
    std::string output = {};

    const Task& task() const { return *entry.task; }
    double score() const { return status == Status::Pass ? entry.points : 0; }
};

struct LabReport {
    std::uint64_t seed = 0;
    std::vector<TaskResult> tasks;
    std::string buildOutput;

    double score() const;
    bool allPass() const;
};

/// One build of a student's files. Call findTools on the lab first.
class LabRun {
public:
    /// Builds. This and the rest throw only Cancelled.
    LabRun(Lab lab, const System& system, const Progress& progress);

    Reply ask(const Task& task, const Numbers& input);
    std::string takeOutput() { return code_.program.takeOutput() + shader_.program.takeOutput(); }
    LabReport check(std::uint64_t seed);

private:
    /// The student's code is one part of a lab, and their shader is the other.
    struct Part {
        StudentProgram program;
        std::optional<Reply> obstacle = {}; ///< What each of its tasks gets, without being run.
    };
    Part& partFor(const Task& task) { return task.id == kShaderTask ? shader_ : code_; }
    TaskResult checkTask(const Lab::Entry& entry, std::uint64_t seed);

    Lab lab_;
    Jobs& jobs_;
    std::map<std::string, std::string> forbiddenUses_;
    Part code_;
    Part shader_;
    std::string buildOutput_;
};

} // namespace clipspace
