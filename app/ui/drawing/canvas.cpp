// The canvas's shapes. Its text is in canvas_text.cpp.
#include "ui/drawing/canvas.h"

#include "figure/flat_figure.h"
#include "ui/drawing/imgui_values.h"

namespace clipspace {
namespace {

/// Enough that no side strays a sixth of a pixel from the circle.
int sidesOfCircle(float radiusInPixels) {
    return 4 * static_cast<int>(std::ceil(1.4F * std::sqrt(std::max(radiusInPixels, 1.0F))));
}

} // namespace

Canvas Canvas::foreground() const {
    Canvas above = *this;
    above.isForeground_ = true;
    return above;
}

ImDrawList& Canvas::list() const {
    return isForeground_ ? *ImGui::GetForegroundDrawList() : *ImGui::GetWindowDrawList();
}

void Canvas::pushClip(const Rect& rect) const {
    ImGui::PushClipRect(toImGui(rect.min), toImGui(rect.max), true);
}

void Canvas::popClip() const {
    ImGui::PopClipRect();
}

void Canvas::fill(const Rect& rect, const Color& color, float rounding) const {
    list().AddRectFilled(toImGui(rect.min), toImGui(rect.max), packed(color), px(rounding));
}

void Canvas::outline(const Rect& rect, const Color& color, float rounding, float width) const {
    list().AddRect(toImGui(rect.min), toImGui(rect.max), packed(color), px(rounding), 0, width * scale);
}

void Canvas::line(const Point& from, const Point& to, const Color& color, float width) const {
    list().AddLine(toImGui(from), toImGui(to), packed(color), width * scale);
}

void Canvas::polyline(std::span<const Point> points, const Color& color, float width) const {
    for (const Point& point : points) list().PathLineTo(toImGui(point));
    list().PathStroke(packed(color), 0, width * scale);
}

void Canvas::triangle(const Point& a, const Point& b, const Point& c, const Color& color) const {
    list().AddTriangleFilled(toImGui(a), toImGui(b), toImGui(c), packed(color));
}

void Canvas::disc(const Point& center, float radius, const Color& color) const {
    list().AddCircleFilled(toImGui(center), radius * scale, packed(color), sidesOfCircle(radius * scale));
}

void Canvas::circle(const Point& center, float radius, const Color& color, float width) const {
    const float pixelsWide = std::max(std::round(width * scale), 1.0F); // Whole pixels take a third of the triangles.
    list().AddCircle(toImGui(center), radius * scale, packed(color), sidesOfCircle(radius * scale), pixelsWide);
}

void Canvas::marker(const Point& center, const Color& color, float radius) const {
    const Color edge = faded(palette.observer, 0.55 * color.a); // So that it shows on a model of its own colour.
    const float ringRadius = 2.6F * radius;
    circle(center, ringRadius, edge, 3.6F);
    circle(center, ringRadius, color, 1.6F);
    disc(center, radius + 1, edge);
    disc(center, radius, color);
}

void Canvas::card(const Rect& rect, const Color& edge, float rounding) const {
    fill(rect, palette.popup, rounding);
    outline(rect, edge, rounding);
}

std::vector<FlatLabel> Canvas::annotate(const Figure& figure, const Point& origin, const Color& background) const {
    const float weight = scale * palette.lineWeight;
    for (const FlatDot& dot : flattenDots(figure, weight)) {
        if (dot.ringed) {
            marker(origin + Point(dot.at), dot.color, dot.radius / scale);
        } else {
            disc(origin + Point(dot.at), dot.radius / scale, dot.color);
        }
    }

    const auto fontFor = [](const Figure::Label& label) { return label.minor ? Font::Small : Font::Body; };
    const auto measure = [&](const Figure::Label& label) {
        return Vec2(widthOfMarkup(label.markup, fontFor(label)) + px(4), lineHeight(fontFor(label)) + px(1));
    };
    std::vector<FlatLabel> labels = placeLabels(figure, weight, measure);
    for (const FlatLabel& placed : labels) {
        const Figure::Label& label = *placed.label;
        const Rect box = Rect::at(origin + Point(placed.topLeft), placed.size);
        fill(box, faded(background, 0.72 * label.color.a), 4); // Keeps it legible over a model.
        markup(box, label.markup, label.color, fontFor(label), Align::Center);
    }
    return labels;
}

void drawLayered(const Canvas& canvas, const std::function<void()>& over, const std::function<void()>& under) {
    ImDrawListSplitter layers;
    layers.Split(&canvas.list(), 2);
    layers.SetCurrentChannel(&canvas.list(), 1);
    over();
    layers.SetCurrentChannel(&canvas.list(), 0);
    under();
    layers.Merge(&canvas.list());
}

} // namespace clipspace
