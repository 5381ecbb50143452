#include "ui/panels/camera/camera_marks.h"

#include "math/number_text.h"
#include "ui/tabs/magnifier.h"

namespace clipspace {
namespace {

/// Four parts, two or one, as there is room for their numbers.
double rulerStep(double length, double numbersThatFit) {
    double parts = 4;
    while (parts > 1 && parts > numbersThatFit) parts /= 2;
    return std::ceil(length / parts);
}

void drawViewportOutline(const Canvas& canvas, const Rect& viewport) {
    const Color& color = canvas.palette.of(Arrow::Viewport);
    canvas.outline(viewport, color, 0, 1.5F);
    for (const Point& corner : {viewport.min, viewport.max, viewport.bottomLeft(), viewport.topRight()}) {
        canvas.fill(Rect::around(corner, canvas.px(8, 8)), color);
    }
}

/// Every edge goes through one matrix, viewport · P · V · M, and is then divided. OpenGL plays no part.
void drawEdgesOnCpu(const Canvas& canvas, const WindowFrame& frame, const Pipeline& pipeline,
                    const PlacedObject& object) {
    const Mat4 clipFromObject = pipeline.glClipFromWorld() * object.worldFromObject;
    const Mat4 windowFromObject = pipeline.glWindowFromGlNdc() * clipFromObject;
    const std::vector<std::uint32_t> ends = object.mesh->edges();
    for (size_t i = 0; i < ends.size(); i += 2) {
        const Vec4 a = asPoint(object.mesh->positionOf(ends[i]));
        const Vec4 b = asPoint(object.mesh->positionOf(ends[i + 1]));
        const Interval inside = insideInterval(clipFromObject * a, clipFromObject * b);
        if (inside.empty()) continue;
        const Segment kept = inside.of(a, b);
        const Vec3 from = divided(windowFromObject * kept.first);
        const Vec3 to = divided(windowFromObject * kept.second);
        if (isFinite(from) && isFinite(to)) {
            canvas.line(frame.screenOf(Vec2(from)), frame.screenOf(Vec2(to)), canvas.palette.good, 1);
        }
    }
}

void drawCpuWireframe(const Canvas& canvas, const WindowFrame& frame, const Pipeline& pipeline) {
    size_t trianglesLeft = 20'000;
    for (const PlacedObject& object : pipeline.objects) {
        if (!object.mesh || !object.visible || object.mesh->triangleCount() > trianglesLeft) continue;
        trianglesLeft -= object.mesh->triangleCount();
        drawEdgesOnCpu(canvas, frame, pipeline, object);
    }
}

void drawPickedTriangle(const Canvas& canvas, const WindowFrame& frame, const Document& document) {
    for (const auto& edge : edgesOfPickedTriangle(document)) {
        canvas.line(frame.screenOf(edge.first), frame.screenOf(edge.second), canvas.palette.vertex, 1.5F);
    }
}

void drawPickedVertex(const Canvas& canvas, const WindowFrame& frame, const Document& document) {
    const Focus& focus = document.focus();
    if (!focus.object && !document.view.pick.point) return;
    const Trace traced = trace(document.pipeline(), focus.object, withPositiveW(focus.point));
    const bool isDirection = focus.point.w == 0;
    const bool isBehindEye = traced.glClip.w < 0 && !isDirection;
    if (!traced.ndc || isBehindEye) return;

    const Point place = frame.screenOf(document.pipeline().glPixelOf(traced.glClip));
    canvas.marker(place, faded(canvas.palette.vertex, traced.outside.empty() || isDirection ? 1 : 0.45));
    if (!isDirection) return;
    const Rect above = Rect::around(place - canvas.px(0, 22), canvas.px(160, 20));
    canvas.text(above, "vanishing point", canvas.palette.vertex, Font::Small, Align::Center);
}

} // namespace

void drawRulers(const Canvas& canvas, const WindowFrame& frame, Convention convention) {
    const Mat4 glFromConvention = glWindowFromWindow(convention, frame.window.y);
    const Point roomForNumber = canvas.lineHeight(Font::MonoSmall) * Point(3.2F, 2.2F);
    for (int axis = 0; axis < 2; ++axis) {
        const double length = frame.window[axis];
        const double step = rulerStep(length, frame.rect.size()[axis] / roomForNumber[axis]);
        for (int tick = 0; tick * step <= length; ++tick) {
            const Vec2 pixel(glFromConvention * asPoint(axisVector(axis) * (tick * step)));
            // Where pixel centres are whole numbers, the last is half a pixel past the edge. A small window shows that.
            if (pixel[axis] > length + 1e-6 && length < 100) continue;

            const Point place = frame.screenOf(pixel);
            const Point below(place.x, frame.rect.max.y + canvas.px(15));
            const Point beside(frame.rect.min.x - canvas.px(38), place.y);
            canvas.text(Rect::around(axis == 0 ? below : beside, canvas.px(60, 16)), shortText(tick * step),
                        canvas.palette.dim, Font::MonoSmall, axis == 0 ? Align::Center : Align::Right);
        }
    }
}

void drawCameraMarks(const Canvas& canvas, const WindowFrame& frame, const Document& document) {
    const Pipeline& pipeline = document.pipeline();
    const ViewState& view = document.view;
    if (view.show.rulers) drawViewportOutline(canvas, frame.rectOf(pipeline.viewportForGl()));
    if (pipeline.stereo.mode != Stereo::Mode::Off) return; // The rest would fit neither eye.

    if (view.show.cpuWireframe) drawCpuWireframe(canvas, frame, pipeline);
    if (view.show.triangle || view.tabShowsTriangle()) drawPickedTriangle(canvas, frame, document);
    if (view.tab == Tab::Pixels) {
        const Point middle = frame.screenOf(Vec2(magnifiedPixel(document)) + 0.5);
        const float side = std::max(static_cast<float>(frame.zoom()), canvas.px(14));
        canvas.outline(Rect::around(middle, Point(side)), canvas.palette.accent, 0, 2);
    }
    if (view.show.vertex) drawPickedVertex(canvas, frame, document);
}

} // namespace clipspace
