#include "ui/dialogs/file_browser.h"

#include "base/words.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/scroll_area.h"
#include "ui/widgets/text_field.h"
#include "workspace/workspace.h"

#include <fmt/format.h>

namespace clipspace {

namespace {

const std::string kNameField = "dialog/name";
const std::string kNewFolderField = "dialog/folder-name";

/// As ".jpg" does, and ".2" or ".final-draft" does not.
bool looksLikeFormat(const std::string& extension) {
    return extension.size() > 1 && extension.size() <= 5 && isLetter(extension[1]);
}

} // namespace

FileBrowser::FileBrowser(FilePrompt prompt, Files& files, Path home)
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

void FileBrowser::makeFolder(const std::string& name) {
    const Path folder = folder_ / pathFromText(trimmed(name));
    try {
        files_.makeFolder(folder);
        enter(folder);
    } catch (const InputError& error) {
        objection_ = error.what();
    }
}

bool FileBrowser::prepareToSave(Path& path) {
    const std::string& wanted = prompt_.extensions[0];
    if (!isWanted(path) && looksLikeFormat(extensionOf(path))) {
        objection_ = fmt::format("This cannot be saved as {}, so the name now ends in {}.", extensionOf(path), wanted);
        name_ = textOf(pathFromText(trimmed(name_)).replace_extension(wanted));
        return false;
    }
    if (!isWanted(path)) path += wanted;
    const std::string warning = fileNameOf(path) + " exists. Save again to replace it.";
    return !files_.isFile(path) || std::exchange(objection_, warning) == warning;
}

/// Acts on the name in the box: a folder is entered, and a file is opened or saved.
void FileBrowser::choose(Requests& requests) {

    if (trimmed(name_).empty()) return;
    Path path = typedPath();
    if (files_.isFolder(path)) {
        name_.clear();
        enter(path);
        return;
    }

    if (isSaving() && !prepareToSave(path)) return;
    if (!isSaving() && !files_.isFile(path)) {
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
        const Hit hit = gui.control("file/" + entry.name, row);
        if (hit.hovered || entry.name == name_) gui.fill(row, gui.palette.field, 4);
        if (entry.isFolder) {
            gui.text(row.shrunk(gui.px(8), 0), "▸ " + entry.name, gui.palette.accent);
            if (hit.clicked) entered = folder_ / pathFromText(entry.name);
        } else {
            gui.text(row.shrunk(gui.px(8), 0), entry.name, gui.palette.text);
            if (hit.pressed || hit.byKeyboard) name_ = entry.name;
            if (hit.doubleClicked || hit.byKeyboard) wasDoubleClicked = true;
        }
    }
    if (entered) enter(*entered);
    return wasDoubleClicked;
}

void FileBrowser::drawFolderRow(Gui& gui, Rect row) {
    if (buttonAtLeft(gui, "dialog/up", row, "↑ Up", "The folder that holds this one")) enter(folder_.parent_path());
    if (buttonAtLeft(gui, "dialog/home", row, "Home", "Your home folder")) enter(home_);
    if (gui.typing.isIn(kNewFolderField)) {
        gui.text(row.cutLeft(gui.px(130)), "Name the folder:", gui.palette.text);
        if (const auto name = gui.typedText(kNewFolderField, row, Font::Body)) makeFolder(*name);
        return;
    }
    if (isSaving() && buttonAtRight(gui, "dialog/new-folder", row, "New folder", "Make a folder in this one")) {
        gui.typing.start(kNewFolderField, "");
    }
    gui.text(row, textOf(folder_), gui.palette.dim, Font::Small);
}

void FileBrowser::draw(Gui& gui, Requests& requests, Rect area, Rect buttons) {
    gui.text(area.cutTop(gui.px(24)), prompt_.title, gui.palette.text, Font::Bold);
    const bool wasNamingFolder = gui.typing.isIn(kNewFolderField);
    drawFolderRow(gui, area.cutTop(gui.px(40)).shrunk(0, gui.px(7)));

    // The list comes last, so that Tab reaches the buttons before it.
    const Rect nameRow = area.cutBottom(gui.px(35)).cutBottom(gui.px(25));
    if (const auto name = textField(gui, kNameField, nameRow, name_, "A name, or a whole path")) name_ = *name;
    const bool wasAccepted =
        defaultButton(gui, buttons, "dialog/choose", isSaving() ? "Save" : "Open") && !wasNamingFolder;
    drawCancelButton(gui, buttons);
    gui.text(buttons, objection_, gui.palette.warning, Font::Small);
    const bool wasDoubleClicked = drawEntries(gui, area);

    if (wasAccepted || wasDoubleClicked) choose(requests);
    const bool wantsName = hasJustOpened() || wasAccepted || (wasNamingFolder && !gui.typing.isActive());
    if (wantsName && !isClosed()) gui.typing.start(kNameField, name_);
}

} // namespace clipspace
