#include "figure/markup.h"
#include "ui/panels/panels.h"

#include <fmt/core.h>

namespace clipspace {
namespace {

/// Draws a card at the bottom of the area. Returns the place for a button at its top right.
Rect card(Ui& ui, Rect& area, const std::string& text, const Color& color, float buttonRoom) {
    const std::string markup = escapeMarkup(text.substr(0, 700));
    const float width = std::min(area.width(), ui.px(620)), padding = ui.px(8);
    const Point size = ui.sizeOfParagraph(markup, width - buttonRoom - 3 * padding, Font::Small);
    Rect box = area.cutBottom(size.y + 2 * padding).cutLeft(std::ceil(size.x) + buttonRoom + 3 * padding + 1);
    area.cutBottom(ui.px(5));
    ui.fill(box, ui.palette.popup, 6);
    ui.outline(box, color, 6);
    const Rect corner = box.cutRight(buttonRoom + ui.px(4)).cutTop(ui.px(32)).shrunk(ui.px(4), ui.px(5));
    ui.paragraph({box.min + Point(1.5F * padding, padding), box.max}, markup, ui.palette.text, Font::Small);
    return corner;
}

/// Returns whether the user has cancelled it.
bool drawProgress(Ui& ui, Rect& area, const std::string& id, const std::string& what, double fraction) {
    Rect box = area.cutBottom(ui.px(56)).cutLeft(std::min(area.width(), ui.px(380)));
    area.cutBottom(ui.px(5));
    ui.fill(box, ui.palette.popup, 6);
    ui.outline(box, ui.palette.accent, 6);
    box = box.shrunk(ui.px(12), ui.px(9));
    Rect bar = box.cutBottom(ui.px(6));
    box.cutBottom(ui.px(7));
    const bool cancelled = buttonAtRight(ui, id + "/cancel", box, "Cancel", "Stop, and leave everything as it was");
    ui.text(box, what, ui.palette.text);
    ui.fill(bar, ui.palette.field, 3);
    ui.fill(bar.cutLeft(bar.width() * static_cast<float>(fraction)), ui.palette.accent, 3);
    return cancelled;
}

} // namespace

void drawMessages(Ui& ui, Rect area) {
    BackgroundLoad* load = ui.app.files.loading();
    if (load &&
        drawProgress(ui, area, "load", "Loading " + textOf(pathFromText(load->name()).filename()), load->fraction()))
        load->cancel();
    auto& exporting = ui.app.exporting;
    if (exporting &&
        drawProgress(ui, area, "export", "Exporting " + textOf(exporting->output().filename()), exporting->fraction()))
        exporting.reset();
    if (const auto& faults = ui.work.faults(); !faults.empty()) {
        card(ui, area,
             ui.app.player.lesson() ? faults[0].message
                                    : fmt::format("{}: {} The views keep the last picture that had an answer.",
                                                  faults[0].path, faults[0].message),
             ui.palette.error, 0);
    }
    Notices& notices = ui.app.notices;
    constexpr size_t kMostShown = 3;
    const size_t count = notices.list().size();
    for (size_t shown = 0; shown < std::min(count, kMostShown); ++shown) {
        const Notices::Notice& notice = notices.list()[count - 1 - shown];
        const bool error = notice.level == Notices::Level::Error, warning = notice.level == Notices::Level::Warning;
        const Rect close = card(ui, area,
                                (error     ? "✗ "
                                 : warning ? "⚠ "
                                           : "") +
                                    notice.text,
                                error     ? ui.palette.error
                                : warning ? ui.palette.warning
                                          : ui.palette.good,
                                ui.px(26));
        if (button(ui, fmt::format("notice/{}", shown), close, "×", "Dismiss", Look::Link))
            return notices.dismiss(count - 1 - shown);
    }
    if (count <= kMostShown) return;
    Rect row = area.cutBottom(ui.px(26));
    if (buttonAtLeft(ui, "notice/all", row, fmt::format("Dismiss these and {} more", count - kMostShown),
                     "clipspace info FILE lists every warning"))
        notices.clear();
}

} // namespace clipspace
