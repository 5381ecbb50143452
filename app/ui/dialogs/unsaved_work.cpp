#include "ui/dialogs/unsaved_work.h"

#include "figure/markup.h"
#include "ui/widgets/buttons.h"
#include "workspace/file_commands.h"

namespace clipspace {

void SaveChangesDialog::draw(Gui& gui, Requests& requests, Rect area, Rect buttons) {
    const std::string name = escapeMarkup(prompt_.documentName);
    if (prompt_.bringBack) {
        gui.paragraph(
            area, "**Your changes to " + name + " were taken back, and never saved.**\nGoing on loses them for good.",
            gui.palette.text);
        if (defaultButton(gui, buttons, "dialog/bring-back", "Bring them back")) {
            requests.perform(prompt_.bringBack);
            close();
        }
    } else {
        gui.paragraph(area, "**Save the changes to " + name + "?**\nThey will be lost otherwise.", gui.palette.text);
        if (defaultButton(gui, buttons, "dialog/save", "Save")) {
            requests.perform([then = prompt_.then](Workspace& workspace) { saveThen(workspace, then); });
            close();
        }
    }
    if (buttonAtRight(gui, "dialog/discard", buttons, "Don't save", "Discard the changes (D)") || gui.pressed(Key::D)) {
        requests.perform(prompt_.then);
        close();
    }
    drawCancelButton(gui, buttons);
}

void RestoreDialog::draw(Gui& gui, Requests& requests, Rect area, Rect buttons) {
    const std::string what =
        prompt_.origin.empty() ? "a scene that was never saved" : escapeMarkup(fileNameOf(prompt_.origin));
    gui.paragraph(
        area, "**Restore your unsaved work?**\nclipspace did not close properly. It kept your changes to " + what + ".",
        gui.palette.text);
    if (defaultButton(gui, buttons, "dialog/restore", "Restore")) {
        requests.perform([file = prompt_.file](Workspace& workspace) { workspace.files.startRecovering(file); });
        close();
    }
    if (buttonAtRight(gui, "dialog/discard", buttons, "Discard", "Delete the kept changes")) {
        requests.perform([file = prompt_.file](Workspace& workspace) { workspace.files.discardRecoverable(file); });
        close();
    }
    drawCancelButton(gui, buttons, "Ask next time");
}

} // namespace clipspace
