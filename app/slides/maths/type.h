// Pieces of type, and the ways to put them together. A line of text is 1 high, and y = 0 runs through its middle.
#pragma once

#include "figure/palette.h"
#include "slides/sheet.h"

#include <string>
#include <string_view>

namespace clipspace {

struct Type {
    Sheet sheet;
    double width = 0;
    double above = 0.5;
    double below = 0.5;

    double height() const { return above + below; }

    /// At its right end.
    Type& operator+=(const Type& next);
    Type& space(double length);

    /// With the other's left end, and its middle line, at that place. This one grows to hold it.
    void put(const Type& other, const Vec2& at, double scale = 1);
};

/// How type is coloured.
struct Quill {
    const Stationery& stationery;
    Color color;
    bool isBold = false;

    Quill inked(Ink ink) const;

    Type plain(const std::string& text) const;
    Type markup(std::string_view text) const;
    Type fraction(const Type& numerator, const Type& denominator) const;
    Type root(const Type& inside) const;
    Type raised(Type base, const Type& power) const;
    Type inRoundBrackets(const Type& inside) const;
    Type inSquareBrackets(const Type& inside) const;
    Type inBars(const Type& inside) const;
    Type named(const Type& inside, const std::string& name) const;

    /// Markup, broken into lines no wider than this. y = 0 runs through the first.
    Type paragraph(std::string_view text, double width) const;
};

} // namespace clipspace
