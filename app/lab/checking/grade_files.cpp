#include "lab/checking/grade_files.h"

#include "base/json.h"
#include "base/text_decoding.h"
#include "base/words.h"
#include "lab/checking/report_text.h"
#include "math/number_text.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace clipspace {

namespace {

/// A quoted cell, which a spreadsheet cannot take for a formula.
std::string csvText(std::string text) {
    const size_t first = text.find_first_not_of(' ');
    if (first != std::string::npos && isOneOf(text[first], "=+-@\t\r\n")) text.insert(0, "'");
    return "\"" + replacedAll(text, "\"", "\"\"") + "\"";
}

std::string mistakesCell(const LabReport& report) {
    std::vector<std::string> mistakes;
    for (const TaskResult& result : report.tasks) {
        for (const Mistake mistake : result.mistakes()) {
            mistakes.push_back(fmt::format("{}: {}", result.task().id, idOf(mistake)));
        }
    }
    return csvText(joined(mistakes, "; "));
}

/// Why points were lost where no mistake has a name. What is said of several tasks in a row stands once.
std::string notesCell(const LabReport& report) {
    const auto failsAsFirst = [&](const TaskResult& result) {
        return result.status == Status::Error && result.message == report.tasks[0].message;
    };
    if (report.tasks.size() > 1 && allOf(report.tasks, failsAsFirst)) return csvText(report.tasks[0].message);

    std::vector<std::string> notes;
    std::string lastMessage;
    for (const TaskResult& result : report.tasks) {
        if (result.status == Status::Pass || !result.mistakes().empty() || result.message == lastMessage) continue;
        notes.push_back(fmt::format("{}: {}", result.task().id, result.message));
        lastMessage = result.message;
    }
    return csvText(joined(notes, " "));
}

std::string csvRow(const Lab& lab, const Grade& grade) {
    std::vector<std::string> cells{csvText(grade.student.name), shortText(grade.report.score(), 9),
                                   shortText(lab.maxScore(), 9)};
    for (const TaskResult& result : grade.report.tasks) cells.push_back(shortText(result.score(), 9));
    cells.push_back(mistakesCell(grade.report));
    cells.push_back(notesCell(grade.report));
    cells.push_back(csvText(grade.student.id));
    cells.emplace_back(grade.student.isLate ? "yes" : "");
    return joined(cells, ",") + "\r\n";
}

Json gradescopeResults(const Lab& lab, const LabReport& report) {
    Json tests = Json::array();
    for (const TaskResult& result : report.tasks) {
        std::string output = mistakeNames(lab, result);
        if (!output.empty()) output += "\n";
        output += detailText(lab, result, Coloring::Plain);
        tests.push_back({{"name", result.entry.task->id},
                         {"score", result.score()},
                         {"max_score", result.entry.points},
                         {"status", result.status == Status::Pass ? "passed" : "failed"},
                         {"output", output},
                         {"output_format", "text"},
                         {"visibility", "visible"}});
    }
    return {{"score", report.score()},
            {"output", report.buildOutput +
                           fmt::format("{} of {} points.", shortText(report.score(), 9), shortText(lab.maxScore(), 9))},
            {"output_format", "text"},
            {"tests", tests}};
}

} // namespace

std::string gradesCsv(const Lab& lab, const std::vector<Grade>& grades) {
    std::string csv = "submission,score,max_score,";
    for (const Lab::Entry& entry : lab.tasks) csv += entry.task->id + ",";
    csv += "mistakes,notes,id,late\r\n";
    for (const Grade& grade : grades) csv += csvRow(lab, grade);
    const std::string byteOrderMark = "\xEF\xBB\xBF"; // Without it, Excel garbles accented names.
    return isAscii(csv) ? csv : byteOrderMark + csv;
}

std::string gradescopeJson(const Lab& lab, const std::vector<Grade>& grades) {
    if (grades.size() == 1) return formatJson(gradescopeResults(lab, grades[0].report));
    Json list = Json::array();
    for (const Grade& grade : grades) {
        list.push_back({{"submission", grade.student.name}});
        list.back().update(gradescopeResults(lab, grade.report));
    }
    return formatJson(list);
}

} // namespace clipspace
