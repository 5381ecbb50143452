// What a step shows beside the views: one matrix, the point, a mesh's tables, or the heart of one of the tabs.
#include "ui/lessons/lesson_parts.h"

#include "exports/code_listing.h"
#include "figure/chain_reading.h"
#include "math/number_text.h"
#include "ui/widgets/matrix_view.h"

#include <fmt/core.h>

namespace clipspace {
namespace {

struct Cell {
    std::string text;
    Color color;
    Font font = Font::Mono;
};

/// Columns of text, each as wide as it needs.
struct Table {
    std::vector<std::vector<Cell>> columns;
    Align align = Align::Right;

    static float pitch(const Ui& ui) { return ui.px(19); }
    static float widthOf(const Ui& ui, const std::vector<Cell>& column) {
        float width = 0;
        for (const Cell& cell : column) width = std::max(width, ui.widthOf(cell.text, cell.font));
        return std::ceil(width) + ui.px(12);
    }
    Point size(const Ui& ui) const {
        Point total(0);
        for (const auto& column : columns)
            total = {total.x + widthOf(ui, column), std::max(total.y, pitch(ui) * static_cast<float>(column.size()))};
        return total;
    }
    void draw(const Ui& ui, const Rect& rect) const {
        Rect area = Rect::around(rect.center(), size(ui));
        for (const auto& column : columns) {
            Rect rows = area.cutLeft(widthOf(ui, column)).shrunk(ui.px(5), 0);
            for (const Cell& cell : column) ui.text(rows.cutTop(pitch(ui)), cell.text, cell.color, cell.font, align);
        }
    }
};

/// The picked point before and after the arrow that the rail has last passed.
Table pointTable(Ui& ui) {
    const Trace traced = trace(ui.pipeline(), ui.work.focus().object, ui.work.focus().point);
    const auto last = static_cast<int>(std::ceil(ui.app.animator.destination()));
    Table table{{{{"", ui.palette.dim}}}};
    for (const char* name : {"x", "y", "z", "w"}) table.columns[0].push_back({name, ui.palette.dim, Font::Body});
    for (int stage = std::max(last - 1, 1); stage <= last; ++stage) {
        const auto space = static_cast<Space>(stage);
        const Color& color = stage == last ? ui.palette.vertex : ui.palette.dim;
        auto& column = table.columns.emplace_back();
        column.push_back({std::string(kSpaceTitles[indexOf(space)]), color, Font::Bold});
        const auto point = traced.in(space);
        for (int i = 0; i < (space < Space::Ndc ? 4 : 3); ++i)
            column.push_back({point ? fmt::format("{:>6}", fixedText((*point)[i], ui.decimals())) : "—", color});
    }
    return table;
}

Table meshTable(Ui& ui) {
    constexpr size_t kMostRows = 8;
    const Focus& focus = ui.work.focus();
    if (!focus.object || !focus.object->mesh) return {};
    const Mesh& mesh = *focus.object->mesh;
    Table table{{{{"vertices", ui.palette.text, Font::Bold}}, {{"faces", ui.palette.text, Font::Bold}}}, Align::Left};
    for (size_t i = 0; i < std::min(mesh.positions.size(), kMostRows); ++i)
        table.columns[0].push_back({fmt::format("{}: {}", i, tupleText(mesh.positions[i])), ui.palette.text});
    for (size_t i = 0; i < std::min(mesh.triangleCount(), kMostRows); ++i) {
        table.columns[1].push_back(
            {fmt::format("{} {} {}", mesh.cornerOf(i, 0), mesh.cornerOf(i, 1), mesh.cornerOf(i, 2)), ui.palette.text});
    }
    return table;
}

/// The distances to the plane that has just cut, or to all six before any has.
Table clippingTable(Ui& ui) {
    const Focus& focus = ui.work.focus();
    if (focus.triangle < 0) return {};
    const auto stages = clipTriangle(ui.pipeline(), *focus.object, static_cast<size_t>(focus.triangle));
    Table table{{{{"", ui.palette.dim}},
                 {{"A", ui.palette.text, Font::Bold}},
                 {{"B", ui.palette.text, Font::Bold}},
                 {{"C", ui.palette.text, Font::Bold}}}};
    for (size_t plane = 0; plane < 6; ++plane) {
        const bool current = static_cast<int>(plane) + 1 == ui.view.planesApplied && plane < 5;
        table.columns[0].push_back(
            {std::string(kClipPlaneNames[plane]), ui.palette.text, current ? Font::Bold : Font::Body});
        for (size_t corner = 0; corner < 3; ++corner) {
            const double distance = clipDistance(stages[0][corner].clip, plane);
            table.columns[corner + 1].push_back(
                {fixedText(distance, 1), distance < 0 ? ui.palette.error : ui.palette.dim});
        }
    }
    return table;
}

/// The matrix stack's part of the classic GL listing.
Table stackTable(Ui& ui) {
    Table table{{{}}, Align::Left};
    for (const CodeLine& line : classicGlListing(ui.pipeline(), ui.work.focus().object, Digits::Few)) {
        Cell cell{"", ui.palette.text};
        for (const Token& token : line.tokens) {
            if (token.arrow) cell.color = ui.palette.of(*token.arrow);
            if (!token.comment) cell.text += token.text;
        }
        const size_t indent = cell.text.find_first_not_of(' ');
        if (indent == std::string::npos || (table.columns[0].empty() && !cell.text.starts_with("glPush"))) continue;
        cell.text.erase(0, indent - indent / 4);
        table.columns[0].push_back(cell);
    }
    return table;
}

std::optional<Table> tableOf(Ui& ui, Panel panel) {
    switch (panel) {
    case Panel::Point: return pointTable(ui);
    case Panel::Mesh: return meshTable(ui);
    case Panel::Clipping: return clippingTable(ui);
    case Panel::Code: return stackTable(ui);
    default: return std::nullopt;
    }
}

struct TitledMatrix {
    std::string title;
    Mat4 matrix;
    MatrixView view;
    Color color;
};

std::optional<TitledMatrix> matrixFor(Ui& ui, Panel panel) {
    if (panel < Panel::Model || panel > Panel::Viewport) return std::nullopt;
    const Arrow arrow = panel == Panel::Viewport ? Arrow::Viewport : static_cast<Arrow>(static_cast<int>(panel) - 1);
    for (const Leg& leg : legsOf(ui.pipeline(), ui.work.focus(), ui.view.merge)) {
        if (leg.last < arrow || leg.divides) continue;
        const MatrixForm form = ui.view.forms[indexOf(leg.first)];
        const auto view = viewOfLeg(ui, leg, Font::MonoSmall);
        if (!view) break;
        return TitledMatrix{titleOfLeg(leg, form), leg.matrix, *view,
                            leg.first == leg.last ? ui.palette.of(arrow) : ui.palette.text};
    }
    return std::nullopt;
}

} // namespace

Point sizeOfPanel(Ui& ui, Panel panel) {
    if (const auto table = tableOf(ui, panel)) return table->size(ui);
    if (const auto matrix = matrixFor(ui, panel)) return matrix->view.size() + Point(0, ui.px(22));
    return panel == Panel::Depth || panel == Panel::Pixels ? Point(ui.px(210), ui.px(135)) : Point(0);
}

void drawPanel(Ui& ui, const Rect& rect, Panel panel) {
    if (const auto table = tableOf(ui, panel)) table->draw(ui, rect);
    if (const auto matrix = matrixFor(ui, panel)) {
        Rect area = Rect::around(rect.center(), sizeOfPanel(ui, panel));
        ui.markup(area.cutTop(ui.px(22)), matrix->title, matrix->color, Font::Bold, Align::Center);
        matrix->view.draw(ui, area.min, matrix->color, glowOf(ui, "lesson/matrix", matrix->matrix));
    }
    if (panel == Panel::Depth) drawDepthPlot(ui, rect);
    if (panel == Panel::Pixels) {
        glm::ivec2 pixel = magnifiedPixel(ui);
        drawMagnifier(ui, rect, pixel);
    }
}

} // namespace clipspace
