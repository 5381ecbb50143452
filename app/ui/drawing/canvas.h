// Shapes and text, drawn into ImGui's current window.
#pragma once

#include "figure/flat_figure.h"
#include "ui/widgets/fonts.h"
#include "ui/widgets/rect.h"

struct ImDrawList;

namespace clipspace {

enum class Align { Left, Center, Right };

class Canvas {
public:
    Canvas(const Fonts& fonts, const Palette& colors, float uiScale) : palette(colors), scale(uiScale), fonts_(fonts) {}

    const Palette& palette;
    const float scale;

    /// Whole pixels for a length in the interface's units.
    float px(float units) const { return std::round(units * scale); }
    float lineHeight(Font font = Font::Body) const { return fonts_[font].size; }
    const Fonts& fonts() const { return fonts_; }

    /// Widths and radii are in units.
    void fill(const Rect& rect, const Color& color, float rounding = 0) const;
    void outline(const Rect& rect, const Color& color, float rounding = 0, float width = 1) const;
    void line(const Point& from, const Point& to, const Color& color, float width = 1) const;
    void polyline(std::span<const Point> points, const Color& color, float width) const;
    void triangle(const Point& a, const Point& b, const Point& c, const Color& color) const;
    void disc(const Point& center, float radius, const Color& color) const;
    void circle(const Point& center, float radius, const Color& color, float width) const;
    void dot(const FlatDot& flat, const Point& origin) const;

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

    /// The figure's dots and labels, for a view at `origin`.
    void annotate(const Figure& figure, const Point& origin, const Color& background) const;

    void pushClip(const Rect& rect) const;
    void popClip() const;

    /// Draws above every window from now on.
    void moveToForeground() { foreground_ = true; }
    ImDrawList& list() const;

private:
    Point layOutParagraph(const Rect& box, std::string_view markup, const Color* color, Font font) const;
    void put(const Point& at, std::string_view text, const Color& color, Font font) const;
    std::string shortened(std::string_view text, float width, Font font) const;

    const Fonts& fonts_;
    bool foreground_ = false;
};

} // namespace clipspace
