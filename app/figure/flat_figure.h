// A figure's lines, dots and labels on the page: x and y in pixels from the top left, and z the observer's NDC depth.
#pragma once

#include "figure/figure.h"

namespace clipspace {

struct FlatLine {
    Vec3 from, to;
    Stroke stroke; ///< Its width is in pixels.
};

struct FlatPolygon {
    std::vector<Vec3> corners;
    Color color;
    bool xray = false;
};

struct FlatDot {
    Vec2 at;
    Color color;
    float radius = 0;
    bool ringed = false;
};

struct FlatLabel {
    Vec2 topLeft, size;
    const Figure::Label* label = nullptr;
};

struct FlatShapes {
    std::vector<FlatPolygon> polygons; ///< Arrowheads too.
    std::vector<FlatLine> lines;
};

/// Brings a depth a few pixels' worth nearer, so that a line that lies on a surface shows.
double liftedDepth(const ObserverCamera& camera, double depth);

/// `scale` is the pixels in one unit of width.
FlatShapes flattenShapes(const Figure& figure, float scale);
std::vector<FlatDot> flattenDots(const Figure& figure, float scale);

/// Puts each label beside its point, where it covers no other and stays in the view.
std::vector<FlatLabel> placeLabels(const Figure& figure, float scale,
                                   const std::function<Vec2(const Figure::Label&)>& measure);

} // namespace clipspace
