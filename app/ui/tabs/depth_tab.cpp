// The depth plot, and what a depth buffer can tell apart.
#include "math/number_text.h"
#include "math/raster.h"
#include "scene/fighting_planes.h"
#include "ui/tabs/depth_plot.h"
#include "ui/tabs/tabs.h"
#include "ui/widgets/buttons.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

std::string describeDepth(const Document& document) {
    const Pipeline& pipeline = document.pipeline();
    const DepthCurve curve(pipeline.glProjection);
    const double distance = distanceAlongView(pipeline, document.traceOfPick());
    const std::optional<double> ndc = curve.ndcDepthAt(distance);
    if (!ndc) return "The picked point has no depth.";

    const char* lead =
        isBetweenNearAndFar(*ndc) ? "and its depth is" : "outside near and far, where its depth would be";
    std::string text = fmt::format("The vertex is **{}** along the view, {} **{}**.", shortText(distance), lead,
                                   shortText(windowDepthOf(pipeline, *ndc), 6));
    const Viewport viewport = pipeline.viewportForGl();
    for (const int bits : {16, 24}) {
        const std::optional<double> step = curve.stepAt(distance, bits, viewport.depthFar - viewport.depthNear);
        if (step) {
            text += fmt::format("\nOne step of a {}-bit buffer there spans about **{}**.", bits, shortText(*step, 2));
        }
    }
    return text;
}

void drawDepthSwitches(const Editor& editor, Rect column) {
    Gui& gui = editor.gui;
    const Choices sizes{{"16 bits", "A real 16-bit depth buffer"}, {"24 bits", "A real 24-bit depth buffer"}};
    const bool has24Bits = editor.scene().render.depthBits == 24;
    Rect row = column.cutTop(gui.px(25));
    if (segmented(gui, "depth/bits", row, sizes, has24Bits ? 1 : 0)) {
        editor.edits.set(&RenderOptions::depthBits, has24Bits ? 16 : 24);
    }

    column.cutTop(gui.px(8));
    if (checkbox(gui, "depth/show", column.cutTop(gui.px(26)), "Show the depth buffer",
                 "In the camera's picture: black is depth 0, and white is depth 1", editor.view().show.depthBuffer)) {
        editor.edits.flip(&Overlays::depthBuffer);
    }

    column.cutTop(gui.px(10));
    if (button(gui, "depth/fight", column.cutTop(gui.px(28)), "Add two planes that fight",
               "Two planes a third of a 16-bit step apart. Then try 24 bits, or a larger near")) {
        editor.edits.edit(
            [](Draft& draft) { select(draft.view, draft.scene, addFightingPlanes(draft.scene, draft.pipeline)); });
    }
}

} // namespace

void drawDepthTab(const Editor& editor, Rect area) {
    const Gui& gui = editor.gui;
    drawDepthSwitches(editor, area.cutRight(gui.px(196)).shrunk(0, gui.px(4)));
    const Rect words = area.cutRight(std::min(gui.px(400), area.width() / 2)).shrunk(gui.px(20), gui.px(8));
    gui.paragraph(
        words, describeDepth(editor.document) + "\nSurfaces closer together than one step fight for the same pixels.",
        gui.palette.text);
    drawDepthPlot(gui, editor.document, area);
}

} // namespace clipspace
