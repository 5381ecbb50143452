#include "ui/shell/layout.h"

#include "ui/panels/rail_panel.h"
#include "ui/shell/menu_bar.h"
#include "ui/tabs/tabs.h"

#include <imgui.h>

namespace clipspace {
namespace {

/// Draws the line, and returns where the pointer is while it is being dragged.
std::optional<Point> splitter(Gui& gui, const std::string& id, const Rect& line) {
    const bool isUpright = line.height() > line.width();
    const Rect grip{line.min, line.max + (isUpright ? gui.px(5, 0) : gui.px(0, 4))};
    const Hit hit = gui.hitTest("splitter/" + id, grip, "Drag to resize");
    if (hit.isPointedAt()) ImGui::SetMouseCursor(isUpright ? ImGuiMouseCursor_ResizeEW : ImGuiMouseCursor_ResizeNS);
    gui.fill(line, hit.isPointedAt() ? gui.palette.accent : gui.palette.border);
    if (!hit.dragging) return std::nullopt;
    return gui.pointer();
}

/// Where both cannot be had, `least` wins.
float limited(double wanted, float least, float most) {
    return std::round(std::max(std::min(static_cast<float>(wanted), most), least));
}

} // namespace

void drawLayout(const Frame& frame, Panels& panels) {
    Gui& gui = frame.gui;
    const Settings& settings = frame.workspace.settings;
    Rect area = gui.screen;

    const Rect menuBar = area.cutTop(gui.px(36));
    gui.fill(area.cutTop(gui.px(1)), gui.palette.border);

    const Rect sidebar =
        area.cutLeft(limited(settings.sidebarWidth * gui.scale, gui.px(300), area.width() - gui.px(720)));
    if (const auto to = splitter(gui, "sidebar", area.cutLeft(gui.px(1)))) {
        frame.changeSetting(&Settings::sidebarWidth, std::max(0.0F, to->x) / gui.scale);
    }

    const LessonPlayer& player = frame.workspace.player;
    if (player.hasLesson() && slideOf(player.shown()).hasOwnPicture() && !panels.sidebar.isAskedFor) {
        for (const Rect& panel : {menuBar, sidebar}) gui.backdrops.fill(panel, gui.palette.panel);
        drawMenuBar(frame, menuBar);
        panels.drawSidebar(frame, sidebar);
        panels.drawSlide(frame, area, player.shownWithoutAnswer());
        return;
    }

    const Rect bottom =
        area.cutBottom(limited(settings.bottomHeight * gui.scale, gui.px(200), area.height() - gui.px(260)));
    if (const auto to = splitter(gui, "bottom", area.cutBottom(gui.px(1)))) {
        frame.changeSetting(&Settings::bottomHeight, std::max(0.0F, gui.screen.max.y - to->y) / gui.scale);
    }

    const Rect rail = area.cutBottom(gui.px(68));
    const float bothViews = area.width();
    const Rect camera = area.cutRight(limited(settings.cameraShare * bothViews, gui.px(200), bothViews - gui.px(380)));
    if (const auto to = splitter(gui, "camera", area.cutRight(gui.px(1)))) {
        frame.changeSetting(&Settings::cameraShare, std::clamp((gui.screen.max.x - to->x) / bothViews, 0.0F, 1.0F));
    }

    for (const Rect& panel : {menuBar, sidebar, bottom}) gui.backdrops.fill(panel, gui.palette.panel);
    drawMenuBar(frame, menuBar);
    panels.drawSidebar(frame, sidebar);
    drawRail(frame.editor, rail);
    panels.drawObserver(frame, area);
    panels.drawCamera(frame, camera);
    const std::optional<LabSession>& lab = frame.workspace.lab;
    if (!player.hasLesson() || !player.hides("panel")) {
        drawTabs(frame.editor, panels.gpu, lab ? &*lab : nullptr, bottom);
    }
}

} // namespace clipspace
