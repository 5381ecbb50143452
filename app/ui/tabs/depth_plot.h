// Window depth against distance, with the picked point on the curve.
#pragma once

#include "ui/drawing/canvas.h"
#include "workspace/document.h"

namespace clipspace {

void drawDepthPlot(const Canvas& canvas, const Document& document, const Rect& rect);

/// The convention's window depth for OpenGL's NDC depth.
double windowDepthOf(const Pipeline& pipeline, double glNdcDepth);

inline bool isBetweenNearAndFar(double glNdcDepth) {
    return std::abs(glNdcDepth) <= 1 + 1e-9;
}

} // namespace clipspace
