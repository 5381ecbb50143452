// Shapes and text, drawn into ImGui's current window.
#pragma once

#include "figure/figure.h"
#include "figure/flat_figure.h"
#include "ui/drawing/fonts.h"
#include "ui/drawing/rect.h"

#include <cmath>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

struct ImDrawList;

namespace clipspace {

enum class Align { Left, Center, Right };

/// Places are in pixels. Widths, radii and roundings are in units, which grow with the interface's scale.
class Canvas {
public:
    Palette palette;
    float scale = 1;
    Fonts* fonts = nullptr;
    Rect screen;

    /// Whole pixels for a length in units.
    float px(float units) const { return std::round(units * scale); }
    Point px(float x, float y) const { return {px(x), px(y)}; }

    /// The same canvas, above every window.
    Canvas foreground() const;
    ImDrawList& list() const;
    void pushClip(const Rect& rect) const;
    void popClip() const;

    void fill(const Rect& rect, const Color& color, float rounding = 0) const;
    void outline(const Rect& rect, const Color& color, float rounding = 0, float width = 1) const;
    void line(const Point& from, const Point& to, const Color& color, float width = 1) const;
    void polyline(std::span<const Point> points, const Color& color, float width) const;
    void triangle(const Point& a, const Point& b, const Point& c, const Color& color) const;
    void disc(const Point& center, float radius, const Color& color) const;
    void circle(const Point& center, float radius, const Color& color, float width) const;
    /// A dot in a ring, as the picked vertex has wherever it appears.
    void marker(const Point& center, const Color& color, float radius = 3.5F) const;
    /// A box that lies over a picture.
    void card(const Rect& rect, const Color& edge, float rounding = 6) const;
    /// The figure's dots and labels, for a view at `origin`. Returns where the labels went in that view.
    std::vector<FlatLabel> annotate(const Figure& figure, const Point& origin, const Color& background) const;

    const Fonts::Face& faceOf(Font font) const { return (*fonts)[font]; }
    float lineHeight(Font font = Font::Body) const { return faceOf(font).size; }
    /// From one line of a paragraph to the next.
    float linePitch(Font font = Font::Body) const { return std::round(lineHeight(font) * 1.14F); }
    float widthOf(std::string_view text, Font font = Font::Body) const;
    float widthOfMarkup(std::string_view markup, Font font = Font::Body) const;
    /// One line, centred vertically, and cut short with "…" if it does not fit. Returns its width.
    float text(const Rect& box, std::string_view text, const Color& color, Font font = Font::Body,
               Align align = Align::Left) const;
    float markup(const Rect& box, std::string_view markup, const Color& color, Font font = Font::Body,
                 Align align = Align::Left) const;
    /// Wrapped markup from the top of the box. Returns its height.
    float paragraph(const Rect& box, std::string_view markup, const Color& color, Font font = Font::Body) const;
    Point sizeOfParagraph(std::string_view markup, float width, Font font = Font::Body) const;

private:
    void put(const Point& at, std::string_view text, const Color& color, Font font) const;
    std::string shortened(std::string_view text, float width, Font font) const;

    bool isForeground_ = false;
};

/// What lies over a picture must be asked about the pointer first, and yet be drawn last.
void drawLayered(const Canvas& canvas, const std::function<void()>& over, const std::function<void()>& under);

} // namespace clipspace
