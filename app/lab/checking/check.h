#pragma once

// Checks a lab's tasks against the right answers.

#include "lab/checking/lab_folder.h"
#include "lab/checking/student_program.h"
#include "lab/tasks/diagnosis.h"

#include <map>

namespace clipspace {

struct TaskResult {
    Lab::Entry entry;
    Status status = Status::Pass;
    std::string message = {};
    std::vector<Mistake> mistakes = {};
    std::optional<Attempt> failing = {}; ///< The simplest input that went wrong. It has an answer only for a Fail.
    std::string output = {};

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
    LabRun(Lab lab, const Progress& progress);

    Reply ask(const Task& task, const Numbers& input);
    std::string takeOutput() { return program_.takeOutput() + shader_.takeOutput(); }
    LabReport check(std::uint64_t seed);

private:
    TaskResult checkTask(const Lab::Entry& entry, std::uint64_t seed);
    const std::optional<Reply>& obstacleTo(const Task& task) const {
        return task.id == kShaderTask ? shaderObstacle_ : programObstacle_;
    }
    StudentProgram& programFor(const Task& task) { return task.id == kShaderTask ? shader_ : program_; }

    Lab lab_;
    std::string buildOutput_;
    std::optional<Reply> programObstacle_, shaderObstacle_; ///< What every task of each gets, without being run.
    std::map<std::string, std::string> forbiddenUses_;
    StudentProgram program_, shader_;
};

} // namespace clipspace
