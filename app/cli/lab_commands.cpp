#include "cli/lab_commands.h"

#include "base/words.h"
#include "cli/arguments.h"
#include "cli/output.h"
#include "cli/window_command.h"
#include "hosts/desktop/system/platform.h"
#include "hosts/desktop/window/context.h"
#include "lab/checking/grade_files.h"
#include "lab/checking/report_text.h"
#include "lab/checking/toolchain.h"
#include "lab/course/autograder.h"
#include "lab/course/scaffold.h"
#include "math/number_text.h"
#include "workspace/workspace.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

Lab labArgument(const System& system, const LabArguments& arguments) {
    Lab lab = readLab(system.files, pathFromText(arguments.folder));
    for (const std::string& warning : lab.warnings) printWarning(warning);
    return lab;
}

std::uint64_t seedArgument(const std::optional<std::string>& text, std::uint64_t otherwise) {
    if (!text) return otherwise;
    const std::optional<double> seed = parseNumber(*text);
    if (seed && *seed >= 0 && *seed <= kLargestSeed && *seed == std::floor(*seed)) {
        return static_cast<std::uint64_t>(*seed);
    }
    throw InputError("--seed: " + inQuotes(*text) + " is not a whole number from 0 to 10^15.");
}

/// Never 0, which is the one that students check with.
std::uint64_t secretSeed() {
    return std::random_device()() % 2'000'000'000 + 1;
}

/// In teaching order, whatever order they were named in.
std::vector<const Task*> tasksArgument(const std::optional<std::string>& text) {
    std::set<const Task*> named;
    for (const std::string& id : text ? split(*text, ',') : taskIds()) {
        const Task* task = findTask(trimmed(id));
        if (!task) {
            throw InputError(fmt::format("--tasks: {} is not a task.{} They are: {}.", inQuotes(id),
                                         didYouMean(id, taskIds()), joined(taskIds(), ", ")));
        }
        named.insert(task);
    }
    std::vector<const Task*> tasks;
    for (const Task& task : allTasks()) {
        if (named.contains(&task)) tasks.push_back(&task);
    }
    return tasks;
}

Coloring coloringOfOutput() {
    const bool isRefused = !environmentVariable("NO_COLOR").empty() || environmentVariable("TERM") == "dumb";
    return isTerminal(Stream::Output) && !isRefused ? Coloring::Terminal : Coloring::Plain;
}

/// For a command that the user will paste. On Windows, a last backslash would escape the closing quote.
std::string asShellWord(std::string folder) {
    if (folder.find_first_of(" &()';") == std::string::npos) return folder;
    if (folder.ends_with('\\')) folder.pop_back();
    return "\"" + folder + "\"";
}

/// Throws NoOpenGl.
void requireOpenGl() {
    const HeadlessContext context;
}

std::string scoreLine(const Lab& lab, const Grade& grade) {
    const std::string name = replacedAll(printable(grade.name, 200), "\n", " ");
    return fmt::format("{:>6} / {}  {}", shortText(grade.report.score(), 9), shortText(lab.maxScore(), 9), name);
}

} // namespace

int runLabNew(const System& system, const LabArguments& arguments) {
    const LabPlan plan{.language =
                           static_cast<Language>(choiceArgument("--language", arguments.language, kLanguageKeys)),
                       .tasks = tasksArgument(arguments.tasks),
                       .withSolution = arguments.solution};
    writeLab(system.files, pathFromText(arguments.folder), plan);
    printResult(fmt::format("The lab is in {0}. Read handout.html there, and edit {1}.\n"
                            "  clipspace lab open {2}     see your matrices at work\n"
                            "  clipspace lab check {2}    check them\n",
                            arguments.folder, plan.sourceFile(), asShellWord(arguments.folder)));
    return kDone;
}

int runLabOpen(const System& system, const LabArguments& arguments) {
    const Path folder = labArgument(system, arguments).folder;
    Progress unwatched;
    runWindowOn(system, labDocument(folder, {system.files, system.jobs, unwatched}), arguments.window,
                [&](Workspace& workspace) { workspace.lab.emplace(workspace.document, system, folder); });
    return kDone;
}

int runLabCheck(const System& system, const LabArguments& arguments) {
    Lab lab = labArgument(system, arguments);
    const std::uint64_t seed = seedArgument(arguments.seed, 0);
    findTools(lab, system);
    const Progress progress;
    const LabReport report = LabRun(lab, system, progress).check(seed);
    printResult(arguments.json ? reportJson(lab, report) : reportText(lab, report, coloringOfOutput()));

    const auto isShaderThatDidNotRun = [](const TaskResult& result) {
        return result.task().id == kShaderTask && result.status == Status::Error && result.failing;
    };
    if (anyOf(report.tasks, isShaderThatDidNotRun)) requireOpenGl();
    return report.allPass() ? kDone : kCheckFailed;
}

int runLabGrade(const System& system, const LabArguments& arguments) {
    Lab lab = labArgument(system, arguments);
    const std::uint64_t seed = seedArgument(arguments.seed, secretSeed());
    checkWritable(system.files, arguments.csv);
    checkWritable(system.files, arguments.gradescope);
    findTools(lab, system);
    if (lab.hasTask(kShaderTask)) requireOpenGl(); // Without it, the whole class would lose the task.

    std::vector<Path> submissions;
    for (const std::string& name : arguments.submissions) submissions.push_back(pathFromText(name));
    printError(fmt::format("Grading with --seed {}", seed));
    std::atomic<size_t> done = 0;
    const std::vector<Grade> grades = gradeAll(lab, system, submissions, seed, [&](const Grade& grade) {
        printError(fmt::format("[{}/{}] {}", ++done, submissions.size(), scoreLine(lab, grade)));
    });
    for (const Path& submission : submissions) {
        if (system.files.isFile(submission) || system.files.isFolder(submission)) continue;
        printWarning(textOf(submission) + ": There is no such file or folder, so it scores 0.");
    }

    if (!arguments.csv.empty()) system.files.write(pathFromText(arguments.csv), gradesCsv(lab, grades));
    if (!arguments.gradescope.empty()) {
        system.files.write(pathFromText(arguments.gradescope), gradescopeJson(lab, grades));
    }
    if (isTerminal(Stream::Output) && isTerminal(Stream::Errors)) return kDone; // The progress has shown every score.
    for (const Grade& grade : grades) printResult(scoreLine(lab, grade) + "\n");
    return kDone;
}

int runLabPack(const System& system, const LabArguments& arguments) {
    Lab lab = labArgument(system, arguments);
    if (lab.hasTask(kShaderTask)) {
        printWarning(
            "The autograder has no OpenGL, so it leaves out vertex_shader. Grade that task with clipspace lab grade.");
    }
    lab.leaveOutShaderTask();
    if (lab.tasks.empty()) throw InputError(arguments.folder + ": That leaves no task to grade.");
    packAutograder(lab, system, pathFromText(arguments.output), seedArgument(arguments.seed, secretSeed()));
    printResult(fmt::format("Upload {} to Gradescope, for an autograder of {} points.\n", arguments.output,
                            shortText(lab.maxScore(), 9)));
    return kDone;
}

} // namespace clipspace
