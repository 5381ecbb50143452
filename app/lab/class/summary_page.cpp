#include "lab/class/summary_page.h"

#include "base/embedded.h"
#include "exports/slide_sheet.h"
#include "exports/svg_picture.h"
#include "exports/svg_text.h"
#include "figure/palette.h"
#include "io/document_file.h"
#include "io/lesson_file.h"
#include "lab/course/html_page.h"
#include "lab/substitution/substitute.h"
#include "math/number_text.h"
#include "math/step_kinds.h"
#include "scene/camera_edits.h"
#include "slides/sheet.h"

#include <numeric>

namespace clipspace {
namespace {

/// The same slip, or the same trouble, in one task.
struct CommonMistake {
    const TaskResult* example;
    size_t students = 0;
};

std::string histogramSvg(const Lab& lab, const std::vector<Grade>& grades) {
    constexpr size_t kBins = 10;
    std::array<int, kBins + 1> counts{}; // The last is for full marks.
    for (const Grade& grade : grades) {
        const double share = lab.maxScore() > 0 ? grade.report.score() / lab.maxScore() : 1;
        ++counts[std::min(static_cast<size_t>(kBins * share + 1e-9), kBins)];
    }
    const glm::ivec2 size(880, 240);
    const double floor = size.y - 30;
    const double pitch = 1.0 * size.x / counts.size();
    const double tallest = std::max(1, *std::max_element(counts.begin(), counts.end()));
    const Palette& palette = paletteOf(Theme::Light);
    const Measure measure = builtInMeasure();
    Sheet sheet;
    const auto label = [&](const std::string& text, const Vec2& middle) {
        constexpr double kHeight = 17;
        sheet.stamps.push_back({.kind = Stamp::Kind::Text,
                                .points = {middle - Vec2(kHeight * measure(text, false) / 2, 0)},
                                .color = palette.text,
                                .size = kHeight,
                                .text = text});
    };
    for (size_t bin = 0; bin < counts.size(); ++bin) {
        const double left = pitch * static_cast<double>(bin);
        const double top = floor - (floor - 28) * counts[bin] / tallest;
        label(bin == kBins ? "100%" : fmt::format("{}–{}%", 10 * bin, 10 * bin + 9), {left + pitch / 2, floor + 16});
        if (counts[bin] == 0) continue;
        sheet.area(outlineOf({{left + 5, top}, {left + pitch - 5, floor}}),
                   bin == kBins ? palette.good : palette.accent);
        label(std::to_string(counts[bin]), {left + pitch / 2, top - 13});
    }
    sheet.line({{0, floor}, {size.x, floor}}, palette.dim, 1);
    return sheetSvg(sheet, size, "Scores", Color(0));
}

std::string tasksTable(const Lab& lab, const std::vector<Grade>& grades) {
    std::string html = "<table>\n<tr><th>Task<th>Pass<th>Wrong<th>Did not run<th>Not written\n";
    for (size_t task = 0; task < lab.tasks.size(); ++task) {
        std::map<Status, size_t> counts;
        for (const Grade& grade : grades) ++counts[grade.report.tasks[task].status];
        html += fmt::format(
            "<tr><td><code>{}</code><td><span class=\"bar\" style=\"width: {}px\"></span>{}<td>{}<td>{}<td>{}\n",
            lab.tasks[task].task->id, 240 * counts[Status::Pass] / grades.size(), counts[Status::Pass],
            counts[Status::Fail], counts[Status::Error] + counts[Status::Timeout], counts[Status::Todo]);
    }
    return html + "</table>\n";
}

/// Commonest first. Students are counted together only where the same cause is told of them.
std::vector<CommonMistake> commonMistakes(const std::vector<Grade>& grades) {
    std::map<std::pair<std::string, std::string>, CommonMistake> byCause;
    for (const Grade& grade : grades) {
        for (const TaskResult& result : grade.report.tasks) {
            const Explanation& explanation = result.explanation;
            if (explanation.findings.empty()) continue;
            const std::string& cause =
                explanation.cause.empty() ? explanation.findings.back().message : explanation.cause;
            ++byCause.try_emplace({result.task().id, cause}, CommonMistake{&result}).first->second.students;
        }
    }
    std::vector<CommonMistake> mistakes;
    for (const auto& entry : byCause) mistakes.push_back(entry.second);
    std::stable_sort(mistakes.begin(), mistakes.end(),
                     [](const CommonMistake& a, const CommonMistake& b) { return a.students > b.students; });
    return mistakes;
}

/// The built-in lesson that treats it. Empty for an instructor's own task.
std::string lessonFor(const TaskResult& result) {
    static const std::map<std::string_view, std::string_view> kLessonOfTask{{"translate", "homogeneous"},
                                                                            {"scale", "basics"},
                                                                            {"rotate_x", "rotation"},
                                                                            {"rotate_y", "rotation"},
                                                                            {"rotate_z", "rotation"},
                                                                            {"rotate_axis", "rotation"},
                                                                            {"model", "order"},
                                                                            {"look_at", "camera"},
                                                                            {"ortho", "orthographic"},
                                                                            {"frustum", "perspective"},
                                                                            {"perspective", "perspective"},
                                                                            {"mvp", "order"},
                                                                            {"normal_matrix", "normals"},
                                                                            {"divide", "perspective"},
                                                                            {"viewport", "viewport"},
                                                                            {kClipTask, "clipping"},
                                                                            {kShaderTask, "order"}};
    const std::vector<Finding>& findings = result.explanation.findings;
    if (contains(result.mistakes(), Mistake::WrongOrder)) return "order";
    if (anyOf(findings, [](const Finding& finding) { return finding.kind == Finding::Kind::Convention; })) {
        return "conventions";
    }
    if (contains(result.mistakes(), Mistake::PositionW)) return "homogeneous";
    const auto lesson = kLessonOfTask.find(result.task().id);
    return lesson == kLessonOfTask.end() ? "" : std::string(lesson->second);
}

/// The lab's scene as it should look, and under a named mistake. Nothing where that would look the same.
std::string scenePictures(const TaskResult& result, const LoadedDocument& document) {
    const Task& task = result.task();
    const Flaws& flaws = result.explanation.named;
    if (flaws.list.empty()) return "";
    Scene scene = document.scene;
    scene.convention = task.rules.convention;
    for (const StepKind* kind : kinds::forProjections()) {
        if (kind->key == task.id) setProjectionKind(scene, evaluate(scene, document.meshes, 0), kind);
    }
    Pipeline pipeline = evaluate(scene, document.meshes, 0);
    substitute(pipeline, {.taskNamed = [&](std::string_view id) { return id == task.id ? &task : nullptr; },
                          .answer = [&](const Task&, const Numbers& input) { return task.compute(input, flaws); }});
    if (!pipeline.reference) return "";

    const auto figureOf = [&](const Pipeline& shown, std::string caption) {
        const SvgOptions look{.size = {220, 165}, .palette = paletteOf(Theme::Light), .captioned = false};
        const std::string svg = cameraSvg(shown, document.view, look);
        if (!holdsText(svg, "<polygon")) caption += ": nothing";
        return "<figure>" + htmlPicture(svg, "The scene " + caption) + "<figcaption>" + caption +
               "</figcaption></figure>\n";
    };
    return figureOf(*pipeline.reference, "as it should be") + figureOf(pipeline, "with this mistake");
}

std::string mistakeHtml(const CommonMistake& mistake, size_t classSize, const LoadedDocument& scene) {
    const TaskResult& result = *mistake.example;
    const Explanation& explanation = result.explanation;
    std::string html =
        fmt::format("<section>\n<div>\n<h3>{} <span>{}</span></h3>\n<p><b>{} of {}.</b> {}</p>\n", result.task().id,
                    explanation.label, mistake.students, classSize, xmlText(explanation.cause));
    const bool hasPromise = explanation.findings.back().kind == Finding::Kind::Promise;
    if (hasPromise) html += "<p class=\"aside\">" + xmlText(explanation.findings.back().message) + "</p>\n";
    if (const std::string lesson = lessonFor(result); !lesson.empty()) {
        html += fmt::format("<p>The lesson: <b>{}</b>, <code>clipspace lesson:{}</code></p>\n",
                            xmlText(builtInLesson(lesson).title), lesson);
    }
    html += scenePictures(result, scene) + "</div>\n";
    if (hasPromise) html += htmlDiagram(brokenPromise(result.task(), *result.failing));
    return html + "</section>\n";
}

std::string scoresSentence(const Lab& lab, const std::vector<Grade>& grades) {
    std::vector<double> scores;
    for (const Grade& grade : grades) scores.push_back(grade.report.score());
    std::sort(scores.begin(), scores.end());
    const double median = (scores[(scores.size() - 1) / 2] + scores[scores.size() / 2]) / 2;
    const double mean = std::accumulate(scores.begin(), scores.end(), 0.0) / static_cast<double>(scores.size());
    return fmt::format("{} submission{}, out of {} points. The median is {}, and the mean {}.", scores.size(),
                       scores.size() == 1 ? "" : "s", shortText(lab.maxScore(), 9), shortText(median), shortText(mean));
}

} // namespace

std::string summaryPage(const Lab& lab, const std::vector<Grade>& grades) {
    constexpr size_t kMostMistakes = 12;
    const std::string title = "How the class did";
    std::string body = "<h1>" + title + "</h1>\n";
    if (grades.empty()) return htmlPage(title, body + "<p>There are no submissions.</p>\n");
    body += "<p>" + scoresSentence(lab, grades) + "</p>\n";
    body += htmlPicture(histogramSvg(lab, grades), "A chart of how many submissions got each share of the points");
    body += "<h2>Tasks</h2>\n" + tasksTable(lab, grades);

    const std::vector<CommonMistake> mistakes = commonMistakes(grades);
    const LoadedDocument scene = builtInDocument(embeddedAsset("assets/lab/scene.json"), "lab");
    if (!mistakes.empty()) body += "<h2>The commonest mistakes</h2>\n";
    for (size_t i = 0; i < std::min(mistakes.size(), kMostMistakes); ++i) {
        body += mistakeHtml(mistakes[i], grades.size(), scene);
    }
    return htmlPage(title, body);
}

} // namespace clipspace
