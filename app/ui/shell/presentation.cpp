#include "ui/shell/presentation.h"

#include "figure/markup.h"
#include "slides/slide.h"
#include "ui/lessons/lesson_controls.h"
#include "ui/lessons/lesson_panel.h"
#include "ui/lessons/lesson_words.h"
#include "ui/panels/rail_panel.h"
#include "ui/widgets/scroll_area.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

/// With no lesson: the rail, the matrix that it has last passed, and the first few parameters.
LessonStep stepForBareScene(const Scene& scene, Space space) {
    constexpr size_t kMostSliders = 4;
    constexpr std::array kPanelAtSpace{Panel::Point,      Panel::Model, Panel::View,
                                       Panel::Projection, Panel::Point, Panel::Viewport};
    LessonStep step;
    step.panel = kPanelAtSpace[indexOf(space)];
    step.controls = {"rail"};
    for (size_t i = 0; i < std::min(scene.parameters.size(), kMostSliders); ++i) {
        step.controls.push_back(scene.parameters[i].name);
    }
    return step;
}

/// Its buttons are for whoever has no clicker, as on a phone or in a frame of a course's page.
void drawHeading(const Frame& frame, Rect& area) {
    Gui& gui = frame.gui;
    Rect row = area.cutTop(gui.px(gui.isOnPhone ? 46 : 28));
    const LessonPlayer& player = frame.workspace.player;
    gui.backdrops.fill(row, gui.palette.panel);
    row = row.shrunk(gui.px(4), gui.px(2));
    const auto offer = [&](const std::string& action, const Rect& place, std::string_view label) {
        if (frame.workspace.presentation.isForExport) return;
        if (button(gui, "presenting/" + action, place, label, "", gui.isOnPhone ? Look::Plain : Look::Link)) {
            frame.actions.request(action);
        }
    };
    const float side = gui.px(gui.isOnPhone ? 40 : 24);
    if (gui.isOnPhone) {
        offer("gallery", row.cutLeft(side), "≡");
    } else {
        offer("leave", row.cutRight(side), "×");
    }
    row.cutLeft(gui.px(8));
    const bool hasEnded = player.hasLesson() && !player.hasNext() && !frame.workspace.presentation.isForExport;
    if (hasEnded) {
        gui.text(row.cutRight(gui.widthOf("End") + gui.px(8)), "End", gui.palette.dim, Font::Body, Align::Center);
    } else {
        offer("next", row.cutRight(side), "›");
    }
    const std::string count =
        player.hasLesson() ? fmt::format("{}/{}", player.index() + 1, player.lesson().steps.size()) : "";
    gui.text(row.cutRight(gui.widthOf(count) + gui.px(8)), count, gui.palette.dim, Font::Body, Align::Center);
    offer("previous", row.cutRight(side), "‹");
    if (player.hasLesson() && !frame.workspace.presentation.isForExport) {
        // A phone has no room beside the title for how a challenge stands.
        const bool needsOwnRow = gui.isOnPhone && slideOf(player.step()).challenge.has_value();
        Rect ownRow = area.cutTop(needsOwnRow ? gui.px(34) : 0);
        gui.backdrops.fill(ownRow, gui.palette.panel);
        ownRow = ownRow.shrunk(gui.px(4), gui.px(2));
        Rect& extras = needsOwnRow ? ownRow : row;
        drawMoreButton(frame.editor, player, extras);
        drawChallengeState(gui, challengeStateOf(frame.workspace), extras);
    }

    const std::string title =
        player.hasLesson() ? player.title() : escapeMarkup(frame.workspace.document.source().title());
    if (gui.widthOfMarkup(title, Font::Large) <= row.width()) {
        gui.markup(row, title, gui.palette.accent, Font::Large);
        return;
    }
    const float height = gui.sizeOfParagraph(title, row.width(), Font::Bold).y;
    if (height > row.height() + gui.px(8)) gui.flaws.emplace_back("The title does not fit");
    gui.paragraph(row.shrunk(0, std::max(row.height() - height, 0.0F) / 2), title, gui.palette.accent, Font::Bold);
}

