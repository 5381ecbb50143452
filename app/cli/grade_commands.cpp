// The instructor's commands: lab grade and lab pack.

#include "cli/lab_commands.h"
#include "cli/output.h"
#include "hosts/desktop/system/platform.h"
#include "lab/checking/grade_files.h"
#include "lab/checking/grading.h"
#include "lab/checking/own_tasks.h"
#include "lab/checking/toolchain.h"
#include "lab/class/class_list.h"
#include "lab/class/feedback_page.h"
#include "lab/class/grade_book.h"
#include "lab/class/summary_page.h"
#include "lab/course/autograder.h"
#include "math/number_text.h"

#include <random>

namespace clipspace {
namespace {

/// Unless one is given, a new one. It is never 0, which students check with.
std::uint64_t secretSeed(const LabArguments& arguments) {
    return arguments.seed ? seedArgument(*arguments.seed) : std::random_device()() % 2'000'000'000 + 1;
}

/// Students name their own files, and a terminal obeys control characters.
std::string oneLine(const std::string& text) {
    return replacedAll(printable(text, 1000), "\n", " ");
}

std::string scoreLine(const Lab& lab, const Grade& grade) {
    return fmt::format("{:>6} / {}  {}", shortText(grade.report.score(), 9), shortText(lab.maxScore(), 9),
                       oneLine(grade.student.name));
}

void prepareOwnTasks(Lab& lab, const System& system, std::uint64_t seed) {
    const std::vector<const Task*> own = ownTasksOf(lab);
    if (own.empty()) return;
    if (!lacksAnswers(*own[0])) {
        printWarning(
            textOf(lab.pathOf(kAnswersFile)) +
            ": Students have these inputs and answers. For new ones, use the folder that holds your solution.");
    }
    Lab runnable = lab;
    findTools(runnable, system);
    workOutAnswers(runnable, system, seed);
    lab.tasks = runnable.tasks;
}

/// Where the results go. All of it is tried before the long work.
class GradeOutputs {
public:
    GradeOutputs(Files& files, const LabArguments& arguments) : files_(files), arguments_(arguments) {
        for (const std::string& name : {arguments.csv, arguments.gradescope, arguments.summary, arguments.output}) {
            checkWritable(files, name);
        }
        if (!arguments.gradeBook.empty()) book_.emplace(files, pathFromText(arguments.gradeBook), arguments.column);
        if (!arguments.feedback.empty()) files.makeFolder(pathFromText(arguments.feedback));
    }

    /// No student's program may find these in its copy of the lab.
    std::vector<Path> paths() const {
        std::vector<Path> all;
        for (const std::string& name : {arguments_.csv, arguments_.gradescope, arguments_.summary, arguments_.output,
                                        arguments_.gradeBook, arguments_.feedback}) {
            if (!name.empty()) all.push_back(pathFromText(name));
        }
        return all;
    }

    void write(const Lab& lab, const std::vector<Grade>& grades) {
        if (!arguments_.csv.empty()) files_.write(pathFromText(arguments_.csv), gradesCsv(lab, grades));
        if (!arguments_.gradescope.empty()) {
            files_.write(pathFromText(arguments_.gradescope), gradescopeJson(lab, grades));
        }
        if (book_) {
            for (const std::string& warning : book_->fill(grades, lab.maxScore())) printWarning(oneLine(warning));
            files_.write(pathFromText(arguments_.output), book_->bytes());
        }
        if (!arguments_.summary.empty()) files_.write(pathFromText(arguments_.summary), summaryPage(lab, grades));
        if (arguments_.feedback.empty()) return;
        for (const auto& [name, page] : feedbackPages(lab, grades)) {
            files_.write(pathFromText(arguments_.feedback) / pathFromText(name), page);
        }
    }

private:
    Files& files_;
    const LabArguments& arguments_;
    std::optional<GradeBook> book_;
};

} // namespace

int runLabGrade(const System& system, const LabArguments& arguments) {
    Lab lab = labArgument(system, arguments.folder);
    const std::uint64_t seed = secretSeed(arguments);
    GradeOutputs outputs(system.files, arguments);
    prepareOwnTasks(lab, system, seed);
    findTools(lab, system);
    if (lab.hasTask(kShaderTask)) requireOpenGl(); // Without it, the whole class would lose the task.

    std::vector<Path> paths;
    for (const std::string& name : arguments.submissions) paths.push_back(pathFromText(name));
    const ClassList list = readClass(lab, system.files, paths);
    append(paths, outputs.paths());

    printError(fmt::format("Grading with --seed {}", seed));
    std::atomic<size_t> done = 0;
    const std::vector<Grade> grades = gradeAll(lab, system, list.submissions, paths, seed, [&](const Grade& grade) {
        printError(fmt::format("[{}/{}] {}", ++done, list.submissions.size(), scoreLine(lab, grade)));
    });

    // After the progress, where they will be seen.
    for (const std::string& warning : list.warnings) printWarning(oneLine(warning));
    for (const Grade& grade : grades) {
        for (const std::string& remark : grade.remarks) printWarning(oneLine(grade.student.name + ": " + remark));
    }
    outputs.write(lab, grades);

    if (isTerminal(Stream::Output) && isTerminal(Stream::Errors)) return kDone; // The progress has shown every score.
    for (const Grade& grade : grades) printResult(scoreLine(lab, grade) + "\n");
    return kDone;
}

int runLabPack(const System& system, const LabArguments& arguments) {
    Lab lab = labArgument(system, arguments.folder);
    if (lab.hasTask(kShaderTask)) {
        printWarning(
            "The autograder has no OpenGL, so it leaves out vertex_shader. Grade that task with clipspace lab grade.");
    }
    lab.leaveOutShaderTask();
    if (lab.tasks.empty()) throw InputError(arguments.folder + ": That leaves no task to grade.");

    const std::uint64_t seed = secretSeed(arguments);
    prepareOwnTasks(lab, system, seed);
    packAutograder(lab, system, pathFromText(arguments.output), seed);
    printResult(fmt::format("Upload {} to Gradescope, for an autograder of {} points.\n", arguments.output,
                            shortText(lab.maxScore(), 9)));
    return kDone;
}

} // namespace clipspace
