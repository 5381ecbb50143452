// For a projector: only the views, the step's words, and the matrix and controls that matter now.
#include "ui/lessons/lesson_parts.h"

#include "ui/widgets/views.h"

#include <fmt/core.h>

namespace clipspace {
namespace {

/// With no lesson: the rail, the matrix that it has last passed, and the first few parameters.
LessonStep stepForBareScene(const Ui& ui) {
    LessonStep step;
    step.controls = {"rail"};
    for (size_t i = 0; i < std::min<size_t>(ui.scene.parameters.size(), 4); ++i)
        step.controls.push_back(ui.scene.parameters[i].name);
    const std::array panels{Panel::Point, Panel::Model, Panel::View, Panel::Projection, Panel::Point, Panel::Viewport};
    step.panel = panels[static_cast<size_t>(std::ceil(ui.app.animator.destination())) - 1];
    return step;
}

void drawHeadingAndWords(Ui& ui, Rect& area) {
    const LessonPlayer& player = ui.app.player;
    Rect heading = area.cutTop(ui.px(28));
    ui.views.fill(heading, ui.palette.panel);
    heading = heading.shrunk(ui.px(12), 0);
    const std::string count = fmt::format("{}/{}", player.index() + 1, player.lesson()->steps.size());
    ui.text(heading.cutRight(ui.widthOf(count) + ui.px(8)), count, ui.palette.dim, Font::Body, Align::Right);
    ui.markup(heading, player.title(), ui.palette.accent, Font::Large);

    // Room for four lines, so that the views hold still from one step to the next.
    const float needed = drawStepWords(ui, area.shrunk(ui.px(12), 0), false);
    const Rect words =
        area.cutBottom(std::min(std::max(needed, ui.px(80)) + ui.px(10), std::round(0.6F * area.height())));
    ui.views.fill(words, ui.palette.panel);
    ui.fill(Rect(words).cutTop(ui.px(1)), ui.palette.border);
    ScrollArea scroll("words", words);
    scroll.content.cutTop(ui.px(5));
    scroll.content.cutTop(drawStepWords(ui, scroll.content.shrunk(ui.px(12), 0), true));
}

void drawPicture(Ui& ui, const Rect& rect, Picture picture) {
    if (rect.height() < ui.px(40)) return ui.views.fill(rect, ui.palette.panel);
    picture == Picture::Observer ? drawObserver(ui, rect) : drawCamera(ui, rect);
}

} // namespace

void drawPresentation(Ui& ui, const Rect& screen) {
    if (ui.app.presentation.blank) return ui.views.fill(screen, {0, 0, 0, 1});
    Rect area = screen;
    if (ui.app.player.lesson()) drawHeadingAndWords(ui, area);
    ui.work.refresh();
    const LessonStep bare = stepForBareScene(ui);
    const LessonStep& step = ui.app.player.lesson() ? ui.app.player.shown() : bare;
    if (std::find(step.controls.begin(), step.controls.end(), "rail") != step.controls.end())
        drawRail(ui, area.cutBottom(ui.px(54)));

    const Point panel = sizeOfPanel(ui, step.panel);
    const bool twoPictures = step.pictures.size() == 2;
    const float sideWidth = std::max(panel.x > 0 ? panel.x + ui.px(14) : 0, twoPictures ? 0.37F * area.width() : 0);
    Rect side = area.cutRight(std::round(std::min(sideWidth, 0.65F * area.width())));
    const Rect panelPlace = side.cutBottom(twoPictures ? std::min(panel.y + ui.px(8), side.height()) : side.height());
    ui.views.fill(panelPlace, ui.palette.panel);

    Rect controls =
        area.cutBottom(std::min(heightOfControls(ui, area.width(), step.controls) + ui.px(3), area.height() / 2));
    ui.views.fill(controls, ui.palette.panel);
    drawStepControls(ui, controls, step.controls);
    ui.work.refresh();
    drawPicture(ui, area, step.pictures[0]);
    if (twoPictures) drawPicture(ui, side, step.pictures[1]);
    ui.work.refresh();
    drawPanel(ui, Rect::around(panelPlace.center(), glm::min(panel, panelPlace.size())), step.panel);
}

} // namespace clipspace
