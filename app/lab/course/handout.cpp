#include "lab/course/handout.h"

#include "base/embedded.h"
#include "base/words.h"
#include "exports/svg_picture.h"
#include "exports/svg_text.h"
#include "figure/markup.h"
#include "io/document_file.h"
#include "lab/checking/own_tasks.h"
#include "lab/course/course_words.h"
#include "lab/course/html_page.h"
#include "lab/substitution/substitute.h"
#include "math/number_text.h"
#include "scene/live_text.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

std::string htmlOf(const Span& span) {
    const std::string text = xmlText(span.text);
    if (span.script == Span::Script::Sub) return "<sub>" + text + "</sub>";
    if (span.script == Span::Script::Super) return "<sup>" + text + "</sup>";
    if (span.bold) return "<b>" + text + "</b>";
    return text;
}

std::string paragraphsOf(std::string_view markup) {
    std::string html;
    for (const Span& span : parseMarkup(markup)) html += htmlOf(span);
    return "<p>" + replacedAll(html, "\n", "</p>\n<p>") + "</p>";
}

std::string workedResultOf(const Task& task) {
    const Numbers input = inputsOf(task, 0)[task.workedInput];
    const Answer answer = task.expected(input);
    return fmt::format("<p><code>{}</code> gives</p>\n{}", xmlText(callText(task, input)),
                       htmlAnswer(task, answer, answer, ""));
}

std::string worthOf(const Lab& lab, const Task& task) {
    const auto entry = std::find_if(lab.tasks.begin(), lab.tasks.end(),
                                    [&](const Lab::Entry& each) { return each.task->id == task.id; });
    std::string worth = "Points: " + shortText(entry->points, 9);
    if (entry->partial > 0) worth += ", or " + shortText(entry->partial * entry->points, 9) + " with one slip";
    return "<p class=\"aside\">" + worth + ".</p>";
}

std::string forbiddenNamesOf(const Lab& lab) {
    if (lab.forbidden.empty()) return "";
    std::vector<std::string> names;
    for (const std::string& name : lab.forbidden) names.push_back("<code>" + xmlText(name) + "</code>");
    return fmt::format("<p>You may not use {}. A task that does scores 0, and so does every task if the use is "
                       "outside any function.</p>\n",
                       listed(names));
}

/// `words` and `picture` are HTML.
std::string sectionOf(const Lab& lab, const Task& task, const std::string& words, const std::string& picture) {
    std::vector<std::string> arguments;
    for (const Task::Argument& argument : task.arguments) arguments.push_back(argument.name);
    return fmt::format("<section id=\"{0}\">\n<div>\n<h3>{0}<span>({1})</span></h3>\n{2}\n{3}</div>\n{4}</section>\n",
                       task.id, joined(arguments, ", "), worthOf(lab, task) + words, workedResultOf(task), picture);
}

} // namespace

std::map<std::string, std::string> handoutFiles(const Lab& lab) {
    const auto filledIn = [&](std::string_view asset) {
        return withRulesFilledIn(std::string(embeddedAsset(asset)), lab.rules, Spelling::Prose);
    };
    // The handout is a lesson with a step for each task, so that its numbers and pictures come from the pipeline.
    const LoadedDocument document = builtInDocument(filledIn("assets/lab/handout.json"), "handout");
    const SvgOptions look{.size = {560, 380}, .palette = paletteOf(Theme::Light), .scale = 0.9F, .captioned = false};

    std::map<std::string, std::string> files;
    std::string body = replacedAll(filledIn("assets/lab/handout.html"), "@SOURCE@", xmlText(lab.files[0]));
    body += forbiddenNamesOf(lab);
    for (LessonStep step : document.lesson->steps) {
        const Task* task = lab.taskNamed(plainTextOf(step.title));
        if (!task) continue;
        // The segment's picture is drawn in OpenGL's NDC.
        if (task->id != kClipTask) step.scene.convention = task->rules.convention;
        const Pipeline pipeline = evaluateWithMistakes(step.scene, document.meshes, 0);
        const std::string picture = fmt::format("pictures/{}.svg", task->id);
        files[picture] = observerSvg(pipeline, step.view, look);
        body +=
            sectionOf(lab, *task, paragraphsOf(fillLiveText(step.text, pipeline, focusOf(pipeline, step.view.pick))),
                      fmt::format("<img src=\"{}\" alt=\"What {} does\">\n", picture, task->id));
    }
    for (const Task* task : ownTasksOf(lab)) {
        body += sectionOf(lab, *task, paragraphsOf(escapeMarkup(task->own->text)), "");
    }
    files["handout.html"] = htmlPage("Lab: from a vertex to a pixel", body);
    return files;
}

} // namespace clipspace
