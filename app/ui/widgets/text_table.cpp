#include "ui/widgets/text_table.h"

namespace clipspace {
namespace {

constexpr float kTableRowHeight = 19;

float widthOfColumn(const Canvas& canvas, const TextTable::Column& column) {
    float width = 0;
    for (const TextTable::Cell& cell : column) width = std::max(width, canvas.widthOf(cell.text, cell.font));
    return std::ceil(width) + canvas.px(12);
}

} // namespace

Point TextTable::size(const Canvas& canvas) const {
    Point total(0);
    for (const Column& column : columns) {
        total.x += widthOfColumn(canvas, column);
        total.y = std::max(total.y, canvas.px(kTableRowHeight) * static_cast<float>(column.size()));
    }
    return total;
}

void TextTable::draw(const Canvas& canvas, const Rect& rect) const {
    Rect area = Rect::around(rect.center(), size(canvas));
    for (const Column& column : columns) {
        Rect rows = area.cutLeft(widthOfColumn(canvas, column)).shrunk(canvas.px(5), 0);
        for (const Cell& cell : column) {
            canvas.text(rows.cutTop(canvas.px(kTableRowHeight)), cell.text, cell.color, cell.font, align);
        }
    }
}

} // namespace clipspace
