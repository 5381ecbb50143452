#include "ui/shell/menu_bar.h"

#include "figure/markup.h"

namespace clipspace {
namespace {

void fillRecentMenu(const Frame& frame, Menu& menu) {
    for (const std::string& file : frame.workspace.settings.recentFiles) {
        if (!menu.item(fileNameOf(pathFromText(file)), escapeMarkup(file))) continue;
        frame.requests.perform([file](Workspace& workspace) { workspace.files.startOpening(file); });
    }
}

void fillFileMenu(const Frame& frame, Menu& menu) {
    frame.actions.addGroups(menu, {Group::File});
    if (!frame.workspace.settings.recentFiles.empty()) {
        if (Menu recent = menu.submenu("Open recent")) fillRecentMenu(frame, recent);
    }
    menu.separator();
    frame.actions.addGroups(menu, {Group::Save, Group::Share, Group::Export, Group::Quit});
}

void fillEditMenu(const Frame& frame, Menu& menu) {
    frame.actions.addGroups(menu, {Group::Undo, Group::Paste, Group::Object, Group::Tools, Group::Symbols});
}

void fillViewMenu(const Frame& frame, Menu& menu) {
    frame.actions.addGroups(menu, {Group::Spaces, Group::Shading, Group::Theme, Group::Zoom});
    Menu counts = menu.submenu("Decimals");
    if (!counts) return;
    for (int count = kFewestDecimals; count <= kMostDecimals; ++count) {
        if (counts.option(std::to_string(count), "How many are shown. Every digit is kept",
                          count == frame.gui.decimals)) {
            frame.changeSetting(&Settings::decimals, count);
        }
    }
}

void fillLessonsMenu(const Frame& frame, Menu& menu) {
    frame.actions.addGroups(menu, {Group::Lessons, Group::Steps, Group::Authoring, Group::Present});
    if (frame.workspace.host.isPage()) return;
    Menu monitors = menu.submenu("Present on");
    if (!monitors) return;
    const std::string& chosen = frame.workspace.settings.monitor;
    if (monitors.option("The monitor that the window is on", "Drag the window to the projector first",
                        chosen.empty())) {
        frame.changeSetting(&Settings::monitor, "");
    }
    for (const std::string& name : frame.workspace.host.monitorNames()) {
        if (monitors.option(name, "Use this one whenever it is plugged in", name == chosen)) {
            frame.changeSetting(&Settings::monitor, name);
        }
    }
}

void fillLabMenu(const Frame& frame, Menu& menu) {
    frame.actions.addGroups(menu, {Group::Lab});
}

void fillHelpMenu(const Frame& frame, Menu& menu) {
    frame.actions.addGroups(menu, {Group::Help, Group::Version});
}

struct TopMenu {
    std::string_view title;
    void (*fill)(const Frame&, Menu&);

    std::string id() const { return "menu/" + std::string(title); }
};

constexpr TopMenu kTopMenus[] = {
    {"File", fillFileMenu},       {"Edit", fillEditMenu}, {"View", fillViewMenu},
    {"Lessons", fillLessonsMenu}, {"Lab", fillLabMenu},   {"Help", fillHelpMenu},
};

/// While one is open, pointing at another opens that.
void drawTopMenus(const Frame& frame, Rect& row) {
    Gui& gui = frame.gui;
    const bool isAnyOpen = anyOf(kTopMenus, [](const TopMenu& top) { return Menu::isOpen(top.id()); });
    for (const TopMenu& top : kTopMenus) {
        const Rect place = row.cutLeft(gui.widthOf(top.title) + gui.px(20));
        const Hit hit = gui.control(top.id(), place);
        const bool isOpen = Menu::isOpen(top.id());
        if (hit.hovered || isOpen) gui.fill(place, gui.palette.field, 5);
        gui.text(place, top.title, gui.palette.text, Font::Body, Align::Center);

        const bool takesOver = isAnyOpen && !isOpen && place.contains(gui.pointer());
        if (Menu menu = Menu::below(gui, top.id(), place, hit.clicked || takesOver)) top.fill(frame, menu);
    }
}

void setConvention(Draft& draft, Convention convention) {
    const bool isMirrored = traitsOf(convention).handedness != traitsOf(draft.scene.convention).handedness;
    draft.scene.convention = convention;
    draft.view.viewpoints = {};
    if (!isMirrored) return;
    if (cameraKindOf(draft.scene) == CameraKind::LookAt) {
        draft.notices.news("Direct3D is left-handed and the others are right-handed, so the same numbers now give a "
                           "mirrored picture.");
    } else {
        draft.notices.news("A placed camera looks down its own +z in Direct3D and −z in the others, so the same "
                           "numbers now face it the other way.");
    }
}

void drawConventionMenu(const Editor& editor, Rect& row) {
    const Convention current = editor.scene().convention;
    Menu menu = Menu::dropdown(editor.gui, "convention", row, std::string(traitsOf(current).title),
                               "Whose matrices are shown: an API's, or a textbook's", Look::Plain);
    if (!menu) return;
    for (size_t i = 0; i < kConventionKeys.size(); ++i) {
        const auto convention = static_cast<Convention>(i);
        const ConventionTraits& traits = traitsOf(convention);
        if (!menu.option(std::string(traits.title), traits.summary, convention == current)) continue;
        editor.edits.edit([convention](Draft& draft) { setConvention(draft, convention); });
        editor.edits.easeObserver();
    }
}

} // namespace

void drawMenuBar(const Frame& frame, const Rect& rect) {
    Gui& gui = frame.gui;
    Rect row = rect.shrunk(gui.px(5), gui.px(5));
    drawTopMenus(frame, row);

    row.cutRight(gui.px(6));
    if (buttonAtRight(gui, "present", row, "Present", findAction("present").tip + " (F5)", Look::Primary)) {
        frame.actions.request("present");
    }
    drawConventionMenu(frame.editor, row);
    const char* resetLabel = frame.workspace.player.hasLesson() ? "Restore step" : "Reset scene";
    if (buttonAtRight(gui, "reset", row, resetLabel, findAction("reset").tip)) frame.actions.request("reset");
    gui.text(row.shrunk(gui.px(20), 0), frame.editor.scene().title, gui.palette.dim, Font::Body, Align::Center);
}

} // namespace clipspace
