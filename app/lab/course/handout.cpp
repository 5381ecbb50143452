#include "lab/course/handout.h"

#include "base/embedded.h"
#include "base/words.h"
#include "exports/svg_picture.h"
#include "exports/svg_text.h"
#include "figure/markup.h"
#include "io/document_file.h"
#include "lab/substitution/substitute.h"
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

std::string sectionOf(const Task& task, const std::string& markup, const std::string& picture) {
    std::vector<std::string> arguments;
    for (const Task::Argument& argument : task.arguments) arguments.emplace_back(argument.name);
    return fmt::format("<section id=\"{0}\">\n"
                       "<div>\n<h2>{0}<span>({1})</span></h2>\n{2}\n</div>\n"
                       "<img src=\"{3}\" alt=\"What {0} does\">\n"
                       "</section>\n",
                       task.id, joined(arguments, ", "), paragraphsOf(markup), picture);
}

} // namespace

std::map<std::string, std::string> handoutFiles(const std::vector<const Task*>& tasks, const std::string& source) {
    // The handout is a lesson with a step for each task, so that its numbers and pictures come from the pipeline.
    const LoadedDocument document = builtInDocument(embeddedAsset("assets/lab/handout.json"), "handout");
    const SvgOptions look{.size = {560, 380}, .palette = paletteOf(Theme::Light), .scale = 0.9F, .captioned = false};

    std::map<std::string, std::string> files;
    std::string sections;
    for (const LessonStep& step : document.lesson->steps) {
        const Task* task = findTask(plainTextOf(step.title));
        if (!contains(tasks, task)) continue;
        const Pipeline pipeline = evaluateWithMistakes(step.scene, document.meshes, 0);
        const std::string picture = fmt::format("pictures/{}.svg", task->id);
        files[picture] = observerSvg(pipeline, step.view, look);
        sections += sectionOf(*task, fillLiveText(step.text, pipeline, focusOf(pipeline, step.view.pick)), picture);
    }

    const std::string page = replacedAll(std::string(embeddedAsset("assets/lab/handout.html")), "@SOURCE@", source);
    files["handout.html"] = replacedAll(page, "@TASKS@", sections);
    return files;
}

} // namespace clipspace
