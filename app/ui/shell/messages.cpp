#include "ui/shell/messages.h"

#include "base/text_decoding.h"
#include "figure/markup.h"
#include "scene/fault_words.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

bool wantsHint(const Frame& frame) {
    const Workspace& workspace = frame.workspace;
    const Document& document = workspace.document;
    const bool isExploring = !frame.gui.isPresenting && !workspace.player.hasLesson() && !workspace.lab;
    const bool isInWorld = document.view.stage == stageOf(Space::World) && !document.view.isUnfolded(Arrow::Model);
    return isExploring && isInWorld && !frame.gui.userHasDragged && workspace.notices.list().empty();
}

void drawHint(Gui& gui, const Actions& actions, const Rect& place) {
    const Action& tour = findAction("tour");
    const auto widthWith = [&](std::string_view hint) {
        return gui.widthOf(hint, Font::Small) + buttonWidth(gui, tour.label, Look::Primary) + gui.px(28);
    };
    std::string_view hint = "Drag any number on the left, or the handle on the rail below.";
    if (widthWith(hint) > place.width()) hint = "Drag any number, or the rail's handle.";

    Rect row = Rect::around(place.center(), {std::min(place.width(), widthWith(hint)), place.height()});
    gui.fill(row, gui.palette.panel, 8);
    row = row.shrunk(gui.px(3), gui.px(3));
    if (buttonAtRight(gui, "tour", row, tour.label, tour.tip, Look::Primary)) actions.request(tour.id);
    gui.text(row, hint, gui.palette.text, Font::Small, Align::Right);
}

/// Returns the place for a button at its top right.
Rect drawMessageCard(Gui& gui, Rect& area, const std::string& text, const Color& color, float buttonRoom) {
    constexpr size_t kMostBytes = 700;
    const std::string markup = escapeMarkup(validUtf8(text.substr(0, kMostBytes)));
    const float padding = gui.px(8);
    const float margins = buttonRoom + 3 * padding;
    const Point size = gui.sizeOfParagraph(markup, std::min(area.width(), gui.px(620)) - margins, Font::Small);

    Rect box = area.cutBottom(size.y + 2 * padding).cutLeft(std::ceil(size.x) + margins + 1);
    area.cutBottom(gui.px(5));
    gui.card(box, color);
    gui.keepClear(box);
    const Rect corner = box.cutRight(buttonRoom + gui.px(4)).cutTop(gui.px(32)).shrunk(gui.px(4), gui.px(5));
    gui.paragraph({box.min + Point(1.5F * padding, padding), box.max}, markup, gui.palette.text, Font::Small);
    return corner;
}

/// Returns whether the user has cancelled it.
bool drawProgress(Gui& gui, Rect& area, const std::string& id, const std::string& what, double fraction) {
    Rect box = area.cutBottom(gui.px(56)).cutLeft(std::min(area.width(), gui.px(380)));
    area.cutBottom(gui.px(5));
    gui.card(box, gui.palette.accent);

    box = box.shrunk(gui.px(12), gui.px(9));
    Rect bar = box.cutBottom(gui.px(6));
    gui.fill(bar, gui.palette.field, 3);
    gui.fill(bar.cutLeft(bar.width() * static_cast<float>(fraction)), gui.palette.accent, 3);

    box.cutBottom(gui.px(7));
    const bool wasCancelled = buttonAtRight(gui, id + "/cancel", box, "Cancel", "Stop, and leave everything as it was");
    gui.text(box, what, gui.palette.text);
    return wasCancelled;
}

void drawBackgroundWork(const Frame& frame, Rect& area) {
    const Load* load = frame.workspace.files.load();
    if (load && drawProgress(frame.gui, area, "load", "Loading " + fileNameOf(pathFromText(load->name)),
                             load->job.fraction())) {
        frame.requests.perform([](Workspace& workspace) { workspace.files.cancelLoad(); });
    }
    const PictureExport* picture = frame.workspace.pictureExport.get();
    if (picture &&
        drawProgress(frame.gui, area, "export", "Exporting " + fileNameOf(picture->output()), picture->fraction())) {
        frame.requests.perform([](Workspace& workspace) { workspace.pictureExport.reset(); });
    }
}

void drawFirstFault(Gui& gui, const Document& document, Rect& area) {
    if (document.faults().empty()) return;
    const Fault& fault = document.faults().front();
    const bool mayBeOnPurpose = document.source().lesson && !fault.unreadable;
    const std::string text =
        mayBeOnPurpose ? fault.message
                       : faultInWords(document.scene, fault) + " The views keep the last picture that had an answer.";
    drawMessageCard(gui, area, text, gui.palette.error, 0);
}

/// Returns whether it was dismissed.
bool drawNotice(Gui& gui, Rect& area, const std::string& id, const Notices::Notice& notice) {
    const auto card = [&](const std::string& sign, const Color& color) {
        return drawMessageCard(gui, area, sign + notice.text, color, gui.px(26));
    };
    Rect corner;
    switch (notice.level) {
    case Notices::Level::News: corner = card("", gui.palette.good); break;
    case Notices::Level::Warning: corner = card("⚠ ", gui.palette.warning); break;
    case Notices::Level::Error: corner = card("✗ ", gui.palette.error); break;
    }
    return button(gui, id, corner, "×", "Dismiss", Look::Link);
}

void drawNotices(Gui& gui, Edits& edits, const std::vector<Notices::Notice>& notices, Rect& area) {
    constexpr size_t kMostShown = 3;
    for (size_t shown = 0; shown < std::min(notices.size(), kMostShown); ++shown) {
        const Notices::Notice& notice = notices[notices.size() - 1 - shown];
        if (drawNotice(gui, area, fmt::format("notice/{}", shown), notice)) {
            edits.edit([text = notice.text](Draft& draft) { draft.notices.dismiss(text); });
        }
    }
    if (notices.size() <= kMostShown) return;
    Rect row = area.cutBottom(gui.px(26));
    const std::string label = fmt::format("Dismiss these and {} more", notices.size() - kMostShown);
    if (buttonAtLeft(gui, "notice/all", row, label, "clipspace info FILE lists every warning")) {
        edits.edit([](Draft& draft) { draft.notices.clear(); });
    }
}

} // namespace

void drawMessages(const Frame& frame, Rect area) {
    if (wantsHint(frame)) drawHint(frame.gui, frame.actions, area.cutBottom(frame.gui.px(32)));
    drawBackgroundWork(frame, area);
    drawFirstFault(frame.gui, frame.workspace.document, area);
    drawNotices(frame.gui, frame.requests, frame.workspace.notices.list(), area);
}

} // namespace clipspace
