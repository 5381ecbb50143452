#include "ui/shell/layout.h"

#include "ui/lessons/lesson_parts.h"
#include "ui/panels/lab_panels.h"
#include "ui/widgets/views.h"

namespace clipspace {
namespace {

/// Draws the line, and returns where the pointer is while it is being dragged.
std::optional<Point> splitter(Ui& ui, const std::string& id, const Rect& line) {
    const bool upright = line.height() > line.width();
    const Rect grip =
        upright ? Rect{line.min, line.max + Point(ui.px(5), 0)} : Rect{line.min, line.max + Point(0, ui.px(4))};
    const Hit hit = hitTest(ui, "splitter/" + id, grip, "Drag to resize");
    if (hit.hovered || hit.held) ImGui::SetMouseCursor(upright ? ImGuiMouseCursor_ResizeEW : ImGuiMouseCursor_ResizeNS);
    ui.fill(line, hit.hovered || hit.held ? ui.palette.accent : ui.palette.border);
    return hit.dragging ? std::optional(mousePosition()) : std::nullopt;
}

float limited(float wanted, float least, float most) {
    return std::round(std::max(std::min(wanted, most), least));
}

} // namespace

void drawLayout(Ui& ui, const Rect& screen) {
    Settings& settings = ui.app.settings;
    Rect area = screen;
    const Rect menu = area.cutTop(ui.px(36));
    ui.fill(area.cutTop(ui.px(1)), ui.palette.border);

    const Rect bottom = area.cutBottom(
        limited(static_cast<float>(settings.bottomHeight) * ui.scale, ui.px(200), area.height() - ui.px(260)));
    if (const auto to = splitter(ui, "bottom", area.cutBottom(ui.px(1))))
        settings.bottomHeight = std::max(0.0F, screen.max.y - to->y) / ui.scale;
    const Rect sidebar = area.cutLeft(
        limited(static_cast<float>(settings.sidebarWidth) * ui.scale, ui.px(300), area.width() - ui.px(720)));
    if (const auto to = splitter(ui, "sidebar", area.cutLeft(ui.px(1))))
        settings.sidebarWidth = std::max(0.0F, to->x) / ui.scale;
    const Rect rail = area.cutBottom(ui.px(68));
    const float both = area.width();
    const Rect camera =
        area.cutRight(limited(static_cast<float>(settings.cameraShare) * both, ui.px(200), both - ui.px(380)));
    if (const auto to = splitter(ui, "camera", area.cutRight(ui.px(1))))
        settings.cameraShare = std::clamp((screen.max.x - to->x) / both, 0.0F, 1.0F);

    for (const Rect& panel : {menu, sidebar, bottom}) ui.views.fill(panel, ui.palette.panel);
    drawMenuBar(ui, menu);
    (ui.app.player.lesson() ? drawLessonSidebar : ui.app.lab ? drawLabSidebar : drawSidebar)(ui, sidebar);
    ui.work.refresh();
    drawRail(ui, rail);
    drawObserver(ui, area);
    drawCamera(ui, camera);
    drawTabs(ui, bottom);
}

} // namespace clipspace