void drawWordsAtBottom(const Editor& editor, const LessonPlayer& player, Rect& area) {
    Gui& gui = editor.gui;
    const float margin = gui.px(12);
    const float threeLines = gui.px(58); // Always that much, so that the views hold still from one step to the next.
    const float wanted =
        std::max(heightOfStepWords(editor, player, area.width() - 2 * margin), threeLines) + gui.px(10);
    const Rect words = area.cutBottom(std::min(wanted, std::round((gui.isOnPhone ? 0.4F : 0.6F) * area.height())));
    if (words.height() < wanted) gui.flaws.emplace_back("The words do not fit");
    gui.backdrops.fill(words, gui.palette.panel);
    gui.fill(Rect(words).cutTop(gui.px(1)), gui.palette.border);

    ScrollArea scroll("words", words);
    scroll.content.cutTop(gui.px(5));
    scroll.content.cutTop(drawStepWords(editor, player, scroll.content.shrunk(margin, 0)));
}

void drawControlsAtBottom(const Editor& editor, const LessonStep& step, Rect& area) {
    const StepControls controls(editor, step.controls, slideOf(step));
    Rect place = area.cutBottom(std::min(controls.height(area.width()) + editor.gui.px(3), area.height() / 2));
    editor.gui.backdrops.fill(place, editor.gui.palette.panel);
    controls.draw(place);
}

/// On a screen that is taller than it is wide, the second picture and the panel go under the first.
void drawStepUpright(const Frame& frame, Panels& panels, const LessonStep& step, const StepPanel& panel, Rect area) {
    Gui& gui = frame.gui;
    drawControlsAtBottom(frame.editor, step, area);
    const float panelHeight = panel.size.y > 0 ? panel.size.y + gui.px(6) : 0;
    const float secondHeight = step.pictures.size() == 2 ? 0.3F * area.height() : 0;
    Rect below = area.cutBottom(std::round(std::min(std::max(panelHeight, secondHeight), 0.55F * area.height())));
    gui.backdrops.fill(below, gui.palette.panel);
    panels.drawPicture(frame, area, step.pictures[0]);

    const float roomBesidePanel = below.width() - panel.size.x - gui.px(8);
    if (secondHeight > 0 && roomBesidePanel > gui.px(90)) {
        panels.drawPicture(frame, below.cutLeft(roomBesidePanel), step.pictures[1]);
    }
    panel.draw(Rect::around(below.center(), glm::min(panel.size, below.size())));
}

/// The first picture is large, over the controls. Beside it are the second picture and the panel.
void drawPresentedStep(const Frame& frame, Panels& panels, const LessonStep& step, Space space, Rect area) {
    Gui& gui = frame.gui;
    if (contains(step.controls, "rail")) drawRail(frame.editor, area.cutBottom(gui.px(54)));

    const StepPanel panel = stepPanel(frame.editor, panels.gpu, step.panel, space);
    const bool hasSecondPicture = step.pictures.size() == 2;
    if (gui.screen.height() > gui.screen.width()) {
        drawStepUpright(frame, panels, step, panel, area);
        return;
    }
    float sideWidth = panel.size.x > 0 ? panel.size.x + gui.px(14) : 0;
    if (hasSecondPicture) sideWidth = std::max(sideWidth, 0.37F * area.width());
    Rect side = area.cutRight(std::round(std::min(sideWidth, 0.65F * area.width())));
    const Rect panelPlace = hasSecondPicture ? side.cutBottom(std::min(panel.size.y + gui.px(8), side.height())) : side;
    gui.backdrops.fill(panelPlace, gui.palette.panel);

    drawControlsAtBottom(frame.editor, step, area);
    panels.drawPicture(frame, area, step.pictures[0]);
    if (hasSecondPicture) panels.drawPicture(frame, side, step.pictures[1]);
    panel.draw(Rect::around(panelPlace.center(), glm::min(panel.size, panelPlace.size())));
}

} // namespace

void drawPresentation(const Frame& frame, Panels& panels) {
    const Workspace& workspace = frame.workspace;
    Rect area = frame.gui.screen;
    if (workspace.presentation.isBlank) {
        frame.gui.backdrops.fill(area, {0, 0, 0, 1});
        return;
    }
    const auto space = static_cast<Space>(std::ceil(workspace.animator.destination()));
    drawHeading(frame, area);
    if (!workspace.player.hasLesson()) {
        drawPresentedStep(frame, panels, stepForBareScene(workspace.document.scene, space), space, area);
        return;
    }

    drawWordsAtBottom(frame.editor, workspace.player, area);
    const LessonStep step = workspace.player.shownWithoutAnswer();
    if (slideOf(step).hasOwnPicture()) {
        panels.drawSlide(frame, area, step);
    } else {
        drawPresentedStep(frame, panels, step, space, area);
    }
}

} // namespace clipspace
