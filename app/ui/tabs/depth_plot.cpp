#include "ui/tabs/depth_plot.h"

#include "math/number_text.h"
#include "math/raster.h"

namespace clipspace {

double windowDepthOf(const Pipeline& pipeline, double glNdcDepth) {
    return (pipeline.windowFromNdc * clipFromGlClip(pipeline.convention, kIdentity) * Vec4(0, 0, glNdcDepth, 1)).z;
}

void drawDepthPlot(const Canvas& canvas, const Document& document, const Rect& rect) {
    const Pipeline& pipeline = document.pipeline();
    const Palette& palette = canvas.palette;
    const DepthCurve curve(pipeline.glProjection);
    const std::optional<double> n = curve.distanceAt(-1);
    const std::optional<double> f = curve.distanceAt(1);
    if (!n || !f || *n == *f) {
        canvas.paragraph(rect, "This projection has no near and far planes to plot between.", palette.dim);
        return;
    }

    Rect plot = rect.shrunk(canvas.px(4), canvas.px(8));
    const Rect below = plot.cutBottom(canvas.px(18));
    const Rect left = plot.cutLeft(canvas.px(22));
    const double lowestDepth = pipeline.convention == Convention::Shirley ? -1 : 0;
    const auto placeOf = [&](double distance, double depth) {
        const Point share((distance - *n) / (*f - *n), -(depth - lowestDepth) / (1 - lowestDepth));
        return plot.bottomLeft() + share * plot.size();
    };
    const auto onCurve = [&](double ndc) {
        return placeOf(curve.distanceAt(ndc).value_or(*n), windowDepthOf(pipeline, ndc));
    };
    canvas.fill(plot, palette.rail, 3);

    // Equal steps of depth, and the distances that they fall at.
    constexpr int kSteps = 16;
    for (int step = 1; step < kSteps; ++step) {
        const Point point = onCurve(2.0 * step / kSteps - 1);
        if (!plot.contains(point)) continue;
        canvas.polyline(std::array{Point(plot.min.x, point.y), point, Point(point.x, plot.max.y)},
                        faded(palette.grid, 0.3), 1);
    }

    // The samples crowd towards the far plane, where a little depth spans a long way.
    constexpr int kSamples = 256;
    std::vector<Point> points;
    for (int i = 0; i <= kSamples; ++i) {
        const Point point = onCurve(1 - 2 * std::pow(1 - 1.0 * i / kSamples, 2));
        if (plot.grown(2, 2).contains(point)) points.push_back(point);
    }
    canvas.polyline(points, palette.of(Arrow::Projection), 2.2F);

    for (const double depth : {lowestDepth, 1.0}) {
        const Rect place = Rect::around({left.center().x, placeOf(*n, depth).y}, {left.width(), canvas.px(18)});
        canvas.text(place, shortText(depth), palette.dim, Font::Small, Align::Center);
    }
    const Rect labels{Point(plot.min.x, below.min.y) + canvas.px(0, 4), below.max + canvas.px(0, 4)};
    canvas.text(labels, "near " + shortText(*n), palette.dim, Font::Small);
    canvas.text(labels, "far " + shortText(*f), palette.dim, Font::Small, Align::Right);
    if (labels.width() > canvas.widthOf("near 0.001 window depth against distance far 1000", Font::Small)) {
        canvas.text(labels, "window depth against distance", palette.dim, Font::Small, Align::Center);
    }

    const double distance = distanceAlongView(pipeline, document.traceOfPick());
    const std::optional<double> ndc = curve.ndcDepthAt(distance);
    if (ndc && isBetweenNearAndFar(*ndc)) {
        canvas.marker(placeOf(distance, windowDepthOf(pipeline, *ndc)), palette.vertex);
    }
}

} // namespace clipspace
