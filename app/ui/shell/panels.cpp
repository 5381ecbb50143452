#include "ui/shell/panels.h"

#include "ui/lessons/lesson_sidebar.h"
#include "ui/lessons/lesson_words.h"
#include "ui/lessons/slide_panel.h"
#include "ui/panels/rail_panel.h"
#include "ui/panels/sidebar/lab_sidebar.h"
#include "ui/shell/messages.h"

namespace clipspace {

void Panels::drawSidebar(const Frame& frame, const Rect& rect) {
    const Workspace& workspace = frame.workspace;
    sidebar.tree.chosenRows = workspace.settings.treeRows;
    if (workspace.player.hasLesson()) {
        drawLessonSidebar(frame.editor, frame.actions, workspace.player, challengeStateOf(workspace), sidebar, rect);
    } else if (workspace.lab) {
        drawLabSidebar(frame.editor, frame.actions, *workspace.lab, sidebar, rect);
    } else {
        sidebar.draw(frame.editor, frame.actions, rect);
    }
}

void Panels::drawObserver(const Frame& frame, const Rect& rect) {
    observer_.draw(frame.editor, frame.actions, frame.workspace.observer, rect,
                   [&](const Rect& area) { drawMessages(frame, area); });
}

void Panels::drawCamera(const Frame& frame, const Rect& rect) {
    const std::optional<LabSession>& lab = frame.workspace.lab;
    camera_.draw(frame.editor, frame.actions, rect, lab ? lab->wrongShader() : "");
}

void Panels::drawPicture(const Frame& frame, const Rect& rect, Picture picture) {
    if (rect.height() < frame.gui.px(40)) {
        frame.gui.backdrops.fill(rect, frame.gui.palette.panel);
    } else if (picture == Picture::Observer) {
        drawObserver(frame, rect);
    } else {
        drawCamera(frame, rect);
    }
}

void Panels::drawSlide(const Frame& frame, Rect area, const LessonStep& step) {
    Gui& gui = frame.gui;
    const Workspace& workspace = frame.workspace;
    if (contains(step.controls, "rail")) drawRail(frame.editor, area.cutBottom(gui.px(gui.isPresenting ? 54 : 68)));
    const SlideOnScreen shown{.step = step,
                              .clicks = workspace.player.clicks(),
                              .pictures = step.pictures,
                              .controls = gui.isPresenting ? step.controls
                                                           : std::vector<std::string>(), // Or they are in the sidebar.
                              .isSettled = !workspace.animator.isMorphing()};
    clipspace::drawSlide(frame.editor, shown, area,
                         [&](const Rect& rect, Picture picture) { drawPicture(frame, rect, picture); });
    if (!contains(step.pictures, Picture::Observer)) drawMessages(frame, area.shrunk(gui.px(12), gui.px(8)));
}

} // namespace clipspace
