#include "ui/panels/camera/camera_input.h"

#include "figure/picking.h"

#include <fmt/format.h>
#include <imgui.h>

namespace clipspace {
namespace {

/// A viewport along one axis.
struct Extent {
    double start;
    double length;
};

/// `side` says what was dragged: −1 the low side, +1 the high one, and 0 both.
Extent afterDrag(const Extent& extent, int side, double moved) {
    if (side == 0) return {extent.start + moved, extent.length};
    const double length = std::clamp(extent.length + side * moved, 1.0, double{kLargestImageSide});
    if (side > 0) return {extent.start, length};
    return {extent.start + extent.length - length, length};
}

} // namespace

/// `sides` is as afterDrag has it, with y upward on the screen.
void CameraInput::dragViewport(const Editor& editor, const WindowFrame& frame, const Hit& hit, glm::ivec2 sides) {
    if (hit.pressed) viewportAtPress_ = editor.pipeline().viewport;
    if (!hit.dragging) return;

    Vec2 moved = glm::round(Vec2(hit.drag.x, -hit.drag.y) / frame.zoom());
    if (traitsOf(editor.scene().convention).windowYDown) {
        moved.y = -moved.y;
        sides.y = -sides.y;
    }
    const Extent across = afterDrag({viewportAtPress_.x, viewportAtPress_.width}, sides.x, moved.x);
    const Extent up = afterDrag({viewportAtPress_.y, viewportAtPress_.height}, sides.y, moved.y);
    editor.edits.edit([across, up](Draft& draft) {
        SceneStep& viewport = draft.scene.viewport;
        dragTo(draft.scene, viewport.field("x"), across.start);
        dragTo(draft.scene, viewport.field("width"), across.length);
        dragTo(draft.scene, viewport.field("y"), up.start);
        dragTo(draft.scene, viewport.field("height"), up.length);
    });
}

void CameraInput::handle(const Editor& editor, const WindowFrame& frame) {
    Gui& gui = editor.gui;
    const Rect viewport = frame.rectOf(editor.pipeline().viewportForGl());
    for (const glm::ivec2 sides : {glm::ivec2(-1, -1), {1, -1}, {1, 1}, {-1, 1}}) {
        const Point corner = viewport.center() + Point(sides.x, -sides.y) * viewport.size() / 2.0F;
        const Hit hit = gui.hitTest(fmt::format("camera/corner/{},{}", sides.x, sides.y),
                                    Rect::around(corner, gui.px(14, 14)), "Drag to resize the viewport");
        if (hit.isPointedAt()) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
        dragViewport(editor, frame, hit, sides);
    }

    const Vec2 pixel = frame.pixelOf(gui.pointer());
    const auto pickAt = [&](const Vec2& place) {
        if (const auto picked = pickInCamera(editor.pipeline(), place, gui.px(10) / frame.zoom())) {
            editor.edits.pick(*picked);
        }
    };
    if (editor.view().tab == Tab::Pixels) {
        const Hit hit = gui.hitTest("camera", frame.rect, "Click or drag to move the magnifier");
        if (hit.held) {
            editor.edits.set(&ViewState::pixel, glm::ivec2(glm::clamp(glm::floor(pixel), Vec2(0), frame.window - 1.0)));
        }
        if (hit.released) pickAt(glm::floor(pixel) + 0.5);
    } else {
        const Hit hit = gui.hitTest("camera", frame.rect, "Click to pick a vertex. Drag to move the viewport");
        dragViewport(editor, frame, hit, {0, 0});
        if (hit.clicked) pickAt(pixel);
    }
}

} // namespace clipspace
