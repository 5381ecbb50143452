// A flat picture as a list of stamps, which the window, SVG and LaTeX all paint in order.
#pragma once

#include "figure/label_placer.h"
#include "figure/palette.h"

#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace clipspace {

struct Stamp {
    enum class Kind { Line, Area, Disc, Text };

    Kind kind;
    std::vector<Vec2> points; ///< In pixels from the top left. Text has one: the middle of its left end.
    Color color;
    double size = 1; ///< A line's width, a disc's radius, or the height of a line of text.
    bool isDashed = false;
    std::string text = {}; ///< Plain.
    bool isBold = false;
};

/// The width of plain text, where a line is 1 high.
using Measure = std::function<double(std::string_view text, bool isBold)>;

/// All that a sheet is drawn with.
struct Stationery {
    const Palette& palette;
    Measure measure;
    double textHeight; ///< Of a line of a label, in pixels. Lines and dots follow it.
};

struct Sheet {
    std::vector<Stamp> stamps;

    void line(std::vector<Vec2> points, const Color& color, double width, bool isDashed = false) {
        stamps.push_back({Stamp::Kind::Line, std::move(points), color, width, isDashed});
    }
    void area(std::vector<Vec2> corners, const Color& color) {
        stamps.push_back({Stamp::Kind::Area, std::move(corners), color});
    }
    void disc(const Vec2& middle, double radius, const Color& color) {
        stamps.push_back({Stamp::Kind::Disc, {middle}, color, radius});
    }

    /// Its head ends exactly on the last point.
    void arrow(std::vector<Vec2> points, const Color& color, double width, double headLength, bool isDashed = false);

    /// Scaled about its own origin, which then goes to `at`.
    void add(const Sheet& other, const Vec2& at, double scale = 1);
};

/// The corners of a box, in order, with each rounded.
std::vector<Vec2> outlineOf(const PageBox& box, double rounding = 0);

/// The colour thinned with the paper's, so that it is pale and yet hides what is under it.
inline Color tintOf(const Color& color, const Palette& palette, float strength) {
    return glm::mix(palette.observer, color, strength);
}

} // namespace clipspace
