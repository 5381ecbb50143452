#include "ui/tabs/tabs.h"

#include "ui/tabs/pick_bar.h"

namespace clipspace {
namespace {

struct TabEntry {
    Tab tab;
    std::string_view title;
    std::string_view tip;
};

constexpr TabEntry kTabs[] = {
    {Tab::Vertex, "Vertex", "The picked vertex in every space, and the matrices between"},
    {Tab::Code, "Code", "The same pipeline as English, as a product, and as code"},
    {Tab::Depth, "Depth", "Window depth against distance, and what the depth buffer can tell apart"},
    {Tab::Clipping, "Clipping", "The picked triangle, cut plane by plane"},
    {Tab::Pixels, "Pixels", "A magnifier on the camera's picture, with the picked triangle's fragments"},
    {Tab::Lab, "Lab", "Your answer to the chosen task, beside the right one"},
};

void drawTabButton(Gui& gui, Edits& edits, Rect& row, const TabEntry& entry, bool isChosen) {
    const Rect place = row.cutLeft(gui.widthOf(entry.title, Font::Bold) + gui.px(20));
    const Hit hit = gui.control("tab/" + std::string(entry.title), place, entry.tip);
    if (hit.clicked) edits.set(&ViewState::tab, entry.tab);
    const Color& color = isChosen || hit.hovered ? gui.palette.text : gui.palette.dim;
    gui.text(place, entry.title, color, isChosen ? Font::Bold : Font::Body, Align::Center);
    if (isChosen) gui.fill(place.shrunk(gui.px(8), 0).cutBottom(gui.px(2)), gui.palette.vertex);
}

} // namespace

void drawTabs(const Editor& editor, GpuReadings& gpu, const LabSession* lab, Rect area) {
    Gui& gui = editor.gui;
    Tab chosen = editor.view().tab;
    if (chosen == Tab::Lab && !lab) chosen = Tab::Vertex;

    Rect row = area.cutTop(gui.px(36)).shrunk(gui.px(6), gui.px(5));
    for (const TabEntry& entry : kTabs) {
        if (entry.tab != Tab::Lab || lab) drawTabButton(gui, editor.edits, row, entry, entry.tab == chosen);
    }
    const bool shaderIsWrong = lab && !lab->wrongShader().empty();
    drawPickBar(editor, gpu, shaderIsWrong, row.shrunk(gui.px(8), 0));

    gui.pushClip(area);
    const Rect page = area.shrunk(gui.px(14), gui.px(2));
    switch (chosen) {
    case Tab::Vertex: drawVertexTab(editor, page); break;
    case Tab::Code: drawCodeTab(editor, page); break;
    case Tab::Depth: drawDepthTab(editor, page); break;
    case Tab::Clipping: drawClippingTab(editor, page); break;
    case Tab::Pixels: drawPixelsTab(editor, gpu, page); break;
    case Tab::Lab: drawLabTab(editor, *lab, page); break;
    }
    gui.popClip();
}

} // namespace clipspace
