#include "lab/checking/check.h"

#include "lab/checking/forbidden.h"
#include "lab/checking/own_tasks.h"
#include "lab/checking/shader_source.h"
#include "lab/checking/source_notes.h"
#include "lab/checking/toolchain.h"

namespace clipspace {
namespace {

std::string firstError(const std::string& buildOutput) {
    for (const std::string& line : split(buildOutput, '\n')) {
        if (holdsText(line, "error")) return printable(line, 300);
    }
    return "";
}

/// Those that are not empty, with spaces between.
std::string sentencesOf(std::vector<std::string> sentences) {
    std::erase(sentences, "");
    return joined(sentences, " ");
}

/// This program answers the shader task, in a process of its own, where a driver's crash costs only that task.
Command shaderHarness(const Processes& processes) {
    return {textOf(processes.ownProgram()), "lab", "shader-harness", std::string(kShaderFile)};
}

} // namespace

double TaskResult::score() const {
    if (status == Status::Pass) return entry.points;
    return explanation.isOneSlip ? entry.partial * entry.points : 0;
}

double LabReport::score() const {
    double sum = 0;
    for (const TaskResult& result : tasks) sum += result.score();
    return sum;
}

bool LabReport::allPass() const {
    return allOf(tasks, [](const TaskResult& result) { return result.status == Status::Pass; });
}

LabRun::LabRun(const Lab& lab, const System& system, const Progress& progress, const std::set<std::string>& strays)
    : copy_(copyIfNeeded(lab, system.files)), lab_(copy_ ? copy_->lab() : lab), jobs_(system.jobs),
      source_(lab_, system.files), code_{StudentProgram(*system.processes, lab_.run, lab_, progress)},
      shader_{StudentProgram(*system.processes, shaderHarness(*system.processes), lab_, progress)} {
    for (const std::string& file : lab_.files) {
        Part& part = file == kShaderFile ? shader_ : code_;
        if (!system.files.isFile(lab_.pathOf(file))) part.obstacle = Reply::error("The file " + file + " is missing.");
    }
    if (isShaderStub(readSource(system.files, lab_.pathOf(kShaderFile)))) shader_.obstacle = Reply{Status::Todo};

    const std::string strayImport = strayImportNote(source_, strays);
    if (!strayImport.empty() && lab_.provides) code_.obstacle = Reply::error(strayImport);
    if (!code_.obstacle && lab_.runsProgram()) build(*system.processes, progress);
    // With no list of what the lab provides, the file may be the instructor's.
    if (!strayImport.empty() && !lab_.provides) buildOutput_ += "Unless it came with the lab: " + strayImport + "\n";
}

void LabRun::build(Processes& processes, const Progress& progress) {
    const FinishedRun run = buildLab(lab_, processes, progress);
    buildOutput_ = printable(run.output, 6000);
    if (const std::string note = ownMainNote(source_); !note.empty()) buildOutput_ += note + "\n";
    if (run.end.succeeded) return;

    std::vector<std::string> sentences{"It did not build."};
    for (const Lab::Entry& entry : lab_.tasks) {
        if (!source_.functionNamed(entry.task->id)) sentences.push_back(misnamingNote(source_, entry.task->id));
    }
    const std::string error = firstError(run.output);
    if (holdsText(error, "main")) sentences.push_back(ownMainNote(source_));
    sentences.push_back(error);
    code_.obstacle = Reply::error(sentencesOf(sentences));
}

Reply LabRun::ask(const Task& task, const Numbers& input) {
    Part& part = partFor(task);
    if (part.obstacle) return *part.obstacle;
    Reply reply = part.program.ask(task, input);
    if (task.id == kShaderTask && reply.answer == Numbers(4, kOutOfTurns)) {
        return {.status = Status::Timeout,
                .message =
                    fmt::format("Its loops went round {} times for one vertex. Is one endless?", kMostShaderTurns)};
    }
    return reply;
}

std::string LabRun::whyUnwritten(const Task& task) const {
    const std::string why = sentencesOf({misnamingNote(source_, task.id), unwrittenPartNote(source_, task.id)});
    return why.empty() ? std::string(kNotWritten) : why;
}

/// Leaves `attempts` empty unless there is an answer to every input, or one of the wrong shape.
TaskResult LabRun::tryInputs(const Lab::Entry& entry, std::uint64_t seed, std::vector<Attempt>& attempts) {
    const Task& task = *entry.task;
    TaskResult result{entry};
    std::vector<Attempt> answered;
    for (const Numbers& input : inputsOf(task, seed)) {
        const Reply reply = ask(task, input);
        if (reply.status == Status::Todo && answered.empty()) return {entry, Status::Todo, whyUnwritten(task)};
        if (reply.status == Status::Todo) {
            return {entry, Status::Fail, "It is not written for every input.", {}, Attempt{input}};
        }
        if (reply.broke()) {
            if (partFor(task).obstacle) return {entry, reply.status, reply.message};
            return {entry, reply.status, reply.message, {}, Attempt{input}};
        }

        const Attempt& attempt = answered.emplace_back(Attempt{input, reply.answer});
        if (!result.failing && !task.passes(attempt)) result = {entry, Status::Fail, "", {}, attempt};
        if (!task.hasShapeOf(attempt.answer)) {
            result.failing = attempt;
            break;
        }
    }
    attempts = std::move(answered);
    return result;
}

void LabRun::explainWrongAnswers(TaskResult& result, std::vector<Attempt> attempts) {
    const Task& task = result.task();
    bool isFitToAsk = true; // Each further crash or time-out would cost seconds.
    const auto askAgain = [&](const Numbers& input) -> std::optional<Answer> {
        if (!isFitToAsk) return std::nullopt;
        const Reply reply = ask(task, input);
        if (reply.broke() && !reply.fromHarness) isFitToAsk = false;
        if (reply.status != Status::Pass) return std::nullopt;
        return reply.answer;
    };
    const SourceNotes traps = trapsIn(source_, task.id);
    const SourcePiece* function = source_.functionNamed(task.id);
    result.explanation = explain(task, {.attempts = std::move(attempts),
                                        .ask = askAgain,
                                        .dividesWholeNumbers = traps.losesFractions,
                                        .mayMultiplyElementwise = !function || function->isPython()});
    partFor(task).program.takeOutput(); // What it printed for those questions is about no input that is shown.

    const Finding& last = result.explanation.findings.back();
    if (last.kind == Finding::Kind::Shape) {
        result.message = last.message;
    } else if (lab_.showsHints) {
        result.message = sentencesOf({result.explanation.cause, sentencesOf(traps.sentences), last.message});
    } else {
        result.message = "It gives a wrong answer.";
    }
}

TaskResult LabRun::checkTask(const Lab::Entry& entry, std::uint64_t seed) {
    const Task& task = *entry.task;
    std::vector<Attempt> attempts;
    TaskResult result = tryInputs(entry, seed, attempts);
    result.output = partFor(task).program.takeOutput();
    if (result.status == Status::Todo || partFor(task).obstacle) return result;

    const std::string forbidden = forbiddenUse(lab_, source_, task.id);
    if (attempts.empty()) {
        const SourcePiece* main = source_.functionNamed("main");
        const bool mainMayInterfere = task.id != kShaderTask && main && main->isPython();
        result.message = sentencesOf({result.message, forbidden, mainMayInterfere ? ownMainNote(source_) : ""});
    } else if (!forbidden.empty()) {
        return {.entry = entry, .status = Status::Fail, .message = forbidden, .output = result.output};
    } else if (result.failing) {
        explainWrongAnswers(result, std::move(attempts));
    }
    return result;
}

/// Students build some tasks out of simpler ones, whose mistakes then look like others.
void LabRun::noteBrokenParts(LabReport& report) const {
    for (TaskResult& result : report.tasks) {
        if (result.explanation.findings.empty()) continue;
        const std::vector<std::string> called = source_.tasksCalledBy(result.task().id);
        std::vector<std::string> broken;
        for (const TaskResult& part : report.tasks) {
            if (!part.explanation.findings.empty() && contains(called, part.task().id)) {
                broken.push_back(part.task().id);
            }
        }
        if (!broken.empty()) result.message += " It calls your " + listed(broken) + ", so mend that first.";
    }
}

LabReport LabRun::check(std::uint64_t seed) {
    LabReport report{seed, std::vector<TaskResult>(lab_.tasks.size()), buildOutput_};
    // The two parts run side by side, since starting OpenGL for the shader takes as long as all the rest.
    const std::array parts{&code_, &shader_};
    jobs_.forEach(parts.size(), [&](size_t part) {
        for (size_t i = 0; i < lab_.tasks.size(); ++i) {
            if (&partFor(*lab_.tasks[i].task) == parts[part]) report.tasks[i] = checkTask(lab_.tasks[i], seed);
        }
    });
    noteBrokenParts(report);
    return report;
}

std::set<std::string> strayFiles(const Lab& lab, const Files& files) {
    std::set<std::string> strays;
    for (const Path& entry : files.entriesOf(lab.folder)) strays.insert(fileNameOf(entry));
    for (const std::vector<std::string>& known : {lab.files, lab.build, lab.run, lab.provides.value_or(Command())}) {
        for (const std::string& name : known) strays.erase(split(replacedAll(name, "./", "") + "/", '/')[0]);
    }
    return strays;
}

void workOutAnswers(Lab& lab, const System& system, std::uint64_t seed, const Progress& progress) {
    std::optional<LabRun> solution;
    const std::string source = textOf(lab.pathOf(lab.files[0]));
    for (Lab::Entry& entry : lab.tasks) {
        const Task& task = *entry.task;
        if (!lacksAnswers(task)) continue;
        if (!solution) solution.emplace(lab, system, progress);

        std::vector<Attempt> answers;
        for (const Numbers& input : inputsOf(task, seed)) {
            const Reply reply = solution->ask(task, input);
            if (reply.status == Status::Todo) {
                throw InputError(fmt::format("{}: {} is the instructor's own task, so it needs their solution in this "
                                             "file, or the {} that came with the lab.",
                                             source, task.id, kAnswersFile));
            }
            if (reply.broke() || (reply.answer && !allFinite(*reply.answer))) {
                throw InputError(fmt::format("{}: The solution has no answer for {}. {}", source, callText(task, input),
                                             reply.broke() ? reply.message : "It is not finite: narrow the ranges."));
            }
            answers.push_back({input, reply.answer});
        }
        setOwnAnswers(entry, std::move(answers), source);
    }
}

} // namespace clipspace
