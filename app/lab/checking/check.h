// Checks a lab's tasks against the right answers.
#pragma once

#include "base/system.h"
#include "lab/checking/lab_copy.h"
#include "lab/checking/student_program.h"
#include "lab/checking/student_source.h"
#include "lab/findings/diagnosis.h"
#include "lab/findings/explanation.h"

#include <map>
#include <set>

namespace clipspace {

/// A double holds every whole number up to here.
inline constexpr double kLargestSeed = 1e15;

struct TaskResult {
    Lab::Entry entry;
    Status status = Status::Pass;
    std::string message = {};
    Explanation explanation = {};        ///< Of wrong answers. Students see it only if the lab shows hints.
    std::optional<Attempt> failing = {}; ///< The simplest input that went wrong. It has an answer only for a Fail.
    std::string output = {};

    const Task& task() const { return *entry.task; }
    std::vector<Mistake> mistakes() const { return explanation.named.mistakes(); }
    double score() const;
};

inline constexpr std::string_view kNotWritten = "It is not written yet.";

struct LabReport {
    std::uint64_t seed = 0;
    std::vector<TaskResult> tasks;
    std::string buildOutput;

    double score() const;
    bool allPass() const;
};

/// One build of a student's files. Call findTools and workOutAnswers on the lab first.
class LabRun {
public:
    /// Builds. `strays` are the names of the student's files that grading does not take. This throws InputError if
    /// their files cannot be read, and the rest throw only Cancelled.
    LabRun(const Lab& lab, const System& system, const Progress& progress, const std::set<std::string>& strays = {});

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
    void build(Processes& processes, const Progress& progress);
    TaskResult checkTask(const Lab::Entry& entry, std::uint64_t seed);
    TaskResult tryInputs(const Lab::Entry& entry, std::uint64_t seed, std::vector<Attempt>& attempts);
    std::string whyUnwritten(const Task& task) const;
    void explainWrongAnswers(TaskResult& result, std::vector<Attempt> attempts);
    void noteBrokenParts(LabReport& report) const;

    std::unique_ptr<LabCopy> copy_;
    Lab lab_;
    Jobs& jobs_;
    StudentSource source_;
    Part code_;
    Part shader_;
    std::string buildOutput_;
};

/// The files of a student's own folder that are neither handed in nor the instructor's.
std::set<std::string> strayFiles(const Lab& lab, const Files& files);

/// Asks the instructor's solution, in the lab's own files, about each of their own tasks that has no answers yet.
/// Throws InputError if it has none to give.
void workOutAnswers(Lab& lab, const System& system, std::uint64_t seed, const Progress& progress = {});

} // namespace clipspace
