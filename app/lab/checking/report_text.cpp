#include "lab/checking/report_text.h"

#include "base/json.h"
#include "base/words.h"
#include "math/number_text.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace clipspace {
namespace {

constexpr size_t kLineWidth = 76;
constexpr size_t kCellWidth = 9;

/// A terminal's own numbers for them.
enum class Ink { Bold = 1, Dim = 2, Red = 31, Green = 32, Yellow = 33 };

std::string painted(const std::string& text, Ink ink, Coloring coloring) {
    if (coloring == Coloring::Plain) return text;
    return fmt::format("\x1b[{}m{}\x1b[0m", static_cast<int>(ink), text);
}

Ink inkOf(Status status) {
    switch (status) {
    case Status::Pass: return Ink::Green;
    case Status::Todo: return Ink::Yellow;
    default: return Ink::Red;
    }
}

/// The first lines of the text, and "…" if there are more.
std::string indented(std::string text, const std::string& indent, size_t mostLines) {
    while (text.ends_with('\n')) text.pop_back();
    std::vector<std::string> lines = split(text, '\n');
    if (lines.size() > mostLines) {
        lines.resize(mostLines);
        lines.emplace_back("…");
    }
    std::string result;
    for (const std::string& line : lines) result += indent + line + "\n";
    return result;
}

std::string wrapped(const std::string& text) {
    std::string lines;
    std::string line;
    for (const std::string& word : split(text, ' ')) {
        if (line.empty()) {
            line = word;
        } else if (line.size() + 1 + word.size() < kLineWidth) {
            line += " " + word;
        } else {
            lines += line + "\n";
            line = word;
        }
    }
    return lines + line + "\n";
}

/// One row of an answer. A wrong cell is red, and has a star.
std::string answerRow(const Task& task, const Answer& answer, const Answer& expected, size_t row, Coloring coloring) {
    if (!answer) return fmt::format("{:<{}}", row == 0 ? "    none" : "", kCellWidth * task.columns);

    std::string text;
    for (size_t column = 0; column < task.columns; ++column) {
        const size_t cell = row * task.columns + column;
        const std::string number = fmt::format(" {:>{}}", cellText((*answer)[cell]), kCellWidth - 2);
        const bool isWrong = expected && !task.rules.accepts((*answer)[cell], (*expected)[cell]);
        text += isWrong ? painted(number + "*", Ink::Red, coloring) : number + " ";
    }
    return text;
}

/// The student's answer and, if the lab shows it, the right one beside it.
std::string answersText(const Lab& lab, const Task& task, const Attempt& attempt, Coloring coloring) {
    const std::string_view divider = " | ";
    std::string heading = fmt::format("{:<{}}", "yours", kCellWidth * task.columns + divider.size());
    if (lab.showsExpected) heading += "right";

    const Answer expected = task.rightAnswerFor(attempt);
    std::string text = painted(heading, Ink::Dim, coloring) + "\n";
    for (size_t row = 0; row < task.rows; ++row) {
        text += answerRow(task, attempt.answer, expected, row, coloring);
        if (lab.showsExpected) text += std::string(divider) + answerRow(task, expected, expected, row, coloring);
        text += "\n";
    }
    return text;
}

std::vector<std::string> shownMistakes(const Lab& lab, const TaskResult& result) {
    if (!lab.showsHints) return {};
    std::vector<std::string> ids;
    for (const Mistake mistake : result.mistakes()) ids.emplace_back(idOf(mistake));
    return ids;
}

Json findingsJson(const Lab& lab, const TaskResult& result) {
    Json list = Json::array();
    if (!lab.showsHints) return list;
    const size_t columns = result.task().columns;
    for (const Finding& finding : result.explanation.findings) {
        Json item{{"id", idOf(finding.kind)}, {"message", finding.message}};
        for (const size_t cell : finding.cells) item["cells"].push_back({cell / columns + 1, cell % columns + 1});
        list.push_back(item);
    }
    return list;
}

/// "✗ perspective    fail"
std::string verdictText(const TaskResult& result, Coloring coloring) {
    const std::string text = fmt::format("{} {:<14} {}", markOf(result.status), result.task().id, keyOf(result.status));
    return painted(text, inkOf(result.status), coloring);
}

/// All that is said of one task.
std::string taskText(const Lab& lab, const TaskResult& result, Coloring coloring) {
    std::string text = verdictText(result, coloring);
    const std::string names = mistakeNames(lab, result);
    if (!names.empty()) text += ": " + painted(names, Ink::Bold, coloring);
    text += "\n";

    const std::string detail = detailText(lab, result, coloring);
    if (result.message == kNotWritten || detail.empty()) return text;
    return text + indented(detail, "    ", 48) + "\n";
}

} // namespace

