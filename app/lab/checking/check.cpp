#include "lab/checking/check.h"

#include "base/words.h"
#include "lab/checking/source_scan.h"
#include "lab/checking/toolchain.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

/// "(2, 4)" in a matrix, and "y" in a vector.
std::string nameOfCell(const Task& task, size_t cell) {
    if (task.rows == 1) return axisName(static_cast<int>(cell));
    return fmt::format("({}, {})", cell / task.columns + 1, cell % task.columns + 1);
}

std::string whyWrong(const Task& task, const Attempt& attempt) {
    const Answer expected = task.expected(attempt.input);
    if (!expected) return "It returned something, but nothing of this segment is inside.";
    if (!attempt.answer) return "It returned nothing, where there is an answer.";
    const Numbers& given = *attempt.answer;
    if (given.size() != expected->size()) {
        return fmt::format("It returned {} numbers, and the answer has {}.", given.size(), expected->size());
    }
    if (!allFinite(given)) {
        return "The answer holds NaN or infinity. Look for a division by zero, or a zero vector being normalised.";
    }

    std::vector<std::string> wrongCells;
    for (size_t cell = 0; cell < given.size(); ++cell) {
        if (!cellPasses(given[cell], (*expected)[cell])) wrongCells.push_back(nameOfCell(task, cell));
    }
    std::string sentence = wrongCells.size() == 1 ? "One number is wrong" : "Some numbers are wrong";
    if (task.rows > 1) sentence += ", by row and column";
    return sentence + ": " + joined(wrongCells, ", ") + ".";
}

std::string hintsFor(const std::vector<Mistake>& mistakes) {
    std::vector<std::string> hints;
    // Two mistakes can partly cancel, and then look just like one slip in a formula.
    if (mistakes.size() == 2) {
        hints.emplace_back("These two together give your answers, as may one slip that does the same.");
    }
    for (const Mistake mistake : mistakes) hints.emplace_back(hintFor(mistake));
    return joined(hints, " ");
}

/// Students build some tasks out of simpler ones, whose mistakes then look like others.
void noteBrokenParts(LabReport& report) {
    constexpr std::array kParts{"translate", "scale", "rotate_y"};
    constexpr std::array kBuiltFromParts{"model", "look_at", "ortho", "viewport"};

    std::vector<std::string> broken;
    for (const TaskResult& result : report.tasks) {
        if (result.status == Status::Fail && contains(kParts, result.task().id)) broken.emplace_back(result.task().id);
    }
    if (broken.empty()) return;
    for (TaskResult& result : report.tasks) {
        if (result.status == Status::Fail && result.failing && contains(kBuiltFromParts, result.task().id)) {
            result.message.insert(0, "If this calls your " + joined(broken, " or ") + ", mend that first. ");
        }
    }
}

std::string firstError(const std::string& buildOutput) {
    for (const std::string& line : split(buildOutput, '\n')) {
        if (holdsText(line, "error")) return " " + printable(line, 300);
    }
    return "";
}

/// This program answers the shader task, in a process of its own, where a driver's crash costs only that task.
Command shaderHarness(const Processes& processes) {
    return {textOf(processes.ownProgram()), "lab", "shader-harness", std::string(kShaderFile)};
}

} // namespace

double LabReport::score() const {
    double sum = 0;
    for (const TaskResult& result : tasks) sum += result.score();
    return sum;
}

bool LabReport::allPass() const {
    return allOf(tasks, [](const TaskResult& result) { return result.status == Status::Pass; });
}

LabRun::LabRun(Lab lab, const System& system, const Progress& progress)
    : lab_(std::move(lab)), jobs_(system.jobs),
      forbiddenUses_(forbiddenUses(lab_, system.files)), code_{StudentProgram(*system.processes, lab_.run, lab_,
                                                                              progress)},
      shader_{StudentProgram(*system.processes, shaderHarness(*system.processes), lab_, progress)} {
    for (const std::string& file : lab_.files) {
        Part& part = file == kShaderFile ? shader_ : code_;
        if (!system.files.isFile(lab_.pathOf(file))) part.obstacle = Reply::error("The file " + file + " is missing.");
    }
    if (isShaderStub(readSource(system.files, lab_.pathOf(kShaderFile)))) shader_.obstacle = Reply{Status::Todo};
    if (code_.obstacle || !lab_.runsProgram()) return;

    const FinishedRun build = buildLab(lab_, *system.processes, progress);
    if (!build.end.succeeded) code_.obstacle = Reply::error("It did not build." + firstError(build.output));
    buildOutput_ = printable(build.output, 6000);
}

Reply LabRun::ask(const Task& task, const Numbers& input) {
    Part& part = partFor(task);
    if (part.obstacle) return *part.obstacle;
    return part.program.ask(task, input);
}

TaskResult LabRun::checkTask(const Lab::Entry& entry, std::uint64_t seed) {
    const Task& task = *entry.task;
    TaskResult result{entry};
    std::vector<Attempt> attempts;
    for (const Numbers& input : inputsOf(task, seed)) {
        const Reply reply = ask(task, input);
        const bool isUnwritten = reply.status == Status::Todo;
        if (isUnwritten && attempts.empty()) return {entry, Status::Todo, "It is not written yet."};
        if (reply.broke()) {
            TaskResult broken{entry, reply.status, reply.message};
            if (!partFor(task).obstacle) broken.failing = Attempt{input};
            return broken;
        }

        attempts.push_back({input, reply.answer});
        const bool passes = !isUnwritten && answerPasses(reply.answer, task.expected(input));
        if (passes || result.failing) continue;
        result.status = Status::Fail;
        result.failing = attempts.back();
        result.message = isUnwritten ? "It is not written for every input." : whyWrong(task, attempts.back());
        if (reply.answer && reply.answer->size() != task.answerSize()) return result;
    }

    const auto forbidden = forbiddenUses_.find(std::string(task.id));
    if (forbidden != forbiddenUses_.end()) return {entry, Status::Fail, forbidden->second};
    result.mistakes = diagnose(task, attempts);
    if (lab_.showsHints && !result.mistakes.empty()) result.message = hintsFor(result.mistakes);
    return result;
}

LabReport LabRun::check(std::uint64_t seed) {
    LabReport report{seed, std::vector<TaskResult>(lab_.tasks.size()), buildOutput_};
    // The two parts run side by side, since starting OpenGL for the shader takes as long as all the rest.
    const std::array parts{&code_, &shader_};
    jobs_.forEach(parts.size(), [&](size_t part) {
        for (size_t i = 0; i < lab_.tasks.size(); ++i) {
            if (&partFor(*lab_.tasks[i].task) != parts[part]) continue;
            report.tasks[i] = checkTask(lab_.tasks[i], seed);
            report.tasks[i].output = parts[part]->program.takeOutput();
        }
    });
    noteBrokenParts(report);
    return report;
}

} // namespace clipspace
