// The picked triangle: its six signed distances, and the cut plane by plane.
#include "ui/tabs/tabs.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/fitted_number.h"
#include "ui/widgets/scroll_area.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

constexpr int kPlaneCount = static_cast<int>(kClipPlaneNames.size());

/// The plane as a row in the convention's own clip coordinates, with its largest coefficient ±1.
Vec4 planeInConvention(size_t plane, const Mat4& clipFromGl) {
    const Vec4 row = clipPlane(plane) * *inverseOf(clipFromGl);
    return row / std::max(largestMagnitude(Vec3(row)), std::abs(row.w));
}

/// "w − x"
std::string planeText(const Vec4& row) {
    std::string text;
    for (const int axis : {3, 0, 1, 2}) {
        if (row[axis] < 0) text += text.empty() ? "−" : " − ";
        if (row[axis] > 0 && !text.empty()) text += " + ";
        if (row[axis] != 0) text += axisName(axis);
    }
    return text;
}

void drawPlaneColumn(const Editor& editor, Rect column, size_t plane, const ClipPolygon& triangle,
                     const Mat4& clipFromGl) {
    Gui& gui = editor.gui;
    const float pitch = gui.px(24);
    const std::string name(kClipPlaneNames[plane]);
    const int planesUpToThis = static_cast<int>(plane) + 1;
    const int planesApplied = editor.view().planesApplied;

    column = column.cutTop(5 * pitch + gui.px(2));
    const Hit hit = gui.control("clipping/" + name, column,
                                "Signed distances: a negative one is outside. Click to cut up to this plane");
    if (hit.clicked) editor.edits.set(&ViewState::planesApplied, planesUpToThis);
    if (hit.hovered || planesApplied == planesUpToThis) gui.fill(column, gui.palette.field, 6);

    column = column.shrunk(gui.px(6), 0);
    const Vec4 row = planeInConvention(plane, clipFromGl);
    gui.text(column.cutTop(pitch), name, planesUpToThis <= planesApplied ? gui.palette.text : gui.palette.faint,
             Font::Bold, Align::Right);
    gui.text(column.cutTop(pitch), planeText(row), gui.palette.dim, Font::Small, Align::Right);
    for (const ClipVertex& corner : triangle) {
        const double glDistance = clipDistance(corner.clip, plane);
        const double distance = glDistance == 0 ? 0 : glm::dot(row, clipFromGl * corner.clip);
        const std::string text = fittedNumber(gui, distance, gui.decimals, column.width(), Font::Mono);
        gui.text(column.cutTop(pitch), text, glDistance < 0 ? gui.palette.error : gui.palette.text, Font::Mono,
                 Align::Right);
    }
}

void drawDistances(const Editor& editor, Rect area, const ClipPolygon& triangle, const Mat4& clipFromGl) {
    const Gui& gui = editor.gui;
    Rect names = area.cutLeft(gui.px(20));
    names.cutTop(2 * gui.px(24));
    for (const char* corner : {"A", "B", "C"}) {
        gui.text(names.cutTop(gui.px(24)), corner, gui.palette.vertex, Font::Bold);
    }

    const float width = std::floor(area.width() / kPlaneCount);
    for (size_t plane = 0; plane < kClipPlaneNames.size(); ++plane) {
        drawPlaneColumn(editor, area.cutLeft(width), plane, triangle, clipFromGl);
    }
}

std::string polygonHeading(int planesApplied, const ClipPolygon& polygon) {
    const std::string count = polygon.empty() ? "nothing is left" : fmt::format("{} vertices", polygon.size());
    if (planesApplied == 0) return "Before clipping: " + count;
    if (planesApplied == kPlaneCount) return "After all six planes: " + count;
    return fmt::format("After the {} plane: {}", kClipPlaneNames[planesApplied - 1], count);
}

std::string nameOfVertex(const ClipVertex& vertex) {
    if (vertex.madeBy >= 0) return fmt::format("new, on {}", kClipPlaneNames[vertex.madeBy]);
    if (vertex.weights.x == 1) return "A";
    return vertex.weights.y == 1 ? "B" : "C";
}

void drawClippedPolygon(const Editor& editor, Rect area, const ClipPolygon& polygon, const Mat4& clipFromGl) {
    Gui& gui = editor.gui;
    const int planes = editor.view().planesApplied;
    Rect heading = area.cutTop(gui.px(24));
    if (buttonAtRight(gui, "clipping/next", heading, "›", "Cut at the next plane")) {
        editor.edits.set(&ViewState::planesApplied, std::min(planes + 1, kPlaneCount));
    }
    if (buttonAtRight(gui, "clipping/previous", heading, "‹", "Go back a plane")) {
        editor.edits.set(&ViewState::planesApplied, std::max(planes - 1, 0));
    }
    gui.text(heading, polygonHeading(planes, polygon), gui.palette.text, Font::Bold);

    const float nameWidth = gui.px(104);
    Rect axes = area.cutTop(gui.px(20));
    gui.text(axes.cutLeft(nameWidth), "in clip space", gui.palette.dim, Font::Small);
    const float width = std::floor((axes.width() - gui.px(10)) / 4);
    for (int axis = 0; axis < 4; ++axis) {
        gui.text(axes.cutLeft(width), axisName(axis), gui.palette.dim, Font::Small, Align::Right);
    }

    ScrollArea list("clipping/vertices", area);
    for (const ClipVertex& vertex : polygon) {
        Rect row = list.content.cutTop(gui.px(20));
        gui.text(row.cutLeft(nameWidth), nameOfVertex(vertex),
                 vertex.madeBy >= 0 ? gui.palette.error : gui.palette.vertex, Font::Small);
        const Vec4 clip = clipFromGl * vertex.clip;
        for (int axis = 0; axis < 4; ++axis) {
            const std::string text = fittedNumber(gui, clip[axis], gui.decimals, width - gui.px(4), Font::Mono);
            gui.text(row.cutLeft(width), text, gui.palette.text, Font::Mono, Align::Right);
        }
    }
}

} // namespace

void drawClippingTab(const Editor& editor, Rect area) {
    Gui& gui = editor.gui;
    area = area.shrunk(0, gui.px(4));
    Rect left = area.cutLeft(std::min(gui.px(640), std::round(area.width() * 0.54F)));
    if (checkbox(gui, "clipping/divide-first", left.cutBottom(gui.px(30)),
                 "Divide before clipping, to see what goes wrong",
                 "A point behind the eye has a negative w. Dividing first flips it round to the front",
                 editor.scene().render.divideBeforeClipping)) {
        editor.edits.flip(&RenderOptions::divideBeforeClipping);
    }
    const Focus& focus = editor.focus();
    if (focus.triangle < 0) {
        gui.paragraph(left, "Click a triangle in either view.", gui.palette.dim);
        return;
    }

    const Pipeline& pipeline = editor.pipeline();
    const auto afterPlanes = clipTriangle(pipeline, *focus.object, static_cast<size_t>(focus.triangle));
    const Mat4 clipFromGl = clipFromGlClip(pipeline.convention, pipeline.glProjection);
    drawDistances(editor, left, afterPlanes[0], clipFromGl);
    area.cutLeft(gui.px(32));
    drawClippedPolygon(editor, area.cutLeft(std::min(area.width(), gui.px(460))),
                       afterPlanes[editor.view().planesApplied], clipFromGl);
}

} // namespace clipspace
