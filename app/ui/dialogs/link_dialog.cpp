#include "ui/dialogs/link_dialog.h"

#include "base/words.h"
#include "ui/actions/action.h"
#include "ui/widgets/text_field.h"

namespace clipspace {

void LinkDialog::draw(Gui& gui, Requests& requests, Rect area, Rect buttons) {
    const char* heading = "**Where is your copy of clipspace.html?**\nA link opens the scene in that page. The "
                          "manual's page for lecturers says how to put it on a course's site.";
    area.cutTop(gui.paragraph(area, heading, gui.palette.text) + gui.px(12));
    if (hasJustOpened()) gui.typing.start("link/address", address_);
    if (const auto typed =
            textField(gui, "link/address", area.cutTop(gui.px(25)), address_, "https://…/clipspace.html")) {
        address_ = trimmed(*typed);
    }

    const bool isWhole = holdsText(address_, "://");
    if (isWhole && defaultButton(gui, buttons, "dialog/copy", "Copy link")) {
        requests.perform([address = address_](Workspace& workspace) {
            workspace.settings.pageAddress = address;
            findAction("link").run(workspace);
        });
        close();
    }
    drawCancelButton(gui, buttons);
    if (!isWhole && !address_.empty()) {
        gui.text(buttons, "Give the whole address, with its https://", gui.palette.warning, Font::Small);
    }
}

} // namespace clipspace
