#include "ui/dialogs/wording_dialog.h"

#include "ui/drawing/fonts.h"
#include "ui/widgets/gui.h"
#include "ui/widgets/text_field.h"
#include "workspace/authoring.h"
#include "workspace/edits.h"
#include "workspace/workspace.h"

#include <string>
#include <string_view>

namespace clipspace {

void WordingDialog::draw(Gui& gui, Requests& requests, Rect area, Rect buttons) {
    const auto field = [&](const std::string& id, std::string_view label, std::string& text, std::string_view hint) {
        Rect row = area.cutTop(gui.px(31)).shrunk(0, gui.px(3));
        gui.text(row.cutLeft(gui.px(60)), label, gui.palette.dim);
        if (const auto typed = textField(gui, "wording/" + id, row, text, hint)) text = *typed;
    };
    gui.text(area.cutTop(gui.px(26)), "Word this step", gui.palette.text, Font::Bold);
    if (hasJustOpened()) gui.typing.start("wording/title", words_.title);
    field("title", "Title", words_.title, "");
    field("text", "Text", words_.text, "Two or three sentences");
    field("more", "More", words_.more, "A few lines for whoever asks");
    gui.text(area.cutTop(gui.px(26)),
             "Write **bold**, [red|coloured], x_c, R^{−1}, and {world} or {2*angle} for a live number.",
             gui.palette.dim, Font::Small);

    area.cutTop(gui.px(8));
    gui.pushClip(area);
    area.cutTop(gui.paragraph(area, words_.title, gui.palette.accent, Font::Large) + gui.px(6));
    area.cutTop(gui.paragraph(area, words_.text, gui.palette.text) + gui.px(6));
    gui.paragraph(area, words_.more, gui.palette.dim);
    gui.popClip();

    if (defaultButton(gui, buttons, "dialog/save", "Save")) {
        requests.perform([words = words_](Workspace& workspace) { rewordStep(workspace, words); });
        close();
    }
    drawCancelButton(gui, buttons);
}

} // namespace clipspace
