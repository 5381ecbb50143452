// Paints a sheet on a canvas.
#pragma once

#include "figure/label_placer.h"
#include "slides/sheet.h"
#include "ui/drawing/canvas.h"

namespace clipspace {

/// For sheets that this canvas will paint.
Stationery stationeryOf(const Canvas& canvas);

void paintSheet(const Canvas& canvas, const Sheet& sheet);

inline PageBox pageBoxOf(const Rect& rect) {
    return {rect.min, rect.max};
}
inline Rect rectOf(const PageBox& box) {
    return {glm::round(box.low), glm::round(box.high)};
}

} // namespace clipspace
