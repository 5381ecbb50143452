// During a lesson, its text and its few controls stand where the scene tree does.
#include "ui/lessons/lesson_parts.h"

#include "figure/markup.h"
#include "ui/actions/actions.h"

#include <fmt/core.h>

namespace clipspace {
namespace {

void drawStepButtons(Ui& ui, Rect row) {
    LessonPlayer& player = ui.app.player;
    const bool asking = player.phase() == LessonPlayer::Phase::Question;
    if (!player.hasNext()) {
        if (buttonAtRight(ui, "lesson/more", row, "More lessons", "Open the gallery", Look::Primary))
            runAction(ui, "gallery");
    } else if (buttonAtRight(ui, "lesson/next", row, asking ? "Reveal" : "Next ›", "Page Down", Look::Primary)) {
        runAction(ui, "next");
    }
    if (player.hasPrevious() && buttonAtLeft(ui, "lesson/back", row, "‹ Back", "Page Up")) runAction(ui, "previous");
}

void drawStepMenu(Ui& ui, Rect row) {
    LessonPlayer& player = ui.app.player;
    const auto& steps = player.lesson()->steps;
    if (beginDropdown(ui, "lesson/steps", row, fmt::format("step {} of {}", player.index() + 1, steps.size()),
                      "Go to any step")) {
        for (size_t i = 0; i < steps.size(); ++i) {
            if (!menuItem(ui, fmt::format("{}. {}", i + 1, plainTextOf(steps[i].title)), "Go to this step",
                          i == player.index()))
                continue;
            player.goTo(i);
            ui.easeObserver();
        }
        ImGui::EndPopup();
    }
    ui.text(row, "Lesson", ui.palette.accent, Font::Bold);
}

} // namespace

void drawLessonSidebar(Ui& ui, const Rect& rect) {
    Rect rest = rect;
    drawStepMenu(ui, rest.cutTop(ui.px(34)).shrunk(ui.px(14), ui.px(6)));
    drawStepButtons(ui, rest.cutBottom(ui.px(48)).shrunk(ui.px(14), ui.px(9)));
    ui.work.refresh();

    ScrollArea area("lesson", rest);
    Rect& column = area.content;
    const auto inset = [&] { return column.shrunk(ui.px(14), 0); };
    column.cutTop(ui.paragraph(inset(), ui.app.player.title(), ui.palette.text, Font::Large) + ui.px(8));
    column.cutTop(drawStepWords(ui, inset(), true) + ui.px(14));

    const LessonStep& step = ui.app.player.shown();
    drawStepControls(ui, column, step.controls);
    if (step.panel == Panel::Mesh) drawPanel(ui, column.cutTop(sizeOfPanel(ui, step.panel).y + ui.px(12)), step.panel);
    Rect row = column.cutTop(ui.px(32)).shrunk(ui.px(8), ui.px(5));
    ui.memory.allControls ^=
        buttonAtLeft(ui, "lesson/all", row, ui.memory.allControls ? "All controls ▾" : "All controls ▸",
                     "Everything stays live. Restore step takes your changes back", Look::Link);
    if (ui.memory.allControls) drawSceneControls(ui, column, 0);
}

} // namespace clipspace
