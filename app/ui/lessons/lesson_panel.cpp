#include "ui/lessons/lesson_panel.h"

#include "ui/lessons/lesson_tables.h"
#include "ui/tabs/depth_plot.h"
#include "ui/tabs/magnifier.h"
#include "ui/widgets/matrix_view.h"

namespace clipspace {
namespace {

/// Of the arrow, or of the merged matrix that holds it.
StepPanel matrixPanel(const Editor& editor, Arrow arrow) {
    Gui& gui = editor.gui;
    const std::vector<Leg> legs = legsOf(editor.pipeline(), editor.focus(), editor.view().merge);
    const auto found =
        std::find_if(legs.begin(), legs.end(), [&](const Leg& leg) { return leg.last >= arrow && !leg.divides; });
    if (found == legs.end()) return {};
    const std::optional<MatrixView> view = viewOfLeg(gui, editor.document, *found, Font::MonoSmall);
    if (!view) return {};

    const Point size = view->size() + gui.px(0, 22);
    const auto draw = [&editor, &gui, size, view, leg = *found](const Rect& rect) {
        const Color& color = colorOfLeg(gui.palette, leg);
        Rect area = Rect::around(rect.center(), size);
        gui.markup(area.cutTop(gui.px(22)), titleOfLeg(editor.document, leg), color, Font::Bold, Align::Center);
        view->draw(gui, area.min, color, gui.glowOf("lesson/matrix", leg.matrix));
    };
    return {size, draw};
}

StepPanel tablePanel(const Canvas& canvas, const TextTable& table) {
    return {table.size(canvas), [&canvas, table](const Rect& rect) { table.draw(canvas, rect); }};
}

} // namespace

StepPanel stepPanel(const Editor& editor, GpuReadings& gpu, Panel panel, Space space) {
    const Gui& gui = editor.gui;
    const Document& document = editor.document;
    const Point plotSize = gui.px(210, 135);
    switch (panel) {
    case Panel::Model: return matrixPanel(editor, Arrow::Model);
    case Panel::View: return matrixPanel(editor, Arrow::View);
    case Panel::Projection: return matrixPanel(editor, Arrow::Projection);
    case Panel::Viewport: return matrixPanel(editor, Arrow::Viewport);
    case Panel::Point: return tablePanel(gui, pointTable(gui, document, space));
    case Panel::Mesh: return tablePanel(gui, meshTable(gui.palette, document));
    case Panel::Clipping: return tablePanel(gui, clippingTable(gui.palette, document));
    case Panel::Code: return tablePanel(gui, stackTable(gui.palette, document));
    case Panel::Depth: return {plotSize, [&](const Rect& rect) { drawDepthPlot(gui, document, rect); }};
    case Panel::Pixels: return {plotSize, [&](const Rect& rect) { drawMagnifier(editor, gpu, rect); }};
    case Panel::None: break;
    }
    return {};
}

} // namespace clipspace
