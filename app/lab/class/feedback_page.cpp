#include "lab/class/feedback_page.h"

#include "base/text_decoding.h"
#include "exports/svg_text.h"
#include "lab/checking/report_text.h"
#include "lab/course/html_page.h"
#include "math/number_text.h"

namespace clipspace {
namespace {

std::string failingCallHtml(const Lab& lab, const TaskResult& result) {
    const Task& task = result.task();
    const Attempt& attempt = *result.failing;
    const std::string call = callText(task, attempt.input);
    std::string html = holdsText(result.message, call) ? "" : "<p><code>" + xmlText(call) + "</code></p>\n";
    if (result.explanation.findings.empty() || !task.hasShapeOf(attempt.answer)) return html;
    const Answer right = task.rightAnswerFor(attempt);
    html += htmlAnswer(task, attempt.answer, right, "yours");
    if (lab.showsExpected) html += htmlAnswer(task, right, right, "right");
    return html;
}

std::string taskHtml(const Lab& lab, const TaskResult& result) {
    const std::string names = mistakeNames(lab, result);
    std::string html = fmt::format("<section>\n<div>\n<h3>{} <span>{}</span></h3>\n<p>{}</p>\n", result.task().id,
                                   names.empty() ? std::string(keyOf(result.status)) : names, xmlText(result.message));
    if (result.failing) html += failingCallHtml(lab, result);
    if (!trimmed(result.output).empty()) {
        html += "<p class=\"aside\">It printed:</p>\n<pre>" + xmlText(result.output) + "</pre>\n";
    }
    html += "</div>\n";
    if (const auto promise = shownPromise(lab, result)) html += htmlDiagram(*promise);
    return html + "</section>\n";
}

std::string feedbackPage(const Lab& lab, const Grade& grade) {
    const LabReport& report = grade.report;
    std::string body = fmt::format("<h1>{}</h1>\n<p><b>{} of {} points.</b>{}</p>\n<table>\n",
                                   xmlText(grade.student.name), shortText(report.score(), 9),
                                   shortText(lab.maxScore(), 9), grade.student.isLate ? " It was handed in late." : "");
    for (const TaskResult& result : report.tasks) {
        body +=
            fmt::format("<tr><td class=\"{}\">{} {}<td><code>{}</code><td>{} of {}\n",
                        result.status == Status::Pass ? "right" : "wrong", markOf(result.status), keyOf(result.status),
                        result.task().id, shortText(result.score(), 9), shortText(result.entry.points, 9));
    }
    body += "</table>\n";
    for (const std::string& remark : grade.remarks) body += "<p>" + xmlText(remark) + "</p>\n";

    std::string faults;
    if (!report.buildOutput.empty()) faults += "<pre>" + xmlText(report.buildOutput) + "</pre>\n";
    std::string lastMessage; // A file that does not load fails every task in the same words.
    for (const TaskResult& result : report.tasks) {
        const bool isRepeat = result.status == Status::Error && result.message == lastMessage;
        if (result.status != Status::Pass && result.message != kNotWritten && !isRepeat) {
            faults += taskHtml(lab, result);
        }
        lastMessage = result.message;
    }
    if (!faults.empty()) body += "<h2>What to mend</h2>\n" + faults;
    return htmlPage("Feedback for " + grade.student.name, body);
}

std::string safeFileStem(const Student& student) {
    constexpr size_t kMostCharacters = 50;
    std::string stem = utf8Of(charactersOf(student.name).substr(0, kMostCharacters));
    if (!student.id.empty() && student.id != student.name) stem += "_" + student.id.substr(0, kMostCharacters);
    std::replace_if(
        stem.begin(), stem.end(), [](char c) { return isControl(c) || isOneOf(c, "/\\:*?\"<>|"); }, '_');
    const bool isDeviceOnWindows = contains(std::array{"con", "prn", "aux", "nul"}, lowerCase(stem));
    return stem.empty() || isOneOf(stem[0], ".- ") || isDeviceOnWindows ? "_" + stem : stem;
}

} // namespace

std::map<std::string, std::string> feedbackPages(const Lab& lab, const std::vector<Grade>& grades) {
    std::map<std::string, std::string> pages;
    std::set<std::string> taken; // In lower case, as some disks compare them.
    for (const Grade& grade : grades) {
        std::string stem = safeFileStem(grade.student);
        for (int copy = 2; !taken.insert(lowerCase(stem)).second; ++copy) {
            stem = fmt::format("{}-{}", safeFileStem(grade.student), copy);
        }
        pages[stem + ".html"] = feedbackPage(lab, grade);
    }
    return pages;
}

} // namespace clipspace
