#include "lab/checking/grade_files.h"

#include "base/json.h"
#include "base/words.h"
#include "lab/checking/report_text.h"
#include "math/number_text.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>

namespace clipspace {

namespace {

std::string csvText(std::string text) {
    const size_t first = text.find_first_not_of(' ');
    if (first != std::string::npos && std::string_view("=+-@\t\r\n").find(text[first]) != std::string_view::npos)
        text.insert(0, "'");
    return "\"" + replacedAll(text, "\"", "\"\"") + "\"";
}

std::string csvRow(const Lab& lab, const Grade& grade) {
    std::vector<std::string> cells{csvText(grade.name), shortText(grade.report.score(), 9),
                                   shortText(lab.maxScore(), 9)};
    std::vector<std::string> mistakes, notes;
    std::string lastMessage;
    for (const TaskResult& result : grade.report.tasks) {
        cells.push_back(shortText(result.score(), 9));
        for (const Mistake mistake : result.mistakes)
            mistakes.push_back(fmt::format("{}: {}", result.entry.task->id, idOf(mistake)));
        if (result.status == Status::Pass || !result.mistakes.empty() || result.message == lastMessage) continue;
        notes.push_back(fmt::format("{}: {}", result.entry.task->id, lastMessage = result.message));
    }
    cells.push_back(csvText(joined(mistakes, "; ")));
    cells.push_back(csvText(joined(notes, " ")));
    return joined(cells, ",") + "\r\n";
}

Json gradescopeResults(const Lab& lab, const LabReport& report) {
    Json tests = Json::array();
    for (const TaskResult& result : report.tasks) {
        const std::string names = mistakeNames(lab, result);
        tests.push_back({{"name", result.entry.task->id},
                         {"score", result.score()},
                         {"max_score", result.entry.points},
                         {"status", result.status == Status::Pass ? "passed" : "failed"},
                         {"output", (names.empty() ? "" : names + "\n") + detailText(lab, result, false)},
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
    for (const Lab::Entry& entry : lab.tasks) csv += std::string(entry.task->id) + ",";
    csv += "mistakes,notes\r\n";
    for (const Grade& grade : grades) csv += csvRow(lab, grade);
    const bool isAscii =
        std::all_of(csv.begin(), csv.end(), [](char c) { return static_cast<unsigned char>(c) < 128; });
    return isAscii ? csv : "\xEF\xBB\xBF" + csv; // Without the mark, Excel garbles accented names.
}

std::string gradescopeJson(const Lab& lab, const std::vector<Grade>& grades) {
    if (grades.size() == 1) return formatJson(gradescopeResults(lab, grades[0].report));
    Json list = Json::array();
    for (const Grade& grade : grades) {
        list.push_back({{"submission", grade.name}});
        list.back().update(gradescopeResults(lab, grade.report));
    }
    return formatJson(list);
}

} // namespace clipspace
