#include "cli/lab_commands.h"

#include "base/words.h"
#include "cli/arguments.h"
#include "cli/output.h"
#include "cli/window_command.h"
#include "hosts/desktop/system/platform.h"
#include "hosts/desktop/window/context.h"
#include "lab/checking/grade_files.h"
#include "lab/checking/own_tasks.h"
#include "lab/checking/report_text.h"
#include "lab/checking/toolchain.h"
#include "lab/course/autograder.h"
#include "lab/course/scaffold.h"
#include "math/number_text.h"
#include "workspace/workspace.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

double rangedArgument(std::string_view flag, const std::string& text, double lowest, double highest) {
    const double number = numberArgument(flag, text);
    if (number >= lowest && number <= highest) return number;
    throw InputError(fmt::format("{}: {} is not from {} to {}.", flag, inQuotes(text), lowest, highest));
}

Rules rulesArguments(const LabArguments& arguments) {
    Rules rules;
    if (arguments.convention) {
        rules.setConvention(
            static_cast<Convention>(choiceArgument("--convention", *arguments.convention, kConventionKeys)));
    }
    if (arguments.vectors) {
        rules.vectors = static_cast<Rules::Vectors>(choiceArgument("--vectors", *arguments.vectors, kVectorsKeys));
    }
    if (arguments.angles) {
        rules.angles = static_cast<Rules::Angles>(choiceArgument("--angles", *arguments.angles, kAnglesKeys));
    }
    if (arguments.tolerance) {
        rules.tolerance = rangedArgument("--tolerance", *arguments.tolerance, kLeastTolerance, kMostTolerance);
    }
    return rules;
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

} // namespace

Lab labArgument(const System& system, const std::string& folder) {
    Lab lab = readLab(system.files, pathFromText(folder));
    for (const std::string& warning : lab.warnings) printWarning(warning);
    return lab;
}

std::uint64_t seedArgument(const std::string& text) {
    const std::optional<double> seed = parseNumber(text);
    if (seed && *seed >= 0 && *seed <= kLargestSeed && *seed == std::floor(*seed)) {
        return static_cast<std::uint64_t>(*seed);
    }
    throw InputError("--seed: " + inQuotes(text) + " is not a whole number from 0 to 10^15.");
}

void requireOpenGl() {
    const HeadlessContext context;
}

int runLabNew(const System& system, const LabArguments& arguments) {
    const Path folder = pathFromText(arguments.folder);
    if (!arguments.from.empty()) {
        Lab instructors = labArgument(system, arguments.from);
        if (!ownTasksOf(instructors).empty()) findTools(instructors, system);
        workOutAnswers(instructors, system, 0);
        writeStudentsLab(system.files, folder, instructors);
    } else if (arguments.language.empty()) {
        throw InputError(
            "lab new needs --language cpp or --language python, or else --from and an instructor's folder.");
    } else {
        writeLab(system.files, folder,
                 {.language = static_cast<Language>(choiceArgument("--language", arguments.language, kLanguageKeys)),
                  .tasks = tasksArgument(arguments.tasks),
                  .filling = arguments.solution ? Filling::Solutions : Filling::Stubs,
                  .rules = rulesArguments(arguments),
                  .partial = rangedArgument("--partial", arguments.partial.value_or("0"), 0, 1)});
    }
    printResult(fmt::format("The lab is in {0}. Read handout.html there, and edit {1}.\n"
                            "  clipspace lab open {2}     see your matrices at work\n"
                            "  clipspace lab check {2}    check them\n",
                            arguments.folder, readLab(system.files, folder).files[0], asShellWord(arguments.folder)));
    return kDone;
}

int runLabOpen(const System& system, const LabArguments& arguments) {
    const Path folder = labArgument(system, arguments.folder).folder;
    Progress unwatched;
    runWindowOn(system, labDocument(folder, {system.files, system.jobs, unwatched}), arguments.window,
                [&](Workspace& workspace) { workspace.lab.emplace(workspace.document, system, folder); });
    return kDone;
}

int runLabCheck(const System& system, const LabArguments& arguments) {
    Lab lab = labArgument(system, arguments.folder);
    const std::uint64_t seed = seedArgument(arguments.seed.value_or("0"));
    findTools(lab, system);
    for (const Task* task : ownTasksOf(lab)) {
        if (!lacksAnswers(*task)) continue;
        printWarning(fmt::format("There is no {} here, so this folder's own {} is taken as the solution.", kAnswersFile,
                                 task->id));
    }
    workOutAnswers(lab, system, seed);

    const Progress progress;
    const LabReport report = LabRun(lab, system, progress, strayFiles(lab, system.files)).check(seed);
    printResult(arguments.json ? reportJson(lab, report) : reportText(lab, report, coloringOfOutput()));

    const auto isShaderThatDidNotRun = [](const TaskResult& result) {
        return result.task().id == kShaderTask && result.status == Status::Error && result.failing;
    };
    if (anyOf(report.tasks, isShaderThatDidNotRun)) requireOpenGl();
    return report.allPass() ? kDone : kCheckFailed;
}

} // namespace clipspace
