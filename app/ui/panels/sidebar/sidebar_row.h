// The sidebar's parts cut their rows from one column, so that their labels and fields line up.
#pragma once

#include "ui/drawing/canvas.h"

namespace clipspace {

inline constexpr float kSidebarRowHeight = 25;

struct SidebarRow {
    Rect label;
    Rect fields;
    Rect gutter; ///< For the button of a menu.
};

inline SidebarRow cutSidebarRow(const Canvas& canvas, Rect& column) {
    Rect row = column.cutTop(canvas.px(kSidebarRowHeight));
    row.cutBottom(canvas.px(2));
    row.cutLeft(canvas.px(14));
    Rect margin = row.cutRight(canvas.px(20));
    margin.cutLeft(canvas.px(1));
    const Rect label = row.cutLeft(canvas.px(94));
    return {.label = label, .fields = row, .gutter = margin.cutLeft(canvas.px(16))};
}

} // namespace clipspace