std::string cellText(double cell) {
    constexpr double kRoundingNoise = 5e-6; // Anything smaller is what single precision leaves of a zero.
    if (!std::isfinite(cell)) return fmt::format("{}", cell);
    if (std::abs(cell) < kRoundingNoise) return "0";
    return shortText(cell, std::abs(cell) < 1 ? 4 : 5);
}

std::string_view markOf(Status status) {
    switch (status) {
    case Status::Pass: return "✓";
    case Status::Todo: return "·";
    default: return "✗";
    }
}

std::string mistakeNames(const Lab& lab, const TaskResult& result) {
    return lab.showsHints ? result.explanation.label : "";
}

std::optional<Promise> shownPromise(const Lab& lab, const TaskResult& result) {
    const std::vector<Finding>& findings = result.explanation.findings;
    if (!lab.showsHints || findings.empty() || findings.back().kind != Finding::Kind::Promise) return std::nullopt;
    return brokenPromise(result.task(), *result.failing);
}

std::string detailText(const Lab& lab, const TaskResult& result, Coloring coloring) {
    const Task& task = result.task();
    std::string text;
    if (!result.message.empty()) text += wrapped(result.message);
    if (result.failing) {
        const std::string call = callText(task, result.failing->input);
        if (!holdsText(result.message, call)) text += wrapped(call);
        const Answer& answer = result.failing->answer;
        const bool hasRightShape = task.hasShapeOf(answer);
        if (result.status == Status::Fail && hasRightShape) text += answersText(lab, task, *result.failing, coloring);
    }
    if (!trimmed(result.output).empty()) {
        text += painted("It printed:", Ink::Dim, coloring) + "\n" + indented(result.output, "  ", 12);
    }
    return text;
}

std::string reportText(const Lab& lab, const LabReport& report, Coloring coloring) {
    std::string text;
    if (!report.buildOutput.empty()) text += indented(report.buildOutput, "", 30) + "\n";

    const TaskResult* previous = nullptr;
    int passed = 0;
    for (const TaskResult& result : report.tasks) {
        // A file that does not load fails every task in the same words.
        const bool repeatsError = previous && result.status == Status::Error && result.message == previous->message;
        text += repeatsError ? verdictText(result, coloring) + ", as above\n" : taskText(lab, result, coloring);
        if (result.status == Status::Pass) ++passed;
        previous = &result;
    }
    return text + fmt::format("\n{} of {} tasks pass: {} of {} points.\n", passed, report.tasks.size(),
                              shortText(report.score(), 9), shortText(lab.maxScore(), 9));
}

std::string reportJson(const Lab& lab, const LabReport& report) {
    Json tasks = Json::array();
    for (const TaskResult& result : report.tasks) {
        Json task;
        task["task"] = result.task().id;
        task["status"] = keyOf(result.status);
        task["mistakes"] = shownMistakes(lab, result);
        task["findings"] = findingsJson(lab, result);
        task["message"] = result.message;
        task["score"] = result.score();
        task["max_score"] = result.entry.points;
        task["output"] = result.output;
        if (result.failing) task["input"] = result.failing->input;
        tasks.push_back(task);
    }
    return formatJson({{"score", report.score()},
                       {"max_score", lab.maxScore()},
                       {"seed", report.seed},
                       {"tasks", tasks},
                       {"build_output", report.buildOutput}});
}

} // namespace clipspace
