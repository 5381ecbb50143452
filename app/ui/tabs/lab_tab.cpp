// One task: the student's answer beside the right one, and what to look at.
#include "figure/markup.h"
#include "lab/checking/report_text.h"
#include "math/number_text.h"
#include "math/step_kinds.h"
#include "scene/camera_edits.h"
#include "ui/panels/sidebar/lab_sidebar.h"
#include "ui/tabs/tabs.h"
#include "ui/widgets/fitted_number.h"
#include "ui/widgets/scroll_area.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

/// The call of the student's function that the tab is about.
struct ShownCall {
    Attempt attempt;
    bool isFromScene;
    bool hasAnswer;
};

/// The scene's own, unless the mistake hides there and shows on one of the check's inputs.
std::optional<ShownCall> callToShow(const LabFrame::Call* inScene, const TaskResult& result) {
    if (inScene && inScene->reply.status == Status::Pass && (inScene->isWrong || !result.failing)) {
        return ShownCall{.attempt = {inScene->input, inScene->reply.answer}, .isFromScene = true, .hasAnswer = true};
    }
    if (!result.failing) return std::nullopt;
    return ShownCall{.attempt = *result.failing, .isFromScene = false, .hasAnswer = result.status == Status::Fail};
}

std::string answerCellText(const Gui& gui, double value, float width, Font font) {
    if (!std::isfinite(value)) return fmt::format("{}", value);
    if (value == 0) return "0" + std::string(static_cast<size_t>(gui.decimals) + 1, ' ');
    return fittedNumber(gui, value, gui.decimals, width, font);
}

/// A wrong cell has a box, as well as a colour.
void drawAnswerCell(const Gui& gui, const Rect& place, double value, bool isWrong, Font font) {
    if (isWrong) {
        gui.fill(place, faded(gui.palette.error, 0.18), 4);
        gui.outline(place, gui.palette.error, 4);
    }
    const Color& color = value == 0 && !isWrong ? gui.palette.faint : gui.palette.text;
    gui.text(place.shrunk(gui.px(2), 0), answerCellText(gui, value, place.width(), font), color, font, Align::Right);
}

void drawAnswer(const Gui& gui, Rect& area, const std::string& title, const Task& task, const Answer& answer,
                const Answer& right) {
    constexpr double kFloatsZero = 5e-7;
    const Color& color = task.rules.accepts(answer, right) ? gui.palette.good : gui.palette.error;
    const Font font = area.width() < gui.px(1000) && gui.decimals > 3 ? Font::MonoSmall : Font::Mono;
    const Point cell(gui.widthOf(fixedText(-100, gui.decimals), font) + gui.px(6), gui.px(26));
    const Point padding = gui.px(6, 4);
    const Point size = cell * Point(task.columns, task.rows) + 2.0F * padding;

    Rect column = area.cutLeft(size.x);
    area.cutLeft(gui.px(16));
    gui.text(column.cutTop(gui.px(28)), title, color, Font::Bold, Align::Center);
    const Rect box = column.cutTop(size.y);
    gui.outline(box, color, 6);
    if (!answer || answer->size() != task.answerSize()) {
        gui.text(box, answer ? fmt::format("{} numbers", answer->size()) : "none", gui.palette.text, Font::Body,
                 Align::Center);
        return;
    }
    for (size_t i = 0; i < answer->size(); ++i) {
        const size_t row = i / task.columns;
        const Rect place = Rect::at(box.min + padding + cell * Point(i % task.columns, row), cell).shrunk(1, 1);
        const double value = std::abs((*answer)[i]) < kFloatsZero ? 0 : (*answer)[i];
        drawAnswerCell(gui, place, value, right && !task.rules.accepts(value, (*right)[i]), font);
    }
}

/// For a projection that the scene does not use.
void offerProjection(const Editor& editor, Rect& area, const Task& task) {
    Gui& gui = editor.gui;
    for (const StepKind* kind : kinds::forProjections()) {
        if (kind->key != task.id) continue;
        Rect row = area.cutBottom(gui.px(32)).shrunk(0, gui.px(3));
        if (!buttonAtLeft(gui, "lab/use", row, "Use it in the scene", "Switch the scene's projection to this one")) {
            return;
        }
        editor.edits.edit([kind](Draft& draft) {
            const Pipeline& right = draft.pipeline.reference ? *draft.pipeline.reference : draft.pipeline;
            setProjectionKind(draft.scene, right, kind);
        });
    }
}

bool canBeDrawnWith(const Task& task, const Answer& answer) {
    return answer && answer->size() == task.answerSize() &&
           allOf(*answer, [](double cell) { return std::isfinite(cell); });
}

std::string adviceOn(const Lab& lab, const TaskResult& result, const LabFrame::Call* inScene, bool showsScenes) {
    const Task& task = result.task();
    const bool isUsed = inScene && canBeDrawnWith(task, inScene->reply.answer);
    std::string advice = escapeMarkup(result.message);
    if (result.status == Status::Pass) advice = "It gave the right answer for every input.";
    // The check's own message has the numbers of another input.
    if (showsScenes && isUsed && lab.showsHints && !result.explanation.findings.empty()) {
        advice = escapeMarkup(replacedAll(result.message, result.explanation.findings.back().message, ""));
        if (trimmed(advice).empty()) advice = "The boxed numbers are wrong.";
    }
    if (inScene && !isUsed && task.id != kClipTask) advice += "\nThe picture uses the reference in its place.";
    return advice;
}

} // namespace

void drawLabTab(const Editor& editor, const LabSession& session, Rect area) {
    const Gui& gui = editor.gui;
    const TaskResult* result = session.resultOf(session.selected);
    if (!result) {
        const std::string why =
            session.error().empty() ? "Building and checking your code…" : escapeMarkup(session.error());
        gui.paragraph(area.shrunk(0, gui.px(8)), why, gui.palette.dim);
        return;
    }

    const Task& task = result->task();
    const LabFrame::Call* inScene = session.frame() ? session.frame()->callOf(task.id) : nullptr;
    const std::optional<ShownCall> shown = callToShow(inScene, *result);
    if (shown && shown->hasAnswer) {
        const Answer right = task.rightAnswerFor(shown->attempt);
        drawAnswer(gui, area, "Yours", task, shown->attempt.answer, right);
        if (session.lab().showsExpected) drawAnswer(gui, area, "Right", task, right, right);
    }
    if (!inScene) offerProjection(editor, area, task);

    ScrollArea words("lab words", area);
    Rect& column = words.content;
    const std::string names = mistakeNames(session.lab(), *result);
    const std::string heading =
        fmt::format("{}: {}", task.id, names.empty() ? std::string(keyOf(result->status)) : names);
    gui.text(column.cutTop(gui.px(28)), heading, colorOfStatus(gui.palette, result->status), Font::Bold);
    const std::string advice = adviceOn(session.lab(), *result, inScene, shown && shown->isFromScene);
    column.cutTop(gui.paragraph(column, advice, gui.palette.text) + gui.px(6));
    if (!shown) return;
    const std::string lead = shown->isFromScene ? "In the scene: " : "The simplest input that fails: ";
    column.cutTop(
        gui.paragraph(column, lead + escapeMarkup(callText(task, shown->attempt.input)), gui.palette.dim, Font::Small));
}

} // namespace clipspace
