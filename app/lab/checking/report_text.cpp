#include "lab/checking/report_text.h"

#include "base/json.h"
#include "base/words.h"
#include "math/number_text.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace clipspace {

namespace {

constexpr std::string_view kRed = "31", kGreen = "32", kYellow = "33", kDim = "2", kBold = "1";

std::string painted(const std::string& text, std::string_view code, bool inColor) {
    return inColor ? fmt::format("\x1b[{}m{}\x1b[0m", code, text) : text;
}

std::string indented(const std::string& text, std::string_view indent, size_t mostLines) {
    std::string result;
    const auto lines = split(text.substr(0, text.find_last_not_of('\n') + 1), '\n');
    for (size_t i = 0; i < std::min(lines.size(), mostLines); ++i) result += std::string(indent) + lines[i] + "\n";
    return lines.size() > mostLines ? result + std::string(indent) + "…\n" : result;
}

std::string wrapped(const std::string& text) {
    std::string lines;
    size_t column = 0;
    for (const std::string& word : split(text, ' ')) {
        const bool breaks = column > 0 && column + word.size() >= 76;
        lines += (breaks ? "\n" : column > 0 ? " " : "") + word;
        column = (breaks ? 0 : column + 1) + word.size();
    }
    return lines + "\n";
}

/// A wrong cell has a star, so that colour is not the only cue.
std::string answersText(const Task& task, const Attempt& attempt, bool withExpected, bool inColor) {
    const Answer expected = task.expected(attempt.input);
    const auto rowText = [&](const Answer& answer, size_t row) {
        if (!answer) return fmt::format("{:<{}}", row == 0 ? "    none" : "", 9 * task.columns);
        std::string text;
        for (size_t i = row * task.columns; i < (row + 1) * task.columns; ++i) {
            const double cell = (*answer)[i];
            const std::string number =
                std::isfinite(cell) ? shortText(std::abs(cell) < 5e-6 ? 0 : cell, 5) : fmt::format("{}", cell);
            const bool wrong = expected && !cellPasses(cell, (*expected)[i]);
            text += painted(fmt::format("{:>8}{}", number, wrong ? "*" : " "), kRed, inColor && wrong);
        }
        return text;
    };
    std::string text =
        painted(fmt::format("{:<{}}{}", "yours", 9 * task.columns + 3, withExpected ? "right" : ""), kDim, inColor) +
        "\n";
    for (size_t row = 0; row < task.rows; ++row)
        text += rowText(attempt.answer, row) + (withExpected ? " | " + rowText(expected, row) : "") + "\n";
    return text;
}

std::vector<std::string> shownMistakes(const Lab& lab, const TaskResult& result) {
    std::vector<std::string> ids;
    for (const Mistake mistake : lab.showsHints ? result.mistakes : std::vector<Mistake>())
        ids.emplace_back(idOf(mistake));
    return ids;
}

} // namespace

std::string mistakeNames(const Lab& lab, const TaskResult& result) {
    return joined(shownMistakes(lab, result), " + ");
}

std::string detailText(const Lab& lab, const TaskResult& result, bool inColor) {
    const Task& task = *result.entry.task;
    std::string text = result.message.empty() ? "" : wrapped(result.message);
    if (result.failing) {
        text += wrapped(callText(task, result.failing->input));
        const Answer& answer = result.failing->answer;
        if (result.status == Status::Fail && (!answer || answer->size() == task.answerSize()))
            text += answersText(task, *result.failing, lab.showsExpected, inColor);
    }
    if (!trimmed(result.output).empty())
        text += painted("It printed:", kDim, inColor) + "\n" + indented(result.output, "  ", 12);
    return text;
}

std::string reportText(const Lab& lab, const LabReport& report, bool inColor) {
    std::string text = report.buildOutput.empty() ? "" : indented(report.buildOutput, "", 30) + "\n";
    const TaskResult* before = nullptr;
    int passed = 0;
    for (const TaskResult& result : report.tasks) {
        const bool passes = result.status == Status::Pass, waits = result.status == Status::Todo;
        const std::string line = fmt::format("{} {:<14} {}",
                                             passes  ? "✓"
                                             : waits ? "·"
                                                     : "✗",
                                             result.entry.task->id, keyOf(result.status));
        const std::string names = mistakeNames(lab, result);
        // A file that does not load fails every task in the same words.
        const bool repeats = before && result.status == Status::Error && before->message == result.message;
        text += painted(line,
                        passes  ? kGreen
                        : waits ? kYellow
                                : kRed,
                        inColor) +
                (repeats         ? ", as above"
                 : names.empty() ? ""
                                 : ": " + painted(names, kBold, inColor)) +
                "\n";
        if (!repeats && !waits && !detailText(lab, result, false).empty())
            text += indented(detailText(lab, result, inColor), "    ", 40) + "\n";
        passed += passes;
        before = &result;
    }
    return text + fmt::format("\n{} of {} tasks pass: {} of {} points.\n", passed, report.tasks.size(),
                              shortText(report.score(), 9), shortText(lab.maxScore(), 9));
}

std::string reportJson(const Lab& lab, const LabReport& report) {
    Json tasks = Json::array();
    for (const TaskResult& result : report.tasks) {
        Json task{
            {"task", result.entry.task->id}, {"status", keyOf(result.status)}, {"mistakes", shownMistakes(lab, result)},
            {"message", result.message},     {"score", result.score()},        {"max_score", result.entry.points},
            {"output", result.output}};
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
