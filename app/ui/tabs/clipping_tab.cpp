// The picked triangle: its six signed distances, and the cut plane by plane.
#include "math/number_text.h"
#include "scene/trace.h"
#include "ui/panels/panels.h"

#include <fmt/core.h>

namespace clipspace {
namespace {

/// The plane as a row in the convention's own clip coordinates, with its largest coefficient ±1.
Vec4 planeIn(const Pipeline& pipeline, size_t plane) {
    const Vec4 row = clipPlane(plane) * *inverseOf(clipFromGlClip(pipeline.convention, pipeline.glProjection));
    return row / std::max(largestMagnitude(Vec3(row)), std::abs(row.w));
}

std::string planeText(const Vec4& row) {
    std::string text;
    for (const int i : {3, 0, 1, 2}) {
        if (row[i] != 0)
            text += (row[i] < 0 ? (text.empty() ? "−" : " − ") : text.empty() ? "" : " + ") + std::string(1, "xyzw"[i]);
    }
    return text;
}

void drawDistances(Ui& ui, Rect area, const ClipPolygon& triangle, const Mat4& k) {
    const float pitch = ui.px(24), width = std::floor((area.width() - ui.px(20)) / 6);
    Rect names = area.cutLeft(ui.px(20));
    names.cutTop(2 * pitch);
    for (const char* corner : {"A", "B", "C"}) ui.text(names.cutTop(pitch), corner, ui.palette.vertex, Font::Bold);
    for (size_t plane = 0; plane < 6; ++plane) {
        Rect column = area.cutLeft(width);
        column.max.y = column.min.y + 5 * pitch + ui.px(2);
        const std::string name(kClipPlaneNames[plane]);
        const Hit hit = hitTest(ui, "clipping/" + name, column,
                                "Signed distances: a negative one is outside. Click to cut up to this plane");
        if (hit.clicked) ui.view.planesApplied = static_cast<int>(plane) + 1;
        if (hit.hovered || ui.view.planesApplied == static_cast<int>(plane) + 1) ui.fill(column, ui.palette.field, 6);
        column = column.shrunk(ui.px(6), 0);
        const Vec4 row = planeIn(ui.pipeline(), plane);
        ui.text(column.cutTop(pitch), name,
                static_cast<int>(plane) < ui.view.planesApplied ? ui.palette.text : ui.palette.faint, Font::Bold,
                Align::Right);
        ui.text(column.cutTop(pitch), planeText(row), ui.palette.dim, Font::Small, Align::Right);
        for (const ClipVertex& corner : triangle) {
            const std::string text =
                fittedNumber(ui, clipDistance(corner.clip, plane) == 0 ? 0 : glm::dot(row, k * corner.clip),
                             ui.decimals(), column.width(), Font::Mono);
            ui.text(column.cutTop(pitch), text,
                    clipDistance(corner.clip, plane) < 0 ? ui.palette.error : ui.palette.text, Font::Mono,
                    Align::Right);
        }
    }
}

void drawPolygon(Ui& ui, Rect area, const ClipPolygon& polygon, const Mat4& k) {
    Rect row = area.cutTop(ui.px(24));
    int& planes = ui.view.planesApplied;
    planes += buttonAtRight(ui, "clipping/next", row, "›", "Cut at the next plane");
    planes -= buttonAtRight(ui, "clipping/previous", row, "‹", "Go back a plane");
    planes = std::clamp(planes, 0, 6);
    const std::string when = planes == 0 ? "Before clipping"
                             : planes == 6
                                 ? "After all six planes"
                                 : fmt::format("After the {} plane", kClipPlaneNames[static_cast<size_t>(planes - 1)]);
    ui.text(row, when + (polygon.empty() ? ": nothing is left" : fmt::format(": {} vertices", polygon.size())),
            ui.palette.text, Font::Bold);
    row = area.cutTop(ui.px(20));
    ui.text(row.cutLeft(ui.px(104)), "in clip space", ui.palette.dim, Font::Small);
    const float width = std::floor((row.width() - ui.px(10)) / 4);
    for (const char* axis : {"x", "y", "z", "w"})
        ui.text(row.cutLeft(width), axis, ui.palette.dim, Font::Small, Align::Right);
    ScrollArea list("clipping/vertices", area);
    for (const ClipVertex& vertex : polygon) {
        row = list.content.cutTop(ui.px(20));
        const bool made = vertex.madeBy >= 0;
        const std::string name = made ? fmt::format("new, on {}", kClipPlaneNames[static_cast<size_t>(vertex.madeBy)])
                                 : vertex.weights.x == 1 ? "A"
                                 : vertex.weights.y == 1 ? "B"
                                                         : "C";
        ui.text(row.cutLeft(ui.px(104)), name, made ? ui.palette.error : ui.palette.vertex, Font::Small);
        for (int i = 0; i < 4; ++i)
            ui.text(row.cutLeft(width),
                    fittedNumber(ui, (k * vertex.clip)[i], ui.decimals(), width - ui.px(4), Font::Mono),
                    ui.palette.text, Font::Mono, Align::Right);
    }
}

} // namespace

void drawClippingTab(Ui& ui, const Rect& rect) {
    const Focus& focus = ui.work.focus();
    Rect area = rect.shrunk(0, ui.px(4));
    Rect left = area.cutLeft(std::min(ui.px(640), std::round(area.width() * 0.54F)));
    checkbox(ui, "clipping/divide-first", left.cutBottom(ui.px(30)), "Divide before clipping, to see what goes wrong",
             "A point behind the eye has a negative w. Dividing first flips it round to the front",
             ui.scene.render.divideBeforeClipping);
    if (focus.triangle < 0) {
        ui.paragraph(left, "Click a triangle in either view.", ui.palette.dim);
        return;
    }
    const auto stages = clipTriangle(ui.pipeline(), *focus.object, static_cast<size_t>(focus.triangle));
    const Mat4 k = clipFromGlClip(ui.pipeline().convention, ui.pipeline().glProjection);
    drawDistances(ui, left, stages[0], k);
    area.cutLeft(ui.px(32));
    drawPolygon(ui, area.cutLeft(std::min(area.width(), ui.px(460))),
                stages[static_cast<size_t>(ui.view.planesApplied)], k);
}

} // namespace clipspace
