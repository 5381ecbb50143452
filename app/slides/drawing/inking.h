// Puts one drawing's strokes on a sheet, and its labels among them.
#pragma once

#include "figure/label_placer.h"
#include "slides/drawing/strokes.h"
#include "slides/sheet.h"

#include <optional>
#include <string>
#include <vector>

namespace clipspace {

/// From the plane of a figure to the page.
struct PageMap {
    Vec2 origin{0};
    Vec2 scale{1, -1};

    Vec2 of(const Vec2& point) const { return origin + scale * point; }
};

/// A dot that can be dragged.
struct Grip {
    size_t drawing = 0;
    Vec2 place;
    PageMap map;
    std::vector<std::string> parameters;
};

struct PlacedLabel {
    std::string markup;
    std::optional<PageBox> box; ///< Empty if no room was found.
    bool isCrossed = false;
};

/// A slide's figures, ready to paint.
struct InkedFigures {
    Sheet sheet;
    std::vector<Grip> grips;
    std::vector<PlacedLabel> labels;
};

/// Nothing is drawn outside `crop`, and no label outside `room`.
void inkStrokes(InkedFigures& inked, const Strokes& strokes, const PageMap& map, const PageBox& crop,
                const PageBox& room, const Stationery& stationery);

} // namespace clipspace
