#include "figure/manual_page.h"

#include "base/words.h"
#include "figure/markup.h"

#include <algorithm>
#include <utility>

namespace clipspace {
namespace {

using BlockKind = ManualPage::Block::Kind;

/// Bold stays bold, code stays exactly as it is, and a link keeps only its words.
std::string markupOfMarkdown(std::string_view text) {
    std::string markup;
    while (!text.empty()) {
        size_t used = 1;
        if (text.starts_with("**")) {
            markup += "**";
            used = 2;
        } else if (text.starts_with('`')) {
            used = std::min(text.find('`', 1), text.size() - 1) + 1;
            markup += escapeMarkup(text.substr(1, used - 2));
        } else if (text.starts_with("](")) {
            used = std::min(text.find(')'), text.size() - 1) + 1;
        } else if (!(text.starts_with('[') && holdsText(text, "]("))) {
            markup += escapeMarkup(text.substr(0, 1));
        }
        text.remove_prefix(used);
    }
    return markup;
}

std::vector<std::string> cellsOfRow(const std::string& line) {
    constexpr std::string_view kBarInCell = "\x01";
    std::vector<std::string> cells;
    for (const std::string& cell : split(replacedAll(line.substr(1, line.rfind('|') - 1), "\\|", kBarInCell), '|')) {
        cells.push_back(markupOfMarkdown(trimmed(replacedAll(cell, kBarInCell, "|"))));
    }
    return cells;
}

} // namespace

ManualPage parseManualPage(std::string_view markdown) {
    ManualPage page;
    std::vector<ManualPage::Block>& blocks = page.blocks;
    bool isInCode = false;
    bool continuesText = false;
    for (const std::string& line : split(markdown, '\n')) {
        const bool mayContinue = std::exchange(continuesText, false);
        if (line.starts_with("```")) {
            isInCode = !isInCode;
        } else if (isInCode) {
            blocks.push_back({BlockKind::Code, {line}});
        } else if (line.starts_with("# ")) {
            page.title = line.substr(2);
        } else if (line.starts_with('#')) {
            blocks.push_back({BlockKind::Heading, {line.substr(line.find(' ') + 1)}});
        } else if (line.starts_with("|--")) {
            blocks.back().kind = BlockKind::TableHead;
        } else if (line.starts_with('|')) {
            blocks.push_back({BlockKind::TableRow, cellsOfRow(line)});
        } else if (line.starts_with("- ")) {
            blocks.push_back({BlockKind::Bullet, {line.substr(2)}});
            continuesText = true;
        } else if (!line.empty()) {
            if (!mayContinue) blocks.push_back({BlockKind::Paragraph, {""}});
            blocks.back().cells[0] += (mayContinue ? " " : "") + std::string(trimmed(line));
            continuesText = true;
        }
    }

    // Bold and links may run over the end of a line, so they are read once their lines are joined.
    for (ManualPage::Block& block : blocks) {
        if (block.kind == BlockKind::Code) block.cells[0] = escapeMarkup(block.cells[0]);
        if (block.kind < BlockKind::Code) block.cells[0] = markupOfMarkdown(block.cells[0]);
    }
    return page;
}

} // namespace clipspace
