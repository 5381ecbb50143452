// One task: the student's answer beside the right one, and what to look at.

#include "base/words.h"
#include "figure/markup.h"
#include "lab/checking/report_text.h"
#include "math/number_text.h"
#include "math/step_kinds.h"
#include "scene/camera_edits.h"
#include "ui/panels/lab_panels.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/widgets.h"

#include <fmt/core.h>

namespace clipspace {

namespace {

/// Marks the cells that differ from `right` with a box, as well as with colour.
void drawAnswer(Ui& ui, Rect& area, const std::string& title, const Color& color, const Task& task,
                const Answer& answer, const Answer& right) {
    const Font font = area.width() < ui.px(1000) && ui.decimals() > 3 ? Font::MonoSmall : Font::Mono;
    const Point cell(ui.widthOf(fixedText(-100, ui.decimals()), font) + ui.px(6), ui.px(26));
    Rect block = area.cutLeft(cell.x * static_cast<float>(task.columns) + ui.px(12));
    area.cutLeft(ui.px(16));
    ui.text(block.cutTop(ui.px(28)), title, color, Font::Bold, Align::Center);
    block = block.cutTop(cell.y * static_cast<float>(task.rows) + ui.px(8));
    ui.outline(block, color, 6);
    if (!answer || answer->size() != task.answerSize())
        return void(ui.text(block, answer ? fmt::format("{} numbers", answer->size()) : "none", ui.palette.text,
                            Font::Body, Align::Center));
    for (size_t i = 0; i < answer->size(); ++i) {
        const size_t row = i / task.columns;
        const Rect place =
            Rect::at(block.min + Point(ui.px(6), ui.px(4)) + cell * Point(i % task.columns, row), cell).shrunk(1, 1);
        const double value = std::abs((*answer)[i]) < 5e-7 ? 0 : (*answer)[i];
        const bool wrong = right && !cellPasses(value, (*right)[i]);
        if (wrong) {
            ui.fill(place, faded(ui.palette.error, 0.18), 4);
            ui.outline(place, ui.palette.error, 4);
        }
        const std::string text = !std::isfinite(value) ? fmt::format("{}", value)
                                 : value == 0          ? "0" + std::string(static_cast<size_t>(ui.decimals()) + 1, ' ')
                                                       : fittedNumber(ui, value, ui.decimals(), place.width(), font);
        ui.text(place.shrunk(ui.px(2), 0), text, value == 0 && !wrong ? ui.palette.faint : ui.palette.text, font,
                Align::Right);
    }
}

void offerProjection(Ui& ui, Rect& area, const Task& task) {
    for (const StepKind* kind : kinds::forProjections()) {
        if (kind->key != task.id) continue;
        Rect row = area.cutBottom(ui.px(32)).shrunk(0, ui.px(3));
        if (buttonAtLeft(ui, "lab/use", row, "Use it in the scene", "Switch the scene's projection to this one"))
            setProjectionKind(ui.scene, ui.pipeline().reference ? *ui.pipeline().reference : ui.pipeline(), kind);
    }
}

} // namespace

void drawLabTab(Ui& ui, const Rect& rect) {
    const LabSession& session = *ui.app.lab;
    const Task& task = *session.selected;
    const TaskResult* result = session.resultOf(task);
    Rect area = rect;
    if (!result)
        return void(
            ui.paragraph(area.shrunk(0, ui.px(8)),
                         session.error().empty() ? "Building and checking your code…" : escapeMarkup(session.error()),
                         ui.palette.dim));

    // The scene's own call, unless the mistake hides there and shows on one of the check's inputs.
    const LabFrame::Call* call =
        session.frame() && session.frame()->calls.contains(&task) ? &session.frame()->calls.at(&task) : nullptr;
    const bool live = call && call->reply.status == Status::Pass && (call->wrong || !result->failing);
    const std::optional<Attempt> shown = live ? Attempt{call->input, call->reply.answer} : result->failing;
    if (shown && (live || result->status == Status::Fail)) {
        const Answer right = task.expected(shown->input);
        drawAnswer(ui, area, "Yours", answerPasses(shown->answer, right) ? ui.palette.good : ui.palette.error, task,
                   shown->answer, right);
        if (session.lab().showsExpected) drawAnswer(ui, area, "Right", ui.palette.good, task, right, std::nullopt);
    }
    if (!call) offerProjection(ui, area, task);

    ScrollArea words("lab words", area);
    const std::string names = mistakeNames(session.lab(), *result);
    ui.text(words.content.cutTop(ui.px(28)),
            fmt::format("{}: {}", task.id, names.empty() ? std::string(keyOf(result->status)) : names),
            colorOf(ui.palette, result->status), Font::Bold);
    std::string message =
        result->status == Status::Pass ? "It gave the right answer for every input." : result->message;
    const bool usable = call && call->reply.answer && call->reply.answer->size() == task.answerSize() &&
                        std::all_of(call->reply.answer->begin(), call->reply.answer->end(),
                                    [](double cell) { return std::isfinite(cell); });
    if (live && usable && result->failing && names.empty())
        message = "The boxed numbers are wrong."; // The check's are of another input.
    message = escapeMarkup(message);
    if (call && !usable && task.id != "clip_segment") message += "\nThe picture uses the reference in its place.";
    words.content.cutTop(ui.paragraph(words.content, message, ui.palette.text) + ui.px(6));
    if (shown)
        words.content.cutTop(ui.paragraph(words.content,
                                          (live ? "In the scene: " : "The simplest input that fails: ") +
                                              escapeMarkup(callText(task, shown->input)),
                                          ui.palette.dim, Font::Small));
}

} // namespace clipspace
