#include "ui/dialogs/manual_dialog.h"

#include "base/embedded.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/scroll_area.h"

#include <fmt/format.h>

#include <numeric>

namespace clipspace {
namespace {

using Block = ManualPage::Block;

/// Each column's share of the width follows the length of what it holds. `rows` starts at the table's head.
std::vector<float> columnShares(std::span<const Block> rows) {
    std::vector<float> shares(rows[0].cells.size(), 0);
    for (size_t row = 0; row < rows.size() && (row == 0 || rows[row].kind == Block::Kind::TableRow); ++row) {
        for (size_t i = 0; i < std::min(shares.size(), rows[row].cells.size()); ++i) {
            shares[i] = std::max(shares[i], std::min(static_cast<float>(rows[row].cells[i].size()), 70.0F) + 8);
        }
    }
    const float total = std::accumulate(shares.begin(), shares.end(), 0.0F);
    for (float& share : shares) share /= total;
    return shares;
}

void drawTableRow(const Canvas& canvas, Rect& column, const Block& block, const std::vector<float>& shares) {
    const Font font = block.kind == Block::Kind::TableHead ? Font::Bold : Font::Body;
    Rect row = column.shrunk(0, canvas.px(3));
    float height = 0;
    for (size_t i = 0; i < std::min(shares.size(), block.cells.size()); ++i) {
        Rect cell = row.cutLeft(std::floor(shares[i] * column.width()));
        cell.cutRight(canvas.px(12));
        height = std::max(height, canvas.paragraph(cell, block.cells[i], canvas.palette.text, font));
    }
    column.cutTop(height + canvas.px(6));
    canvas.fill(column.cutTop(1), canvas.palette.border);
}

void drawManualPage(const Canvas& canvas, Rect& column, const ManualPage& page) {
    const Palette& palette = canvas.palette;
    canvas.text(column.cutTop(canvas.px(32)), page.title, palette.text, Font::Large);
    std::vector<float> shares;
    for (size_t i = 0; i < page.blocks.size(); ++i) {
        const Block& block = page.blocks[i];
        const bool goesOn = i > 0 && page.blocks[i - 1].kind == block.kind && block.kind == Block::Kind::Code;
        if (!goesOn && block.kind != Block::Kind::TableRow) column.cutTop(canvas.px(10));
        switch (block.kind) {
        case Block::Kind::Heading:
            canvas.markup(column.cutTop(canvas.px(28)), block.cells[0], palette.accent, Font::Bold);
            break;
        case Block::Kind::Paragraph: column.cutTop(canvas.paragraph(column, block.cells[0], palette.text)); break;
        case Block::Kind::Code:
            column.cutTop(canvas.paragraph(column, block.cells[0] + " ", palette.dim, Font::MonoSmall));
            break;
        case Block::Kind::Bullet:
            canvas.paragraph(column, "•", palette.dim);
            column.cutTop(canvas.paragraph(column.shrunk(canvas.px(18), 0), block.cells[0], palette.text));
            break;
        case Block::Kind::TableHead: shares = columnShares(std::span(page.blocks).subspan(i)); [[fallthrough]];
        case Block::Kind::TableRow: drawTableRow(canvas, column, block, shares); break;
        }
    }
}

} // namespace

ManualDialog::ManualDialog() {
    for (const char* name : {"window", "pasting", "lecturers", "lessons", "students", "instructors", "commands",
                             "scenes", "files", "install"}) {
        pages_.push_back(parseManualPage(embeddedAsset(fmt::format("docs/{}.md", name))));
    }
}

void ManualDialog::draw(Gui& gui, Requests& /*requests*/, Rect area, Rect buttons) {
    Rect contents = area.cutLeft(gui.px(150));
    area.cutLeft(gui.px(20));
    for (size_t i = 0; i < pages_.size(); ++i) {
        if (button(gui, "manual/" + pages_[i].title, contents.cutTop(gui.px(28)), pages_[i].title, "",
                   linkLook(i == shown_))) {
            shown_ = i;
        }
    }
    drawCloseButton(gui, buttons);
    gui.text(buttons, "clipspace " CLIPSPACE_VERSION ". Page Down and Page Up scroll.", gui.palette.dim, Font::Small);

    ScrollArea text("manual/" + std::to_string(shown_), area);
    text.scrollByKeys(gui.keys);
    text.content.cutRight(gui.px(16));
    drawManualPage(gui, text.content, pages_[shown_]);
}

} // namespace clipspace
