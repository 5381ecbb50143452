#include "ui/lessons/lesson_sidebar.h"

#include "figure/markup.h"
#include "slides/slide.h"
#include "ui/lessons/lesson_controls.h"
#include "ui/lessons/lesson_tables.h"
#include "ui/lessons/lesson_words.h"
#include "ui/widgets/scroll_area.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

void drawStepMenu(Gui& gui, Edits& edits, const LessonPlayer& player, Rect row) {
    const std::vector<LessonStep>& steps = player.lesson().steps;
    const std::string label = fmt::format("step {} of {}", player.index() + 1, steps.size());
    if (Menu menu = Menu::dropdown(gui, "lesson/steps", row, label, "Go to any step")) {
        for (size_t i = 0; i < steps.size(); ++i) {
            if (menu.option(fmt::format("{}. {}", i + 1, plainTextOf(steps[i].title)), "Go to this step",
                            i == player.index())) {
                edits.goToStep(i);
            }
        }
    }
    gui.text(row, "Lesson", gui.palette.accent, Font::Bold);
}

void drawStepButtons(Gui& gui, const Actions& actions, const LessonPlayer& player, Rect row) {
    if (player.hasNext()) {
        const char* label = player.phase() == LessonPlayer::Phase::Question ? "Reveal" : "Next ›";
        if (buttonAtRight(gui, "lesson/next", row, label, "Page Down", Look::Primary)) actions.request("next");
    } else if (buttonAtRight(gui, "lesson/more", row, "More lessons", "Open the gallery", Look::Primary)) {
        actions.request("gallery");
    }
    if (player.hasPrevious() && buttonAtLeft(gui, "lesson/back", row, "‹ Back", "Page Up")) actions.request("previous");
}

} // namespace

void drawLessonSidebar(const Editor& editor, const Actions& actions, const LessonPlayer& player,
                       const ChallengeState& challenge, Sidebar& sceneSidebar, Rect rect) {
    Gui& gui = editor.gui;
    const float margin = gui.px(14);
    drawStepMenu(gui, editor.edits, player, rect.cutTop(gui.px(34)).shrunk(margin, gui.px(6)));
    drawStepButtons(gui, actions, player, rect.cutBottom(gui.px(48)).shrunk(margin, gui.px(9)));

    ScrollArea area("lesson", rect);
    Rect& column = area.content;
    column.cutTop(gui.paragraph(column.shrunk(margin, 0), player.title(), gui.palette.text, Font::Large) + gui.px(8));
    column.cutTop(drawStepWords(editor, player, column.shrunk(margin, 0)) + gui.px(4));
    Rect extras = column.cutTop(gui.px(30)).shrunk(margin, gui.px(4));
    drawMoreButton(editor, player, extras);
    drawChallengeState(gui, challenge, extras);
    if (!player.hides("controls")) StepControls(editor, player.shown().controls, slideOf(player.shown())).draw(column);
    if (player.shown().panel == Panel::Mesh) { // The tabs show all the other panels already.
        const TextTable table = meshTable(gui.palette, editor.document);
        table.draw(gui, column.cutTop(table.size(gui).y + gui.px(12)));
    }

    Rect row = column.cutTop(gui.px(32)).shrunk(gui.px(8), gui.px(5));
    const char* label = sceneSidebar.isAskedFor ? "All controls ▾" : "All controls ▸";
    if (buttonAtLeft(gui, "lesson/all", row, label,
                     "The scene behind this step, and its views. Restore step takes your changes back", Look::Link)) {
        sceneSidebar.isAskedFor = !sceneSidebar.isAskedFor;
    }
    if (sceneSidebar.isAskedFor) sceneSidebar.drawInColumn(editor, actions, column, rect.height() / 3);
}

} // namespace clipspace
