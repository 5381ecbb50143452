#include "ui/dialogs/file_browser.h"

#include "base/words.h"

#include <algorithm>

namespace clipspace {
namespace {

bool isWanted(const Dialog& dialog, const Path& path) {
    return std::find(dialog.extensions.begin(), dialog.extensions.end(), extensionOf(path)) != dialog.extensions.end();
}

void enter(Dialog& dialog, const Path& folder) {
    dialog.folder = absolutePath(folder / "").parent_path();
    dialog.listing.reset();
    dialog.question.clear();
}

std::vector<std::pair<Path, bool>> listingOf(const Dialog& dialog) {
    std::vector<std::pair<Path, bool>> entries;
    for (const Path& entry : entriesOf(dialog.folder)) {
        const bool folder = isFolder(entry);
        if (!textOf(entry.filename()).starts_with('.') && (folder || isWanted(dialog, entry)))
            entries.emplace_back(entry, folder);
    }
    const auto order = [](const auto& entry) {
        return std::pair(!entry.second, lowerCase(textOf(entry.first.filename())));
    };
    std::sort(entries.begin(), entries.end(), [&](const auto& a, const auto& b) { return order(a) < order(b); });
    return entries;
}

/// Acts on the name in the box: a folder is entered, and a file is opened or saved.
void choose(Ui& ui) {
    Dialog& dialog = ui.memory.dialog;
    const std::string name(trimmed(dialog.name));
    dialog.age = 0;
    if (name.empty()) return;
    Path path = name == "~" || name.starts_with("~/")
                    ? homeFolder() / pathFromText(name.substr(std::min<size_t>(2, name.size())))
                    : dialog.folder / pathFromText(name);
    if (isFolder(path)) {
        dialog.name.clear();
        return enter(dialog, path);
    }
    const bool saving = dialog.kind == Dialog::Kind::SaveFile;
    if (saving && !isWanted(dialog, path)) path += dialog.extensions[0];
    const std::string question =
        saving ? textOf(path.filename()) + " exists. Save again to replace it." : "There is no file of that name.";
    if (saving ? isFile(path) && dialog.question != question : !isFile(path)) {
        dialog.question = question;
        return;
    }
    const auto then = dialog.then;
    dialog = {};
    then(ui, absolutePath(path));
}

/// Returns whether a file was double-clicked.
bool drawEntries(Ui& ui, const Rect& rect) {
    Dialog& dialog = ui.memory.dialog;
    if (!dialog.listing) dialog.listing = listingOf(dialog);
    ui.fill(rect, ui.palette.panel, 6);
    if (dialog.listing->empty())
        ui.text(rect, "No folders or " + joined(dialog.extensions, " or ") + " files here", ui.palette.dim, Font::Body,
                Align::Center);
    ScrollArea list(textOf(dialog.folder).c_str(), rect.shrunk(ui.px(4), ui.px(4)));
    for (const auto& entry : *dialog.listing) {
        const Rect row = list.content.cutTop(ui.px(24));
        if (row.max.y < rect.min.y || row.min.y > rect.max.y) continue;
        const std::string name = textOf(entry.first.filename());
        const Hit hit = hitTest(ui, "file/" + name, row);
        if (hit.hovered || name == dialog.name) ui.fill(row, ui.palette.field, 4);
        ui.text(row.shrunk(ui.px(8), 0), entry.second ? "▸ " + name : name,
                entry.second ? ui.palette.accent : ui.palette.text);
        if (hit.pressed && !entry.second) dialog.name = name;
        if (hit.doubleClicked && !entry.second) return true;
        if (!hit.clicked || !entry.second) continue;
        enter(dialog, Path(entry.first));
        break;
    }
    return false;
}

} // namespace

void drawFileBrowser(Ui& ui, Rect area, Rect buttons) {
    Dialog& dialog = ui.memory.dialog;
    ui.text(area.cutTop(ui.px(24)), dialog.title, ui.palette.text, Font::Bold);
    Rect row = area.cutTop(ui.px(40)).shrunk(0, ui.px(7));
    if (buttonAtLeft(ui, "dialog/up", row, "↑ Up", "The folder that holds this one"))
        enter(dialog, dialog.folder.parent_path());
    if (buttonAtLeft(ui, "dialog/home", row, "Home", "Your home folder")) enter(dialog, homeFolder());
    ui.text(row, textOf(dialog.folder), ui.palette.dim, Font::Small);

    row = area.cutBottom(ui.px(35));
    bool chosen = drawEntries(ui, area);
    ImGui::SetCursorScreenPos({row.min.x, row.min.y + ui.px(10)});
    ImGui::SetNextItemWidth(row.width());
    if (dialog.age++ == 1) ImGui::SetKeyboardFocusHere();
    ImGui::InputTextWithHint("##name", "A name, or a whole path", &dialog.name, ImGuiInputTextFlags_AutoSelectAll);
    chosen |= ui.pressed(GLFW_KEY_ENTER) && dialog.age > 1;
    chosen |= buttonAtRight(ui, "dialog/choose", buttons, dialog.kind == Dialog::Kind::SaveFile ? "Save" : "Open",
                            "Enter", Look::Primary);
    const bool cancelled = buttonAtRight(ui, "dialog/cancel", buttons, "Cancel", "Esc");
    ui.text(buttons, dialog.question, ui.palette.warning, Font::Small);
    if (cancelled)
        dialog = {};
    else if (chosen)
        choose(ui);
}

} // namespace clipspace
