// Window depth against distance, and what a depth buffer can tell apart.
#include "math/number_text.h"
#include "math/raster.h"
#include "scene/fighting_planes.h"
#include "scene/trace.h"
#include "ui/actions/actions.h"
#include "ui/panels/panels.h"

#include <fmt/core.h>

namespace clipspace {
namespace {

/// The convention's window depth for OpenGL's NDC depth.
double windowDepth(const Pipeline& pipeline, double glNdcDepth) {
    return (pipeline.windowFromNdc * clipFromGlClip(pipeline.convention, kIdentity) * Vec4(0, 0, glNdcDepth, 1)).z;
}

double pickedDistance(const Ui& ui) {
    const Trace traced = trace(ui.pipeline(), ui.work.focus().object, ui.work.focus().point);
    return -divided(viewMirror(ui.pipeline().convention) * traced.view).z;
}

} // namespace

void drawDepthPlot(Ui& ui, const Rect& rect) {
    const Pipeline& pipeline = ui.pipeline();
    const DepthCurve curve(pipeline.glProjection);
    const auto n = curve.distanceAt(-1), f = curve.distanceAt(1);
    if (!n || !f || *n == *f) {
        ui.paragraph(rect, "This projection has no near and far planes to plot between.", ui.palette.dim);
        return;
    }
    const double lowest = pipeline.convention == Convention::Shirley ? -1 : 0;
    Rect plot = rect.shrunk(ui.px(4), ui.px(8));
    const Rect below = plot.cutBottom(ui.px(18)), left = plot.cutLeft(ui.px(22));
    const auto at = [&](double distance, double depth) {
        return Point(plot.min.x, plot.max.y) +
               Point((distance - *n) / (*f - *n), -(depth - lowest) / (1 - lowest)) * plot.size();
    };
    ui.fill(plot, ui.palette.rail, 3);
    for (int step = 1; step < 16; ++step) { // Equal steps of depth, and where they fall.
        const double ndc = step / 8.0 - 1;
        const Point point = at(curve.distanceAt(ndc).value_or(*n), windowDepth(pipeline, ndc));
        if (plot.contains(point))
            ui.polyline(std::array{Point(plot.min.x, point.y), point, Point(point.x, plot.max.y)},
                        faded(ui.palette.grid, 0.3), 1);
    }
    std::vector<Point> points;
    for (int i = 0; i <= 256; ++i) {
        const double ndc = 1 - 2 * std::pow(1 - i / 256.0, 2);
        const Point point = at(curve.distanceAt(ndc).value_or(*n), windowDepth(pipeline, ndc));
        if (plot.shrunk(-2, -2).contains(point)) points.push_back(point);
    }
    ui.polyline(points, ui.palette.of(Arrow::Projection), 2.2F);
    for (const double depth : {lowest, 1.0}) {
        ui.text(Rect::around({left.center().x, at(*n, depth).y}, {left.width(), ui.px(18)}), shortText(depth),
                ui.palette.dim, Font::Small, Align::Center);
    }
    const Rect labels{{plot.min.x, below.min.y + ui.px(4)}, below.max + Point(0, ui.px(4))};
    ui.text(labels, "near " + shortText(*n), ui.palette.dim, Font::Small);
    ui.text(labels, "far " + shortText(*f), ui.palette.dim, Font::Small, Align::Right);
    if (labels.width() > ui.widthOf("near 0.001 window depth against distance far 1000", Font::Small))
        ui.text(labels, "window depth against distance", ui.palette.dim, Font::Small, Align::Center);

    const double distance = pickedDistance(ui);
    const auto ndc = curve.ndcDepthAt(distance);
    if (ndc && std::abs(*ndc) <= 1 + 1e-9)
        ui.dot({at(distance, windowDepth(pipeline, *ndc)), ui.palette.vertex, 3.5F * ui.scale, true}, {0, 0});
}

void drawDepthTab(Ui& ui, const Rect& rect) {
    Rect area = rect;
    Rect switches = area.cutRight(ui.px(196)).shrunk(0, ui.px(4));
    const Rect words = area.cutRight(std::min(ui.px(400), area.width() / 2)).shrunk(ui.px(20), ui.px(8));
    drawDepthPlot(ui, area);

    const DepthCurve curve(ui.pipeline().glProjection);
    const Viewport viewport = ui.pipeline().viewportForGl();
    const double distance = pickedDistance(ui);
    const auto ndc = curve.ndcDepthAt(distance);
    std::string text = "The picked point has no depth.";
    if (ndc) {
        text = fmt::format("The vertex is **{}** along the view, {} **{}**.", shortText(distance),
                           std::abs(*ndc) <= 1 + 1e-9 ? "and its depth is"
                                                      : "outside near and far, where its depth would be",
                           shortText(windowDepth(ui.pipeline(), *ndc), 6));
    }
    for (const int bits : {16, 24}) {
        const auto step = curve.stepAt(distance, bits, viewport.depthFar - viewport.depthNear);
        if (ndc && step)
            text += fmt::format("\nOne step of a {}-bit buffer there spans about **{}**.", bits, shortText(*step, 2));
    }
    ui.paragraph(words, text + "\nSurfaces closer together than one step fight for the same pixels.", ui.palette.text);

    Rect row = switches.cutTop(ui.px(25));
    const std::vector<Choice> choices{{"16 bits", "A real 16-bit depth buffer"},
                                      {"24 bits", "A real 24-bit depth buffer"}};
    ui.scene.render.depthBits =
        segmented(ui, "depth/bits", row, choices, ui.scene.render.depthBits == 24) == 1 ? 24 : 16;
    switches.cutTop(ui.px(8));
    checkbox(ui, "depth/show", switches.cutTop(ui.px(26)), "Show the depth buffer",
             "In the camera's picture: black is depth 0, and white is depth 1", ui.view.show.depthBuffer);
    switches.cutTop(ui.px(10));
    if (button(ui, "depth/fight", switches.cutTop(ui.px(28)), "Add two planes that fight",
               "Two planes a third of a 16-bit step apart. Then try 24 bits, or a larger near")) {
        ui.app.attempt([&] { selectNew(ui, addFightingPlanes(ui.scene, ui.pipeline())); });
    }
}

} // namespace clipspace
