#include "ui/dialogs/file_browser.h"

#include "base/words.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/scroll_area.h"
#include "ui/widgets/text_box.h"
#include "workspace/workspace.h"

#include <imgui.h>

namespace clipspace {

FileBrowser::FileBrowser(FilePrompt prompt, const Files& files, Path home)
    : prompt_(std::move(prompt)), files_(files), home_(std::move(home)), name_(prompt_.name) {
    enter(prompt_.folder);
}

void FileBrowser::enter(const Path& folder) {
    folder_ = absolutePath(folder / "").parent_path(); // With no slash at its end.
    objection_.clear();
    entries_.clear();
    for (const Path& path : files_.entriesOf(folder_)) {
        const Entry entry{fileNameOf(path), files_.isFolder(path)};
        const bool isHidden = entry.name.starts_with('.');
        if (!isHidden && (entry.isFolder || isWanted(path))) entries_.push_back(entry);
    }
    std::sort(entries_.begin(), entries_.end(), [](const Entry& a, const Entry& b) {
        if (a.isFolder != b.isFolder) return a.isFolder;
        return lowerCase(a.name) < lowerCase(b.name);
    });
}

Path FileBrowser::typedPath() const {
    const std::string_view name = trimmed(name_);
    if (name == "~") return home_;
    if (name.starts_with("~/")) return home_ / pathFromText(name.substr(2));
    return folder_ / pathFromText(name);
}

/// Acts on the name in the box: a folder is entered, and a file is opened or saved.
void FileBrowser::choose(Requests& requests) {
    framesSinceAsking_ = 0;
    if (trimmed(name_).empty()) return;
    Path path = typedPath();
    if (files_.isFolder(path)) {
        name_.clear();
        enter(path);
        return;
    }

    if (isSaving()) {
        if (!isWanted(path)) path += prompt_.extensions[0];
        const std::string warning = fileNameOf(path) + " exists. Save again to replace it.";
        if (files_.isFile(path) && std::exchange(objection_, warning) != warning) return;
    } else if (!files_.isFile(path)) {
        objection_ = "There is no file of that name.";
        return;
    }
    requests.perform(
        [then = prompt_.then, chosen = absolutePath(path)](Workspace& workspace) { then(workspace, chosen); });
    close();
}

bool FileBrowser::drawEntries(Gui& gui, const Rect& rect) {
    gui.fill(rect, gui.palette.panel, 6);
    if (entries_.empty()) {
        gui.text(rect, "No folders or " + joined(prompt_.extensions, " or ") + " files here", gui.palette.dim,
                 Font::Body, Align::Center);
    }

    bool wasDoubleClicked = false;
    std::optional<Path> entered;
    ScrollArea list(textOf(folder_), rect.shrunk(gui.px(4), gui.px(4)));
    for (const Entry& entry : entries_) {
        const Rect row = list.content.cutTop(gui.px(24));
        if (!list.shows(row)) continue;
        const Hit hit = gui.hitTest("file/" + entry.name, row);
        if (hit.hovered || entry.name == name_) gui.fill(row, gui.palette.field, 4);
        if (entry.isFolder) {
            gui.text(row.shrunk(gui.px(8), 0), "▸ " + entry.name, gui.palette.accent);
            if (hit.clicked) entered = folder_ / pathFromText(entry.name);
        } else {
            gui.text(row.shrunk(gui.px(8), 0), entry.name, gui.palette.text);
            if (hit.pressed) name_ = entry.name;
            if (hit.doubleClicked) wasDoubleClicked = true;
        }
    }
    if (entered) enter(*entered);
    return wasDoubleClicked;
}

void FileBrowser::draw(Gui& gui, Requests& requests, Rect area, Rect buttons) {
    gui.text(area.cutTop(gui.px(24)), prompt_.title, gui.palette.text, Font::Bold);
    Rect where = area.cutTop(gui.px(40)).shrunk(0, gui.px(7));
    if (buttonAtLeft(gui, "dialog/up", where, "↑ Up", "The folder that holds this one")) enter(folder_.parent_path());
    if (buttonAtLeft(gui, "dialog/home", where, "Home", "Your home folder")) enter(home_);
    gui.text(where, textOf(folder_), gui.palette.dim, Font::Small);

    const Rect nameRow = area.cutBottom(gui.px(35));
    const bool wasDoubleClicked = drawEntries(gui, area);
    if (framesSinceAsking_ == 1) ImGui::SetKeyboardFocusHere(); // In the first frame, the dialog itself takes it.
    ++framesSinceAsking_;
    textBox("name", nameRow.min + gui.px(0, 10), nameRow.width(), name_,
            {.hint = "A name, or a whole path", .selectsAll = true});

    const bool wasClicked =
        buttonAtRight(gui, "dialog/choose", buttons, isSaving() ? "Save" : "Open", "Enter", Look::Primary);
    drawCancelButton(gui, buttons);
    gui.text(buttons, objection_, gui.palette.warning, Font::Small);
    if (wasClicked || wasDoubleClicked || gui.pressed(Key::Enter)) choose(requests);
}

} // namespace clipspace
