// The few things that need an answer before the window goes on. One is open at a time.
#include "figure/markup.h"
#include "io/scene_keys.h"
#include "ui/actions/actions.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/dialogs/file_browser.h"
#include "ui/lessons/lesson_parts.h"

#include <fmt/core.h>

namespace clipspace {
namespace {

using Kind = Dialog::Kind;

void unsaved(Ui& ui, Rect area, Rect buttons) {
    const std::string name = escapeMarkup(textOf(pathFromText(ui.work.document().name).filename()));
    ui.paragraph(area, "**Save the changes to " + name + "?**\nThey will be lost otherwise.", ui.palette.text);
    const auto then = ui.memory.dialog.then;
    if (buttonAtRight(ui, "dialog/save", buttons, "Save", "Enter", Look::Primary) || ui.pressed(GLFW_KEY_ENTER)) {
        ui.memory.dialog = {};
        saveThen(ui, false, [then](Ui& later) { then(later, {}); });
    } else if (buttonAtRight(ui, "dialog/discard", buttons, "Don't save", "Discard the changes (D)") ||
               ui.pressed(GLFW_KEY_D)) {
        ui.memory.dialog = {};
        then(ui, {});
    } else if (buttonAtRight(ui, "dialog/cancel", buttons, "Cancel", "Esc")) {
        ui.memory.dialog = {};
    }
}

void recover(Ui& ui, Rect area, Rect buttons) {
    const Path file = ui.memory.dialog.folder, origin = Recovery::originOf(file);
    ui.paragraph(area,
                 "**Restore your unsaved work?**\nclipspace did not close properly. It kept your changes to " +
                     (origin.empty() ? "a scene that was never saved" : escapeMarkup(textOf(origin.filename()))) + ".",
                 ui.palette.text);
    if (buttonAtRight(ui, "dialog/restore", buttons, "Restore", "Enter", Look::Primary) || ui.pressed(GLFW_KEY_ENTER))
        ui.app.files.load(FileKeeper::Purpose::Recover, textOf(file));
    else if (buttonAtRight(ui, "dialog/discard", buttons, "Discard", "Delete the kept changes"))
        Recovery::discard(file);
    else if (!buttonAtRight(ui, "dialog/cancel", buttons, "Ask next time", "Esc"))
        return;
    ui.memory.dialog = {};
}

void keys(Ui& ui, Rect area) {
    std::vector<std::pair<std::string, std::string>> rows{{"Drag", "Orbit, or change a number"},
                                                          {"Right-drag", "Pan; Shift-drag does too"},
                                                          {"Scroll", "Zoom"},
                                                          {"Click", "Pick a vertex, or type a number"},
                                                          {"Shift, Ctrl", "Drag finely, or snap"},
                                                          {"Tab", "Type into the next number"}};
    for (const Action& action : allActions()) {
        if (!action.keys.empty() && !action.label.empty()) rows.emplace_back(keyText(action.keys[0]), action.label);
    }
    ui.text(area.cutTop(ui.px(24)), "Keys and mouse", ui.palette.text, Font::Bold);
    area.cutTop(ui.px(6));
    ScrollArea list("keys", area);
    const size_t columns = std::max<size_t>(1, static_cast<size_t>(area.width() / ui.px(290))),
                 height = (rows.size() + columns - 1) / columns;
    for (size_t line = 0; line < height; ++line) {
        Rect row = list.content.cutTop(ui.px(22));
        for (size_t i = line; i < rows.size(); i += height) {
            Rect cell = row.cutLeft(area.width() / static_cast<float>(columns));
            ui.text(cell.cutLeft(ui.px(92)), rows[i].first, ui.palette.accent, Font::Small);
            ui.text(cell, rows[i].second, ui.palette.text, Font::Small);
        }
    }
}

void symbols(Ui& ui, Rect area) {
    area.cutTop(ui.paragraph(area, "**Rename the matrices**\nAn underscore starts a subscript: M\\_cam gives M_cam.",
                             ui.palette.text) +
                ui.px(10));
    for (const auto& entry : kSymbolKeys) {
        Rect row = area.cutTop(ui.px(31));
        std::string& symbol = ui.scene.symbols.*entry.second;
        ui.text(row.cutLeft(ui.px(100)), entry.first, ui.palette.dim);
        ui.markup(row.cutRight(ui.px(110)), symbol, ui.palette.text, Font::Body, Align::Center);
        ImGui::SetCursorScreenPos({row.min.x, row.min.y + ui.px(3)});
        ImGui::SetNextItemWidth(row.width());
        ImGui::InputText(("##" + std::string(entry.first)).c_str(), &symbol);
    }
}

Point sizeOf(Kind kind) {
    if (kind == Kind::OpenFile || kind == Kind::SaveFile) return {680, 500};
    if (kind == Kind::Lessons) return {1160, 650};
    if (kind == Kind::Export) return {470, 284};
    return kind == Kind::Keys ? Point(940, 500) : kind == Kind::Symbols ? Point(440, 286) : Point(460, 146);
}

} // namespace

void drawDialog(Ui& ui) {
    Dialog& dialog = ui.memory.dialog;
    if (dialog.kind != Kind::None && !ImGui::IsPopupOpen("dialog")) ImGui::OpenPopup("dialog");
    const Point screen(ImGui::GetIO().DisplaySize.x, ImGui::GetIO().DisplaySize.y);
    const Rect box =
        Rect::around(screen / 2.0F, glm::min(glm::round(sizeOf(dialog.kind) * ui.scale), screen - ui.px(16)));
    ImGui::SetNextWindowPos({box.min.x, box.min.y});
    ImGui::SetNextWindowSize({box.width(), box.height()});
    if (!ImGui::BeginPopupModal("dialog", nullptr,
                                ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                                    ImGuiWindowFlags_NoScrollWithMouse))
        return;

    Rect area = box.shrunk(ui.px(20), ui.px(16));
    Rect buttons = area.cutBottom(ui.px(30));
    area.cutBottom(ui.px(10));
    const Kind kind = dialog.kind;
    if (kind == Kind::Unsaved) unsaved(ui, area, buttons);
    if (kind == Kind::Recover) recover(ui, area, buttons);
    if (kind == Kind::OpenFile || kind == Kind::SaveFile) drawFileBrowser(ui, area, buttons);
    if (kind == Kind::Export) drawExportDialog(ui, area, buttons);
    if (kind == Kind::Keys) keys(ui, area);
    if (kind == Kind::Symbols) symbols(ui, area);
    if (kind == Kind::Lessons) drawLessonGallery(ui, area);
    const bool closed = (kind == Kind::Keys || kind == Kind::Symbols || kind == Kind::Lessons) &&
                        buttonAtRight(ui, "dialog/close", buttons, "Close", "Esc", Look::Primary);
    if (closed || ui.pressed(GLFW_KEY_ESCAPE)) dialog = {};
    if (dialog.kind == Kind::None) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

} // namespace clipspace
