#include "ui/panels/observer/observer_input.h"

#include "figure/picking.h"
#include "ui/drawing/imgui_values.h"

namespace clipspace {
namespace {

const Handle* handleUnder(const Vec2& pixel, double reach, const std::vector<Handle>& handles,
                          const ObserverCamera& camera) {
    const Handle* nearest = nullptr;
    for (const Handle& handle : handles) {
        const double distance = pixelsTo(handle, camera, pixel);
        if (!(distance < reach)) continue;
        nearest = &handle;
        reach = distance;
    }
    return nearest;
}

std::string tipOfHandle(const Editor& editor, const Handle& handle) {
    const Scene& scene = editor.scene();
    const SceneStep* step = findStep(scene, handle.link.source);
    if (step && !canDrag(scene, step->values[handle.fields.first])) {
        return "This number is an expression, which a drag never overwrites.";
    }
    return handle.help + ". " + editor.gui.shortcutKey + " snaps.";
}

Orbit orbitAfterInput(const Gui& gui, const Hit& hit, const ObserverCamera& camera, const Vec2& pixel) {
    constexpr double kDegreesPerUnit = 0.4;
    constexpr double kDegreesPerNotch = 4;
    constexpr double kZoomPerNotch = 0.88;
    const ImGuiIO& io = ImGui::GetIO();
    const Vec2 moved(fromImGui(io.MouseDelta));
    const Vec2 wheel(io.MouseWheelH, io.MouseWheel);

    const bool holdsPanButton =
        ImGui::IsMouseDown(ImGuiMouseButton_Right) || ImGui::IsMouseDown(ImGuiMouseButton_Middle);
    if (hit.held && (holdsPanButton || (hit.dragging && gui.held().shift))) return panned(camera, moved);
    if (hit.dragging) return turned(camera.orbit, Vec2(-moved.x, moved.y) * (kDegreesPerUnit / gui.scale));
    if (!hit.hovered || wheel == Vec2(0)) return camera.orbit;

    // Two fingers on a trackpad arrive as a wheel that turns both ways.
    if (gui.held().shift) return panned(camera, wheel * double{gui.px(20)});
    if (std::abs(wheel.x) > std::abs(wheel.y)) return turned(camera.orbit, {-kDegreesPerNotch * wheel.x, 0});
    return zoomed(camera, std::pow(kZoomPerNotch, wheel.y), pixel);
}

void drawArrowhead(const Canvas& canvas, const Point& from, const Point& tip, const Color& color) {
    if (glm::distance(from, tip) < 2) return;
    const Point way = glm::normalize(tip - from) * canvas.px(7);
    const Point side = 0.9F * Point(-way.y, way.x);
    const Point base = tip - 0.6F * way;
    canvas.triangle(tip + 1.4F * way, base + side, base - side, color);
}

void drawHandle(const Canvas& canvas, const Handle& handle, const std::vector<Point>& outline, bool isHot) {
    const Color color = glm::mix(handle.color, canvas.palette.text, isHot ? 0.45F : 0.0F);
    const Point tip = outline.back();
    if (handle.shape == Handle::Shape::Knob) {
        const float radius = isHot ? 7 : 4.5F;
        canvas.disc(tip, radius, color);
        canvas.circle(tip, radius, canvas.palette.observer, 1.5F);
        return;
    }
    canvas.polyline(outline, faded(canvas.palette.observer, 0.6), isHot ? 6.5F : 5);
    canvas.polyline(outline, color, isHot ? 4 : 2.6F);
    if (handle.shape == Handle::Shape::Box) canvas.fill(Rect::around(tip, canvas.px(11, 11)), color, 2);
    if (handle.shape == Handle::Shape::Arrow) drawArrowhead(canvas, outline[0], tip, color);
}

/// The camera's knobs show only while the pointer is in the picture. `hot` is under it, or is being dragged.
void drawHandles(Gui& gui, const Rect& rect, const std::vector<Handle>& handles, const ObserverCamera& camera,
                 const Handle* hot) {
    constexpr size_t kPointOfRingClearOfOthers = 8;
    for (const Handle& handle : handles) {
        std::vector<Point> outline;
        for (const Vec2& pixel : outlineOf(handle, camera)) outline.push_back(rect.min + Point(pixel));
        if (outline.empty()) continue;
        const Point grip = handle.shape == Handle::Shape::Ring ? outline[kPointOfRingClearOfOthers] : outline.back();
        gui.places["handle/" + handle.name] = Rect::around(grip, Point(2));

        const bool isGizmo = handle.shape != Handle::Shape::Knob || handle.name == "move";
        if (isGizmo || hot || rect.contains(gui.pointer())) {
            drawHandle(gui, handle, outline, hot && hot->name == handle.name);
        }
    }
}

} // namespace

void ObserverInput::dragHandle(const Editor& editor, const Hit& hit, const ObserverCamera& camera, const Vec2& pixel) {
    Gui& gui = editor.gui;
    const bool snaps = editor.view().snap != gui.held().control;
    if (const auto values = drag_->valuesAfter(camera, pixel - Vec2(hit.drag), pixel, snaps)) {
        editor.edits.edit(
            [handle = drag_->handle(), values](Draft& draft) { applyDrag(draft.scene, handle, *values); });
    }
    gui.nextHighlight.step = drag_->handle().link.source;
    gui.userHasDragged = true;
}

void ObserverInput::handle(const Editor& editor, const Rect& rect, const Observation& observation,
                           const Figure& figure) {
    Gui& gui = editor.gui;
    const ObserverCamera& camera = observation.camera;
    const Hit hit = gui.hitTest("observer", rect, "", MouseButtons::Any);
    const Vec2 pixel(gui.pointer() - rect.min);

    const std::vector<Handle> handles = handlesOf(observation, gui.px(80));
    const Handle* under = hit.hovered ? handleUnder(pixel, gui.px(6), handles, camera) : nullptr;
    if (under && !hit.held) gui.tooltip(under->name, tipOfHandle(editor, *under));
    if (under && hit.pressed && ImGui::IsMouseDown(ImGuiMouseButton_Left)) drag_.emplace(*under);

    if (drag_ && hit.dragging) {
        dragHandle(editor, hit, camera, pixel);
    } else if (hit.clicked) {
        if (const auto picked = pickInObserver(observation.pipeline, figure, pixel, gui.px(10))) {
            editor.edits.pick(*picked);
        }
    } else if (!drag_) {
        const Orbit orbit = orbitAfterInput(gui, hit, camera, pixel);
        if (orbit != camera.orbit) editor.edits.moveObserver(camera, orbit);
    }

    drawHandles(gui, rect, handles, camera, drag_ ? &drag_->handle() : under);
    if (!hit.held) drag_.reset();
}

} // namespace clipspace
