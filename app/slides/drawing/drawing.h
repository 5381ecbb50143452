// A slide's figures, as their author describes them. docs/slides.md has the format.
#pragma once

#include "figure/ink.h"
#include "figure/markup.h"
#include "scene/pipeline.h"
#include "slides/maths/maths.h"

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace clipspace {

struct DrawingItem {
    enum class Kind {
        Line,
        Arrow,
        Fill,
        Dot,
        Label,
        Span,
        Arc,
        RightAngle,
        Curve,
        Through,
        Box,
        Card,
        Grid,
        Axes,
        Mesh,
        Group
    };

    /// It is drawn once for each value.
    struct Counter {
        std::string name;
        Maths first;
        Maths last;
    };

    Kind kind = Kind::Group;
    std::vector<Maths> points;
    std::string mesh;
    std::vector<DrawingItem> items; ///< Of a group, which passes its ink, its matrix and its opacity on to them.

    std::string text;           ///< Markup, with live numbers.
    std::optional<double> side; ///< Where the text would rather be, in degrees counter-clockwise from the right.
    std::optional<double> at;   ///< How far along a line its text is.

    std::optional<Ink> ink;
    std::optional<Maths> color; ///< Red, green and blue, for what stands for pixels.
    std::optional<Maths> opacity;
    double weight = 1;
    bool isDashed = false;
    bool hasHead = false;
    bool isBackdrop = false; ///< It may run off the page, and labels may cover it.

    std::optional<Maths> by;    ///< The matrix that carries it.
    std::optional<Maths> angle; ///< Of an arc about `axis`.
    std::optional<Maths> axis;
    std::optional<Maths> step; ///< Of a grid's lines, or of the ticks on axes.
    std::vector<std::string> titles;
    std::optional<Counter> each; ///< By ones, but smoothly for a curve.
    std::optional<Claim> condition;
    int click = 0; ///< How many clicks it waits for.

    std::vector<std::string> drags; ///< The parameters that a dot moves.
};

inline constexpr std::array<std::string_view, 16> kItemKeys{"line", "arrow",       "fill",  "dot",     "label", "span",
                                                            "arc",  "right_angle", "curve", "through", "box",   "card",
                                                            "grid", "axes",        "mesh",  "group"};

/// One figure of a slide.
struct Drawing {
    std::vector<DrawingItem> items;
    std::string caption;
    std::string note;
    Vec2 view{0};              ///< Yaw and pitch. At 0 it is seen square on.
    bool isStretched = false;  ///< x and y have scales of their own, as in a plot.
    bool isCropped = false;    ///< To `frame`, which is then outlined.
    bool sharesScale = false;  ///< With the one before.
    bool followsArrow = false; ///< From the one before.
    std::optional<Ink> block;  ///< It is a block of a diagram.
    std::string band;          ///< Neighbours with the same one are bracketed under it.

    /// What is kept in view, on the figure's own plane. It grows if a drag takes something outside.
    Bounds frame;
    bool hasOwnFrame = false;
};

} // namespace clipspace
