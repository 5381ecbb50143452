#include "lab/checking/check.h"

#include "base/files.h"
#include "base/words.h"
#include "lab/checking/source_scan.h"
#include "lab/checking/toolchain.h"

#include <fmt/core.h>

#include <algorithm>
#include <future>

namespace clipspace {

namespace {

std::string whyWrong(const Task& task, const Attempt& attempt) {
    const Answer expected = task.expected(attempt.input);
    if (!expected) return "It returned something, but nothing of this segment is inside.";
    if (!attempt.answer) return "It returned nothing, where there is an answer.";
    const Numbers& given = *attempt.answer;
    if (given.size() != expected->size())
        return fmt::format("It returned {} numbers, and the answer has {}.", given.size(), expected->size());
    if (!std::all_of(given.begin(), given.end(), [](double cell) { return std::isfinite(cell); }))
        return "The answer holds NaN or infinity. Look for a division by zero, or a zero vector being normalised.";
    std::vector<std::string> cells;
    for (size_t i = 0; i < given.size(); ++i) {
        if (!cellPasses(given[i], (*expected)[i]))
            cells.push_back(task.rows == 1 ? std::string(1, "xyzw"[i])
                                           : fmt::format("({}, {})", i / task.columns + 1, i % task.columns + 1));
    }
    return fmt::format("{} wrong{}: {}.", cells.size() == 1 ? "One number is" : "Some numbers are",
                       task.rows == 1 ? "" : ", by row and column", joined(cells, ", "));
}

/// Students build these tasks out of the simpler ones, whose mistakes then look like others.
void noteBrokenParts(LabReport& report) {
    std::vector<std::string> broken;
    for (const TaskResult& result : report.tasks) {
        const std::string id(result.entry.task->id);
        if (result.status == Status::Fail && (id == "translate" || id == "scale" || id == "rotate_y"))
            broken.push_back(id);
    }
    for (TaskResult& result : report.tasks) {
        const std::string_view id = result.entry.task->id;
        if (!broken.empty() && result.status == Status::Fail && result.failing &&
            (id == "model" || id == "look_at" || id == "ortho" || id == "viewport"))
            result.message.insert(0, "If this calls your " + joined(broken, " or ") + ", mend that first. ");
    }
}

std::string firstError(const std::string& buildOutput) {
    for (const std::string& line : split(buildOutput, '\n')) {
        if (line.find("error") != std::string::npos) return " " + printable(line, 300);
    }
    return "";
}

} // namespace

double LabReport::score() const {
    double sum = 0;
    for (const TaskResult& result : tasks) sum += result.score();
    return sum;
}

bool LabReport::allPass() const {
    return std::all_of(tasks.begin(), tasks.end(),
                       [](const TaskResult& result) { return result.status == Status::Pass; });
}

LabRun::LabRun(Lab lab, const Progress& progress)
    : lab_(std::move(lab)), forbiddenUses_(forbiddenUses(lab_)),
      program_(lab_.run, lab_.folder, lab_.timeLimit, progress),
      shader_(lab_.shaderHarness, lab_.folder, lab_.timeLimit, progress) {
    for (const std::string& file : lab_.files) {
        auto& obstacle = file == kShaderFile ? shaderObstacle_ : programObstacle_;
        if (!isFile(lab_.folder / pathFromText(file)))
            obstacle = Reply{Status::Error, {}, "The file " + file + " is missing."};
    }
    if (isShaderStub(readSource(lab_.folder / kShaderFile))) shaderObstacle_ = {Status::Todo};
    if (programObstacle_ || !lab_.runsProgram()) return;
    if (!buildLab(lab_, buildOutput_, progress))
        programObstacle_ = {Status::Error, {}, "It did not build." + firstError(buildOutput_)};
    buildOutput_ = printable(buildOutput_, 6000);
}

Reply LabRun::ask(const Task& task, const Numbers& input) {
    if (const auto& obstacle = obstacleTo(task)) return *obstacle;
    return programFor(task).ask(task, input);
}

TaskResult LabRun::checkTask(const Lab::Entry& entry, std::uint64_t seed) {
    const Task& task = *entry.task;
    TaskResult result{entry};
    std::vector<Attempt> attempts;
    for (const Numbers& input : inputsOf(task, seed)) {
        const Reply reply = ask(task, input);
        if (reply.status == Status::Todo && attempts.empty()) return {entry, Status::Todo, "It is not written yet."};
        if (reply.status == Status::Error || reply.status == Status::Timeout) {
            const bool ran = !obstacleTo(task);
            return {entry, reply.status, reply.message, {}, ran ? std::optional(Attempt{input}) : std::nullopt};
        }
        attempts.push_back({input, reply.answer});
        if (result.failing || (reply.status == Status::Pass && answerPasses(reply.answer, task.expected(input))))
            continue;
        result = {entry,
                  Status::Fail,
                  reply.status == Status::Todo ? "It is not written for every input." : whyWrong(task, attempts.back()),
                  {},
                  attempts.back()};
        if (reply.answer && reply.answer->size() != task.answerSize()) return result;
    }
    if (const auto use = forbiddenUses_.find(std::string(task.id)); use != forbiddenUses_.end())
        return {entry, Status::Fail, use->second};

    result.mistakes = diagnose(task, attempts);
    std::vector<std::string> hints;
    for (const Mistake mistake : result.mistakes) hints.emplace_back(hintFor(mistake));
    // Two mistakes can partly cancel, and then look just like one slip in a formula.
    if (hints.size() == 2)
        hints.insert(hints.begin(), "These two together give your answers, as may one slip that does the same.");
    if (lab_.showsHints && !hints.empty()) result.message = joined(hints, " ");
    return result;
}

LabReport LabRun::check(std::uint64_t seed) {
    LabReport report{seed, std::vector<TaskResult>(lab_.tasks.size()), buildOutput_};
    const auto checkThose = [&](bool shader) {
        for (size_t i = 0; i < lab_.tasks.size(); ++i) {
            const Task& task = *lab_.tasks[i].task;
            if ((task.id == kShaderTask) != shader) continue;
            report.tasks[i] = checkTask(lab_.tasks[i], seed);
            report.tasks[i].output = programFor(task).takeOutput();
        }
    };
    auto shader = std::async(std::launch::async, checkThose, true); // Starting OpenGL takes as long as all the rest.
    checkThose(false);
    shader.get();
    noteBrokenParts(report);
    return report;
}

} // namespace clipspace
