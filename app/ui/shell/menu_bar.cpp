#include "figure/markup.h"
#include "ui/actions/actions.h"
#include "ui/panels/panels.h"

#include <fmt/core.h>

namespace clipspace {
namespace {

void groups(Ui& ui, std::initializer_list<std::string_view> menus) {
    for (const std::string_view& menu : menus) {
        if (&menu != menus.begin()) ImGui::Separator();
        actionMenu(ui, menu);
    }
}

void fileMenu(Ui& ui) {
    groups(ui, {"File"});
    if (!ui.app.settings.recentFiles.empty() && beginSubmenu(ui, "Open recent")) {
        for (const std::string& file : ui.app.settings.recentFiles) {
            ImGui::PushID(file.c_str());
            if (menuItem(ui, textOf(pathFromText(file).filename()), escapeMarkup(file))) requestOpen(ui, file);
            ImGui::PopID();
        }
        ImGui::EndMenu();
    }
    ImGui::Separator();
    groups(ui, {"Save", "Export", "Quit"});
}

void viewMenu(Ui& ui) {
    groups(ui, {"Spaces", "Shading", "Theme", "Zoom"});
    if (!beginSubmenu(ui, "Decimals")) return;
    for (int decimals = 2; decimals <= 6; ++decimals) {
        if (menuItem(ui, std::to_string(decimals), "How many are shown. Every digit is kept",
                     decimals == ui.decimals()))
            ui.app.settings.decimals = decimals;
    }
    ImGui::EndMenu();
}

void lessonsMenu(Ui& ui) {
    groups(ui, {"Lessons", "Steps", "Authoring", "Present"});
    if (!beginSubmenu(ui, "Present on")) return;
    std::string& chosen = ui.app.settings.monitor;
    if (menuItem(ui, "The monitor that the window is on", "Drag the window to the projector first", chosen.empty()))
        chosen.clear();
    for (const std::string& monitor : ui.memory.monitors) {
        if (menuItem(ui, monitor, "Use this one whenever it is plugged in", chosen == monitor)) chosen = monitor;
    }
    ImGui::EndMenu();
}

void setConvention(Ui& ui, Convention convention) {
    const bool mirrors = traitsOf(convention).handedness != traitsOf(ui.scene.convention).handedness;
    ui.scene.convention = convention;
    ui.view.viewpoints = {};
    ui.easeObserver();
    if (!mirrors) return;
    ui.app.notices.add(Notices::Level::News, usesLookAt(ui.scene)
                                                 ? "Direct3D is left-handed and the others are right-handed, so the "
                                                   "same numbers now give a mirrored picture."
                                                 : "A placed camera looks down its own +z in Direct3D and −z in the "
                                                   "others, so the same numbers now face it the other way.");
}

void conventionMenu(Ui& ui, Rect& row) {
    if (!beginDropdown(ui, "convention", row, std::string(traitsOf(ui.scene.convention).title),
                       "Whose matrices are shown: an API's, or a textbook's", Look::Plain))
        return;
    for (size_t i = 0; i < kConventionKeys.size(); ++i) {
        const auto convention = static_cast<Convention>(i);
        if (menuItem(ui, std::string(traitsOf(convention).title), traitsOf(convention).summary,
                     convention == ui.scene.convention))
            setConvention(ui, convention);
    }
    ImGui::EndPopup();
}

} // namespace

void drawMenuBar(Ui& ui, const Rect& rect) {
    const std::pair<std::string, void (*)(Ui&)> menus[] = {
        {"File", fileMenu},
        {"Edit",
         [](Ui& inMenu) {
             groups(inMenu, {"Undo", "Object", "Tools", "Symbols"});
         }},
        {"View", viewMenu},
        {"Lessons", lessonsMenu},
        {"Lab", [](Ui& inMenu) { groups(inMenu, {"Lab"}); }},
        {"Help", [](Ui& inMenu) { groups(inMenu, {"Help"}); }},
    };
    Rect row = rect.shrunk(ui.px(5), ui.px(5));
    const bool anyOpen = std::any_of(std::begin(menus), std::end(menus), [](const auto& menu) {
        return ImGui::IsPopupOpen(("menu/" + menu.first + "/menu").c_str());
    });
    for (const auto& menu : menus) {
        const std::string id = "menu/" + menu.first;
        const Rect place = row.cutLeft(ui.widthOf(menu.first) + ui.px(20));
        const Hit hit = hitTest(ui, id, place);
        const bool open = ImGui::IsPopupOpen((id + "/menu").c_str());
        if (hit.hovered || open) ui.fill(place, ui.palette.field, 5);
        ui.text(place, menu.first, ui.palette.text, Font::Body, Align::Center);
        if (!beginMenu(ui, id, place, hit.clicked || (anyOpen && !open && place.contains(mousePosition())))) continue;
        menu.second(ui);
        ImGui::EndPopup();
    }
    row.cutRight(ui.px(6));
    if (buttonAtRight(ui, "present", row, "Present", findAction("present").tip + " (F5)", Look::Primary))
        runAction(ui, "present");
    conventionMenu(ui, row);
    if (buttonAtRight(ui, "reset", row, ui.app.player.lesson() ? "Restore step" : "Reset scene",
                      findAction("reset").tip))
        runAction(ui, "reset");
    ui.text(row.shrunk(ui.px(20), 0), ui.scene.title, ui.palette.dim, Font::Body, Align::Center);
}

} // namespace clipspace
