#include "cli/lab_commands.h"

#include "base/input_error.h"
#include "base/words.h"
#include "cli/arguments.h"
#include "cli/open_window.h"
#include "gl/context.h"
#include "lab/checking/grade_files.h"
#include "lab/checking/report_text.h"
#include "lab/checking/toolchain.h"
#include "lab/course/autograder.h"
#include "lab/course/scaffold.h"
#include "math/number_text.h"

#include <fmt/core.h>

namespace clipspace {

namespace {

Lab openLab(const LabArguments& arguments) {
    Lab lab = readLab(pathFromText(arguments.folder));
    for (const std::string& warning : lab.warnings) fmt::print(stderr, "warning: {}\n", warning);
    lab.shaderHarness = shaderHarnessCommand();
    return lab;
}

std::uint64_t seedArgument(const LabArguments& arguments, std::uint64_t otherwise) {
    if (!arguments.seed) return otherwise;
    const auto seed = parseNumber(*arguments.seed);
    if (seed && *seed >= 0 && *seed <= 1e15 && *seed == std::floor(*seed)) return static_cast<std::uint64_t>(*seed);
    throw InputError("--seed: " + inQuotes(*arguments.seed) + " is not a whole number from 0 to 10^15.");
}

std::uint64_t secretSeed() {
    return std::random_device()() % 2'000'000'000 + 1;
}

} // namespace

int runLabNew(const LabArguments& arguments) {
    const auto language = static_cast<Language>(choiceArgument("--language", arguments.language, kLanguageKeys));
    std::vector<const Task*> named, tasks;
    for (const std::string& id : arguments.tasks ? split(*arguments.tasks, ',') : taskIds()) {
        named.push_back(findTask(trimmed(id)));
        if (!named.back())
            throw InputError(fmt::format("--tasks: {} is not a task.{} They are: {}.", inQuotes(id),
                                         didYouMean(id, taskIds()), joined(taskIds(), ", ")));
    }
    for (const Task& task : allTasks()) {
        if (std::find(named.begin(), named.end(), &task) != named.end()) tasks.push_back(&task);
    }
    writeLab(pathFromText(arguments.folder), language, tasks, arguments.solution);
    printResult(
        fmt::format("The lab is in {0}. Read handout.html there, and edit transforms.{1}.\n"
                    "  clipspace lab open {0}     see your matrices at work\n  clipspace lab check {0}    check them\n",
                    arguments.folder, language == Language::Cpp ? "cpp" : "py"));
    return kDone;
}

int runLabOpen(const LabArguments& arguments) {
    const Lab lab = openLab(arguments);
    runWithSettings(labDocument(lab.folder), arguments.window,
                    [&](AppState& app) { app.lab.emplace(app.work, lab.folder); });
    return kDone;
}

int runLabCheck(const LabArguments& arguments) {
    Lab lab = openLab(arguments);
    const std::uint64_t seed = seedArgument(arguments, 0);
    findTools(lab);
    const Progress progress;
    const LabReport report = LabRun(lab, progress).check(seed);
    const bool inColor =
        isTerminal(1) && environmentVariable("NO_COLOR").empty() && environmentVariable("TERM") != "dumb";
    printResult(arguments.json ? reportJson(lab, report) : reportText(lab, report, inColor));
    for (const TaskResult& result : report.tasks) {
        if (result.entry.task->id == kShaderTask && result.status == Status::Error && result.failing)
            HeadlessContext{}; // Throws, if that is why.
    }
    return report.allPass() ? kDone : kCheckFailed;
}

int runLabGrade(const LabArguments& arguments) {
    Lab lab = openLab(arguments);
    const std::uint64_t seed = seedArgument(arguments, secretSeed());
    checkWritable(arguments.csv);
    checkWritable(arguments.gradescope);
    findTools(lab);
    if (lab.hasTask(kShaderTask)) HeadlessContext{}; // Without OpenGL, the whole class would lose the task.

    std::vector<Path> submissions;
    for (const std::string& name : arguments.submissions) submissions.push_back(pathFromText(name));
    fmt::print(stderr, "Grading with --seed {}\n", seed);
    size_t done = 0;
    const auto lineOf = [&](const Grade& grade) {
        return fmt::format("{:>6} / {}  {}\n", shortText(grade.report.score(), 9), shortText(lab.maxScore(), 9),
                           replacedAll(printable(grade.name, 200), "\n", " "));
    };
    const auto grades = gradeAll(lab, submissions, seed, [&](const Grade& grade) {
        fmt::print(stderr, "[{}/{}] {}", ++done, submissions.size(), lineOf(grade));
    });
    for (const Path& submission : submissions) {
        if (!isFile(submission) && !isFolder(submission))
            fmt::print(stderr, "warning: {}: There is no such file or folder, so it scores 0.\n", textOf(submission));
    }

    if (!arguments.csv.empty()) writeFileAtomically(pathFromText(arguments.csv), gradesCsv(lab, grades));
    if (!arguments.gradescope.empty())
        writeFileAtomically(pathFromText(arguments.gradescope), gradescopeJson(lab, grades));
    if (isTerminal(1) && isTerminal(2)) return kDone; // The progress has shown every score.
    for (const Grade& grade : grades) printResult(lineOf(grade));
    return kDone;
}

int runLabPack(const LabArguments& arguments) {
    Lab lab = openLab(arguments);
    if (lab.hasTask(kShaderTask))
        fmt::print(stderr, "warning: The autograder has no OpenGL, so it leaves out vertex_shader. Grade that task "
                           "with clipspace lab grade.\n");
    lab.leaveOutShaderTask();
    if (lab.tasks.empty()) throw InputError(arguments.folder + ": That leaves no task to grade.");
    packAutograder(lab, pathFromText(arguments.output), seedArgument(arguments, secretSeed()));

    printResult(fmt::format("Upload {} to Gradescope, for an autograder of {} points.\n", arguments.output,
                            shortText(lab.maxScore(), 9)));
    return kDone;
}

} // namespace clipspace
