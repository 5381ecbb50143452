// The bottom panel: its tabs, and what is picked.
#include "base/words.h"
#include "math/number_text.h"
#include "scene/substitute.h"
#include "ui/panels/lab_panels.h"
#include "ui/panels/panels.h"
#include "ui/widgets/views.h"

#include <fmt/core.h>

namespace clipspace {
namespace {

struct TabEntry {
    Tab tab;
    std::string_view title, tip;
    void (*draw)(Ui&, const Rect&);
};

constexpr TabEntry kTabs[] = {
    {Tab::Vertex, "Vertex", "The picked vertex in every space, and the matrices between", drawVertexTab},
    {Tab::Code, "Code", "The same pipeline as English, as a product, and as code", drawCodeTab},
    {Tab::Depth, "Depth", "Window depth against distance, and what the depth buffer can tell apart", drawDepthTab},
    {Tab::Clipping, "Clipping", "The picked triangle, cut plane by plane", drawClippingTab},
    {Tab::Pixels, "Pixels", "A magnifier on the camera's picture, with the picked triangle's fragments", drawPixelsTab},
    {Tab::Lab, "Lab", "Your answer to the chosen task, beside the right one", drawLabTab},
};

void noteAtRight(Ui& ui, Rect& row, const std::string& id, const std::string& text, const Color& color,
                 const std::string& tip) {
    const Rect place = row.cutRight(std::min(ui.widthOf(text, Font::Small) + ui.px(16), std::max(row.width(), 0.0F)));
    hitTest(ui, id, place, tip);
    ui.text(place, text, color, Font::Small, Align::Right);
}

void drawPick(Ui& ui, Rect row) {
    const Focus& focus = ui.work.focus();
    const Trace traced = trace(ui.pipeline(), focus.object, focus.point);
    if (const auto wrong = firstWrongSpace(ui.pipeline(), focus.object, focus.point)) {
        const std::string space(kSpaceKeys[indexOf(*wrong)]);
        if (buttonAtRight(ui, "pick/wrong", row, "✗ first wrong in " + space + " space",
                          "The picked vertex is right until here. Click to go there"))
            ui.app.animator.glideTo(static_cast<double>(*wrong));
    }
    const Vec4 gpu = ui.views.gpuPosition(ui.work);
    const double difference = glm::length(gpu - traced.glClip);
    const bool finite = std::isfinite(difference),
               agrees = finite && gpuAgrees(ui.pipeline(), focus.object, focus.point, gpu);
    if (ui.app.lab && ui.app.lab->frame() && !ui.app.lab->frame()->shader.empty())
        noteAtRight(ui, row, "pick/gpu", "✗ your shader differs", ui.palette.error,
                    "Its gl\\_Position is not this vertex's clip position");
    else
        noteAtRight(ui, row, "pick/gpu",
                    agrees   ? "✓ the GPU agrees"
                    : finite ? "✗ the GPU differs by " + shortText(difference, 2)
                             : "✗ too large for the GPU's floats",
                    agrees ? ui.palette.good : ui.palette.error,
                    finite ? fmt::format("The real vertex shader's gl\\_Position, read back by transform feedback, in "
                                         "OpenGL's convention: ({}, {}, {}, {})",
                                         shortText(gpu.x, 7), shortText(gpu.y, 7), shortText(gpu.z, 7),
                                         shortText(gpu.w, 7))
                           : "Single precision overflows on these numbers");
    std::vector<std::string> planes;
    for (const size_t plane : traced.outside) planes.emplace_back(kClipPlaneNames[plane]);
    noteAtRight(ui, row, "pick/planes", planes.empty() ? "inside all six planes" : "outside: " + joined(planes, ", "),
                planes.empty() ? ui.palette.dim : ui.palette.warning, "The clip tests that the point passes or fails");
    if (!focus.object) return;

    const bool byTriangle = focus.triangle >= 0 && (ui.view.tab == Tab::Clipping || ui.view.tab == Tab::Pixels);
    const std::string noun = byTriangle ? "triangle" : "vertex";
    if (const Mesh* mesh = focus.object->mesh.get()) {
        const int step = buttonAtRight(ui, "pick/next", row, "›", "The next " + noun, Look::Link) -
                         buttonAtRight(ui, "pick/previous", row, "‹", "The " + noun + " before", Look::Link);
        const auto count = static_cast<int>(byTriangle ? mesh->triangleCount() : mesh->positions.size());
        const int next = (std::max(byTriangle ? focus.triangle : focus.vertex, 0) + step + count) % count;
        Pick& pick = ui.view.pick;
        if (step != 0)
            pick = {pick.object, pick.copy,
                    byTriangle ? static_cast<int>(mesh->cornerOf(static_cast<size_t>(next), 0)) : next,
                    byTriangle ? next : -1};
    }
    const std::string what = byTriangle || focus.vertex >= 0
                                 ? fmt::format("{} {}", noun, byTriangle ? focus.triangle : focus.vertex)
                             : focus.point.w == 0 ? "a direction"
                                                  : "a point";
    noteAtRight(ui, row, "pick/name", focus.object->name + ", " + what, ui.palette.dim,
                "Click a vertex in either view, or type into the Object column");
}

} // namespace

void drawTabs(Ui& ui, const Rect& rect) {
    ui.work.refresh();
    Rect area = rect;
    Rect row = area.cutTop(ui.px(36)).shrunk(ui.px(6), ui.px(5));
    if (ui.view.tab == Tab::Lab && !ui.app.lab) ui.view.tab = Tab::Vertex;
    const TabEntry* current = kTabs;
    for (const TabEntry& entry : kTabs) {
        if (entry.tab == Tab::Lab && !ui.app.lab) continue;
        const Rect place = row.cutLeft(ui.widthOf(entry.title, Font::Bold) + ui.px(20));
        const Hit hit = hitTest(ui, "tab/" + std::string(entry.title), place, entry.tip);
        if (hit.clicked) ui.view.tab = entry.tab;
        const bool chosen = ui.view.tab == entry.tab;
        ui.text(place, entry.title, chosen || hit.hovered ? ui.palette.text : ui.palette.dim,
                chosen ? Font::Bold : Font::Body, Align::Center);
        if (!chosen) continue;
        ui.fill(place.shrunk(ui.px(8), 0).cutBottom(ui.px(2)), ui.palette.vertex);
        current = &entry;
    }
    drawPick(ui, row.shrunk(ui.px(8), 0));
    ui.pushClip(area);
    current->draw(ui, area.shrunk(ui.px(14), ui.px(2)));
    ui.popClip();
}

} // namespace clipspace
