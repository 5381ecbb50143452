// The lab's tasks with their results, and what the student's program has said.

#include "base/words.h"
#include "figure/markup.h"
#include "lab/checking/report_text.h"
#include "math/number_text.h"
#include "ui/panels/lab_panels.h"
#include "ui/panels/panels.h"
#include "ui/widgets/widgets.h"

#include <fmt/core.h>

namespace clipspace {

namespace {

void drawTaskRow(Ui& ui, Rect row, const Task& task) {
    LabSession& session = *ui.app.lab;
    const TaskResult* result = session.resultOf(task);
    const Hit hit =
        hitTest(ui, "lab/" + std::string(task.id), row,
                result && !result->message.empty() ? escapeMarkup(result->message) : "Show this task's answer");
    if (hit.clicked) {
        session.selected = &task;
        ui.view.tab = Tab::Lab;
    }
    if (hit.hovered || session.selected == &task) ui.fill(row, ui.palette.field, 5);
    const Status status = result ? result->status : Status::Todo;
    const Color& color = colorOf(ui.palette, status);
    ui.text(row.cutLeft(ui.px(24)),
            status == Status::Pass   ? "✓"
            : status == Status::Todo ? "○"
                                     : "✗",
            color, Font::Small, Align::Center);
    row.cutLeft(ui.text(row, task.id, ui.palette.text, Font::MonoSmall) + ui.px(8));
    if (!result || status == Status::Pass) return;
    std::string names = mistakeNames(session.lab(), *result);
    if (result->mistakes.size() == 2 && ui.widthOf(names, Font::Small) > row.width() - ui.px(12))
        names = "two mistakes";
    ui.text(row.shrunk(ui.px(6), 0),
            status == Status::Todo ? "todo: reference used"
            : names.empty()        ? std::string(keyOf(status))
                                   : names,
            color, Font::Small, Align::Right);
}

std::string programsWords(const LabSession& session) {
    std::string words = session.error().empty() ? "" : session.error() + "\n";
    if (session.report()) words += session.report()->buildOutput;
    const TaskResult* result = session.resultOf(*session.selected);
    const std::string live = session.frame() ? session.frame()->output : "";
    words +=
        result && !result->output.empty() && (result->status != Status::Pass || live.empty()) ? result->output : live;
    return std::string(trimmed(words));
}

void drawOutput(Ui& ui, Rect rect, const std::string& words) {
    ui.fill(rect.cutTop(ui.px(1)), ui.palette.border);
    Rect heading = rect.cutTop(ui.px(28)).shrunk(ui.px(14), ui.px(3));
    if (buttonAtRight(ui, "lab/copy", heading, "Copy", "Copy the output", Look::Link))
        copyToClipboard(ui, words, "the output");
    ui.text(heading, "Your program's output", ui.palette.text, Font::Bold);
    ui.memory.widgets["lab/output"] = rect;
    ScrollArea area("output", rect);
    for (const std::string& line : split(words, '\n')) {
        if (line.find_first_not_of(" ~^|") == std::string::npos) continue; // Wrapped, a caret would point at nothing.
        const bool isError = lowerCase(line).find("error") != std::string::npos;
        area.content.cutTop(ui.paragraph(area.content.shrunk(ui.px(14), 0), escapeMarkup(trimmed(line)),
                                         isError ? ui.palette.error : ui.palette.dim, Font::MonoSmall));
    }
}

} // namespace

const Color& colorOf(const Palette& palette, Status status) {
    return status == Status::Pass ? palette.good : status == Status::Todo ? palette.dim : palette.error;
}

void drawLabSidebar(Ui& ui, const Rect& rect) {
    const LabSession& session = *ui.app.lab;
    Rect rest = rect;
    Rect row = rest.cutTop(ui.px(38)).shrunk(ui.px(12), ui.px(6));
    ui.memory.allControls = segmented(ui, "lab/side", row,
                                      {{"Tasks", "Each task's result. Save your file, and they are checked again"},
                                       {"Scene", "Change the numbers that your functions are given"}},
                                      ui.memory.allControls) == 1;
    const auto& report = session.report();
    ui.text(row,
            session.rebuilding() ? "checking…"
            : report
                ? fmt::format("{} of {} points", shortText(report->score(), 9), shortText(session.lab().maxScore(), 9))
                : "it cannot run",
            session.rebuilding()          ? ui.palette.warning
            : report && report->allPass() ? ui.palette.good
                                          : ui.palette.text,
            Font::Bold, Align::Right);

    if (const std::string words = programsWords(session); !words.empty())
        drawOutput(ui, rest.cutBottom(std::round(0.4F * rest.height())), words);
    if (ui.memory.allControls) return drawSidebar(ui, rest);
    ScrollArea area("tasks", rest);
    for (const Lab::Entry& entry : session.lab().tasks)
        drawTaskRow(ui, area.content.cutTop(ui.px(22)).shrunk(ui.px(8), 0), *entry.task);
}

} // namespace clipspace
