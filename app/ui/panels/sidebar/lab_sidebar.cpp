#include "ui/panels/sidebar/lab_sidebar.h"

#include "base/words.h"
#include "figure/markup.h"
#include "lab/checking/report_text.h"
#include "lab/pictures/promise_sheet.h"
#include "math/number_text.h"
#include "ui/drawing/sheet_painter.h"
#include "ui/widgets/scroll_area.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

/// What is wrong with a task, in the few words that its row has room for.
std::string verdictIn(const Canvas& canvas, float width, const Lab& lab, const TaskResult& result) {
    if (result.status == Status::Todo) return "todo: reference used";
    const std::string names = mistakeNames(lab, result);
    if (names.empty()) return std::string(keyOf(result.status));
    if (canvas.widthOf(names, Font::Small) <= width) return names;
    return holdsText(names, " + ") ? "two mistakes" : split(names, ' ')[0];
}

void drawTaskRow(Gui& gui, Edits& edits, const LabSession& session, Rect row, const Task& task) {
    const TaskResult* result = session.resultOf(task.id);
    const std::string tip =
        result && !result->message.empty() ? escapeMarkup(result->message) : "Show this task's answer";
    const Hit hit = gui.control("lab/" + std::string(task.id), row, tip);
    if (hit.clicked) {
        edits.selectTask(task.id);
        edits.set(&ViewState::tab, Tab::Lab);
    }
    if (hit.hovered || session.selected == task.id) gui.fill(row, gui.palette.field, 5);

    const Status status = result ? result->status : Status::Todo;
    const Color& color = colorOfStatus(gui.palette, status);
    gui.text(row.cutLeft(gui.px(24)), status == Status::Todo ? "○" : markOf(status), color, Font::Small, Align::Center);
    row.cutLeft(gui.text(row, task.id, gui.palette.text, Font::MonoSmall) + gui.px(8));
    if (!result || status == Status::Pass) return;
    row = row.shrunk(gui.px(6), 0);
    gui.text(row, verdictIn(gui, row.width(), session.lab(), *result), color, Font::Small, Align::Right);
}

void drawScore(const Canvas& canvas, const Rect& rect, const LabSession& session) {
    std::string text = "it cannot run";
    Color color = canvas.palette.text;
    if (session.isRebuilding()) {
        text = "checking…";
        color = canvas.palette.warning;
    } else if (const auto& report = session.report()) {
        text = fmt::format("{} of {} points", shortText(report->score(), 9), shortText(session.lab().maxScore(), 9));
        if (report->allPass()) color = canvas.palette.good;
    }
    canvas.text(rect, text, color, Font::Bold, Align::Right);
}

/// What the chosen task printed as it failed is worth more than what was printed for the scene.
std::string programsOutput(const LabSession& session) {
    std::string output = session.error().empty() ? "" : session.error() + "\n";
    if (session.report()) output += session.report()->buildOutput;

    const TaskResult* result = session.resultOf(session.selected);
    const std::string forScene = session.frame() ? session.frame()->output : "";
    const bool prefersTasks = result && !result->output.empty() && (result->status != Status::Pass || forScene.empty());
    output += prefersTasks ? result->output : forScene;
    return std::string(trimmed(output));
}

/// Cuts its place from the bottom of the rectangle, and leaves at least a few tasks in view.
void drawBrokenPromise(Gui& gui, Rect& rect, const Lab& lab, const TaskResult& result) {
    const std::optional<Promise> promise = shownPromise(lab, result);
    if (!promise) return;
    const std::string words = escapeMarkup(result.explanation.findings.back().message);
    const float wordsHeight = gui.sizeOfParagraph(words, rect.width() - gui.px(28), Font::Small).y;
    const float pictureHeight = std::clamp(rect.height() - wordsHeight - gui.px(260), gui.px(130), gui.px(220));

    Rect place = rect.cutBottom(std::min(wordsHeight + pictureHeight + gui.px(14), rect.height() - gui.px(66)));
    gui.places["lab/promise"] = place;
    gui.fill(place.cutTop(gui.px(1)), gui.palette.border);
    const Rect picture = place.cutTop(pictureHeight);
    gui.fill(picture, gui.palette.observer);
    Stationery stationery = stationeryOf(gui);
    stationery.textHeight = gui.lineHeight(Font::Small);
    paintSheet(gui, promiseSheet(promise->diagram, pageBoxOf(picture.shrunk(gui.px(6), gui.px(4))), stationery));

    ScrollArea area("promise", place.shrunk(0, gui.px(5)));
    area.content.cutTop(gui.paragraph(area.content.shrunk(gui.px(14), 0), words, gui.palette.text, Font::Small));
}

void drawOutput(Gui& gui, Edits& edits, Rect rect, const std::string& output) {
    gui.fill(rect.cutTop(gui.px(1)), gui.palette.border);
    Rect heading = rect.cutTop(gui.px(28)).shrunk(gui.px(14), gui.px(3));
    if (buttonAtRight(gui, "lab/copy", heading, "Copy", "Copy the output", Look::Link)) {
        edits.copy(output, "the output");
    }
    gui.text(heading, "Your program's output", gui.palette.text, Font::Bold);

    gui.places["lab/output"] = rect;
    ScrollArea area("output", rect);
    for (const std::string& line : split(output, '\n')) {
        if (line.find_first_not_of(" ~^|") == std::string::npos) continue; // Wrapped, a caret would point at nothing.
        const Color& color = holdsText(lowerCase(line), "error") ? gui.palette.error : gui.palette.dim;
        area.content.cutTop(
            gui.paragraph(area.content.shrunk(gui.px(14), 0), escapeMarkup(trimmed(line)), color, Font::MonoSmall));
    }
}

} // namespace

const Color& colorOfStatus(const Palette& palette, Status status) {
    if (status == Status::Pass) return palette.good;
    return status == Status::Todo ? palette.dim : palette.error;
}

void drawLabSidebar(const Editor& editor, const Actions& actions, const LabSession& session, Sidebar& sceneSidebar,
                    Rect rect) {
    Gui& gui = editor.gui;
    Rect heading = rect.cutTop(gui.px(38)).shrunk(gui.px(12), gui.px(6));
    const Choices sides{
        {"Tasks", "Each task's result. Save your file, and they are checked again"},
        {"Scene", "Change the numbers that your functions are given"},
    };
    if (segmented(gui, "lab/side", heading, sides, sceneSidebar.isAskedFor ? 1 : 0)) {
        sceneSidebar.isAskedFor = !sceneSidebar.isAskedFor;
    }
    drawScore(gui, heading, session);

    const std::string output = programsOutput(session);
    if (!output.empty()) drawOutput(gui, editor.edits, rect.cutBottom(std::round(0.4F * rect.height())), output);

    if (sceneSidebar.isAskedFor) {
        sceneSidebar.draw(editor, actions, rect);
        return;
    }
    if (const TaskResult* result = session.resultOf(session.selected)) {
        drawBrokenPromise(gui, rect, session.lab(), *result);
    }
    ScrollArea area("tasks", rect);
    for (const Lab::Entry& entry : session.lab().tasks) {
        drawTaskRow(gui, editor.edits, session, area.content.cutTop(gui.px(22)).shrunk(gui.px(8), 0), *entry.task);
    }
}

} // namespace clipspace
