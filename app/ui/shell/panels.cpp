#include "ui/shell/panels.h"

#include "ui/lessons/lesson_sidebar.h"
#include "ui/panels/sidebar/lab_sidebar.h"
#include "ui/shell/messages.h"

namespace clipspace {

void Panels::drawSidebar(const Frame& frame, const Rect& rect) {
    const Workspace& workspace = frame.workspace;
    sidebar.tree.chosenRows = workspace.settings.treeRows;
    if (workspace.player.hasLesson()) {
        drawLessonSidebar(frame.editor, frame.actions, workspace.player, sidebar, rect);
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

} // namespace clipspace
