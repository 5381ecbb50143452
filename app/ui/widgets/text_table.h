// Columns of text, each as wide as it needs.
#pragma once

#include "ui/drawing/canvas.h"

namespace clipspace {

struct TextTable {
    struct Cell {
        std::string text;
        Color color{1};
        Font font = Font::Mono;
    };
    using Column = std::vector<Cell>;

    std::vector<Column> columns;
    Align align = Align::Right;

    Point size(const Canvas& canvas) const;
    /// In the middle of the rectangle.
    void draw(const Canvas& canvas, const Rect& rect) const;
};

} // namespace clipspace
