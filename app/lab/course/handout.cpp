#include "lab/course/handout.h"

#include "base/embedded.h"
#include "base/words.h"
#include "exports/svg_picture.h"
#include "exports/svg_text.h"
#include "figure/markup.h"
#include "io/document_file.h"
#include "scene/live_text.h"

#include <fmt/core.h>

#include <algorithm>

namespace clipspace {

namespace {

std::string htmlOf(std::string_view markup) {
    std::string html;
    for (const Span& span : parseMarkup(markup)) {
        const std::string_view tag = span.script == Span::Script::Sub     ? "sub"
                                     : span.script == Span::Script::Super ? "sup"
                                     : span.bold                          ? "b"
                                                                          : "";
        html += tag.empty() ? xmlText(span.text) : fmt::format("<{0}>{1}</{0}>", tag, xmlText(span.text));
    }
    return html;
}

} // namespace

std::map<std::string, std::string> handoutFiles(const std::vector<const Task*>& tasks, const std::string& source) {
    // The handout is a lesson with a step for each task, so that its numbers and pictures come from the pipeline.
    Progress progress;
    const LoadedDocument document = parseDocument(std::string(embeddedAsset("assets/lab/handout.json")), "handout", {},
                                                  MissingModels::Refuse, progress);
    std::map<std::string, std::string> files;
    std::string sections;
    for (const LessonStep& step : document.lesson->steps) {
        const Task* task = findTask(plainTextOf(step.title));
        if (std::find(tasks.begin(), tasks.end(), task) == tasks.end()) continue;
        const Pipeline pipeline = evaluate(step.scene, document.meshes, 0);
        const std::string picture = fmt::format("pictures/{}.svg", task->id);
        files[picture] = observerSvg(pipeline, step.view, {{560, 380}, paletteOf(Theme::Light), false, 0.9F, false});
        std::vector<std::string> arguments;
        for (const Task::Argument& argument : task->arguments) arguments.emplace_back(argument.name);
        sections +=
            fmt::format("<section id=\"{0}\">\n<div>\n<h2>{0}<span>({1})</span></h2>\n<p>{2}</p>\n</div>\n"
                        "<img src=\"{3}\" alt=\"What {0} does\">\n</section>\n",
                        task->id, joined(arguments, ", "),
                        replacedAll(htmlOf(fillLiveText(step.text, pipeline, focusOf(pipeline, step.view.pick))), "\n",
                                    "</p>\n<p>"),
                        picture);
    }
    files["handout.html"] = replacedAll(
        replacedAll(std::string(embeddedAsset("assets/lab/handout.html")), "@SOURCE@", source), "@TASKS@", sections);
    return files;
}

} // namespace clipspace
