#include "ui/tabs/depth_plot.h"

#include "math/number_text.h"
#include "math/raster.h"

namespace clipspace {
namespace {

/// Window depth, upwards, against the distance from the near plane to the far.
class DepthPlot {
public:
    DepthPlot(const Canvas& canvas, const Pipeline& pipeline, double n, double f, const Rect& rect)
        : canvas_(canvas), pipeline_(pipeline), curve_(pipeline.glProjection), n_(n), f_(f),
          lowestDepth_(pipeline.convention == Convention::Shirley ? -1 : 0),
          plot_(rect.shrunk(canvas.px(4), canvas.px(8))) {
        below_ = plot_.cutBottom(canvas.px(18));
        left_ = plot_.cutLeft(canvas.px(22));
    }

    /// Equal steps of depth, and the distances that they fall at.
    void drawGrid() const {
        constexpr int kSteps = 16;
        canvas_.fill(plot_, canvas_.palette.rail, 3);
        for (int step = 1; step < kSteps; ++step) {
            const Point point = onCurve(2.0 * step / kSteps - 1);
            if (!plot_.contains(point)) continue;
            canvas_.polyline(std::array{Point(plot_.min.x, point.y), point, Point(point.x, plot_.max.y)},
                             faded(canvas_.palette.grid, 0.3), 1);
        }
    }

    /// The samples crowd towards the far plane, where a little depth spans a long way.
    void drawCurve() const {
        constexpr int kSamples = 256;
        std::vector<Point> points;
        for (int i = 0; i <= kSamples; ++i) {
            const Point point = onCurve(1 - 2 * std::pow(1 - 1.0 * i / kSamples, 2));
            if (plot_.grown(2, 2).contains(point)) points.push_back(point);
        }
        canvas_.polyline(points, canvas_.palette.of(Arrow::Projection), 2.2F);
    }

    void drawLabels() const {
        const Color color = canvas_.palette.dim;
        for (const double depth : {lowestDepth_, 1.0}) {
            const Rect place = Rect::around({left_.center().x, placeOf(n_, depth).y}, {left_.width(), canvas_.px(18)});
            canvas_.text(place, shortText(depth), color, Font::Small, Align::Center);
        }
        const Rect labels{Point(plot_.min.x, below_.min.y) + canvas_.px(0, 4), below_.max + canvas_.px(0, 4)};
        canvas_.text(labels, "near " + shortText(n_), color, Font::Small);
        canvas_.text(labels, "far " + shortText(f_), color, Font::Small, Align::Right);
        if (labels.width() > canvas_.widthOf("near 0.001 window depth against distance far 1000", Font::Small)) {
            canvas_.text(labels, "window depth against distance", color, Font::Small, Align::Center);
        }
    }

    void markVertexAt(double distance) const {
        const std::optional<double> ndc = curve_.ndcDepthAt(distance);
        if (!ndc || !isBetweenNearAndFar(*ndc)) return;
        canvas_.marker(placeOf(distance, windowDepthOf(pipeline_, *ndc)), canvas_.palette.vertex);
    }

private:
    Point placeOf(double distance, double depth) const {
        const Point share((distance - n_) / (f_ - n_), -(depth - lowestDepth_) / (1 - lowestDepth_));
        return plot_.bottomLeft() + share * plot_.size();
    }

    Point onCurve(double ndc) const {
        return placeOf(curve_.distanceAt(ndc).value_or(n_), windowDepthOf(pipeline_, ndc));
    }

    const Canvas& canvas_;
    const Pipeline& pipeline_;
    DepthCurve curve_;
    double n_;
    double f_;
    double lowestDepth_;
    Rect plot_;
    Rect below_;
    Rect left_;
};

} // namespace

double windowDepthOf(const Pipeline& pipeline, double glNdcDepth) {
    return (pipeline.windowFromNdc * clipFromGlClip(pipeline.convention, kIdentity) * Vec4(0, 0, glNdcDepth, 1)).z;
}

void drawDepthPlot(const Canvas& canvas, const Document& document, const Rect& rect) {
    const Pipeline& pipeline = document.pipeline();
    const DepthCurve curve(pipeline.glProjection);
    const std::optional<double> n = curve.distanceAt(-1);
    const std::optional<double> f = curve.distanceAt(1);
    if (!n || !f || *n == *f) {
        canvas.paragraph(rect, "This projection has no near and far planes to plot between.", canvas.palette.dim);
        return;
    }

    const DepthPlot plot(canvas, pipeline, *n, *f, rect);
    plot.drawGrid();
    plot.drawCurve();
    plot.drawLabels();
    plot.markVertexAt(distanceAlongView(pipeline, document.traceOfPick()));
}

} // namespace clipspace
