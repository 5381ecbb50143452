// Orbit, pan, zoom, pick, and drag a handle.
#include "figure/framing.h"
#include "figure/picking.h"
#include "ui/panels/panels.h"

namespace clipspace {
namespace {

constexpr float kGizmoUnits = 80;

const Handle* nearestHandle(const Ui& ui, const std::vector<Handle>& handles, const ObserverCamera& camera,
                            const Vec2& pixel) {
    const Handle* nearest = nullptr;
    double nearestPixels = ui.px(6);
    for (const Handle& handle : handles) {
        const double pixels = pixelsTo(handle, camera, pixel);
        if (pixels < nearestPixels) nearest = &handle;
        nearestPixels = std::min(nearestPixels, pixels);
    }
    return nearest;
}

void moveWithPointer(Ui& ui, const Hit& hit, const ObserverCamera& camera, const Vec2& pixel) {
    const ImGuiIO& io = ImGui::GetIO();
    const Vec2 moved(io.MouseDelta.x, io.MouseDelta.y), wheel(io.MouseWheelH, io.MouseWheel);
    Orbit orbit = camera.orbit;
    if (hit.held && (io.MouseDown[1] || io.MouseDown[2] || (hit.dragging && io.KeyShift)))
        orbit = panned(camera, moved);
    else if (hit.dragging)
        orbit = turned(orbit, Vec2(-moved.x, moved.y) * (0.4 / ui.scale));
    else if (hit.hovered && io.KeyShift)
        orbit = panned(camera, wheel * double{ui.px(20)}); // Two fingers on a trackpad.
    else if (hit.hovered && std::abs(wheel.x) > std::abs(wheel.y))
        orbit = turned(orbit, {-4 * wheel.x, 0});
    else if (hit.hovered && wheel.y != 0)
        orbit = zoomed(camera, std::pow(0.88, wheel.y), pixel);
    if (orbit == camera.orbit) return;
    ui.memory.observer.from.reset();
    moveObserver(ui.view, ui.pipeline(), camera, orbit);
}

void drawHandle(const Ui& ui, const Handle& handle, const std::vector<Point>& outline, bool hot) {
    const Color color = glm::mix(handle.color, ui.palette.text, hot ? 0.45F : 0.0F);
    const Point tip = outline.back();
    if (handle.shape == Handle::Shape::Knob) {
        ui.disc(tip, hot ? 7 : 4.5F, color);
        ui.circle(tip, hot ? 7 : 4.5F, ui.palette.observer, 1.5F);
        return;
    }
    ui.polyline(outline, faded(ui.palette.observer, 0.6), hot ? 6.5F : 5);
    ui.polyline(outline, color, hot ? 4 : 2.6F);
    if (handle.shape == Handle::Shape::Box) ui.fill(Rect::around(tip, Point(ui.px(11))), color, 2);
    if (handle.shape != Handle::Shape::Arrow || glm::distance(outline[0], tip) < 2) return;
    const Point way = glm::normalize(tip - outline[0]) * ui.px(7), side(-way.y, way.x);
    ui.triangle(tip + 1.4F * way, tip - 0.6F * way + 0.9F * side, tip - 0.6F * way - 0.9F * side, color);
}

} // namespace

void handleObserverInput(Ui& ui, const Rect& rect, const Observation& o) {
    const Hit hit = hitTest(ui, "observer", rect, "", true);
    const Vec2 pixel(mousePosition() - rect.min);
    auto& drag = ui.memory.drag;
    const std::vector<Handle> handles = hit.hovered ? handlesOf(o, ui.px(kGizmoUnits)) : std::vector<Handle>();
    const Handle* under = nearestHandle(ui, handles, o.camera, pixel);
    ui.memory.hotHandle = drag.handle ? drag.handle->name : under ? under->name : "";
    if (under && !hit.held) {
        const SceneStep* step = findStep(ui.scene, under->link.source);
        const bool fixed = step && !canDrag(ui.scene, step->values[static_cast<size_t>(under->fields[0])]);
        tooltip(ui, under->name,
                fixed ? "This number is an expression, which a drag never overwrites." : under->help + ". Ctrl snaps.");
    }
    if (hit.pressed && under && ImGui::IsMouseDown(0)) {
        drag.handle = *under;
        drag.turned = 0;
    }
    if (drag.handle && hit.dragging) {
        dragHandle(ui.scene, *drag.handle, o.camera, pixel - Vec2(hit.drag), pixel,
                   ui.view.snap != ImGui::GetIO().KeyCtrl, drag.turned);
        ui.memory.nextHighlight.step = drag.handle->link.source;
        ui.memory.hintDismissed = true;
    } else if (hit.clicked) {
        if (const auto pick = pickInObserver(o.pipeline, observerFigure(o), pixel, ui.px(10))) {
            select(ui.view, o.pipeline, pick->object);
            ui.view.pick = *pick;
        }
    } else if (!drag.handle) {
        moveWithPointer(ui, hit, o.camera, pixel);
    }
    if (!hit.held) drag.handle.reset();
}

void drawHandles(Ui& ui, const Rect& rect, const Observation& o) {
    const bool pointerIsHere = rect.contains(mousePosition()) || ui.memory.drag.handle;
    for (const Handle& handle : handlesOf(o, ui.px(kGizmoUnits))) {
        std::vector<Point> outline;
        for (const Vec2& pixel : outlineOf(handle, o.camera)) outline.push_back(rect.min + Point(pixel));
        if (outline.empty()) continue;
        ui.memory.widgets["handle/" + handle.name] =
            Rect::around(outline[handle.shape == Handle::Shape::Ring ? 8 : outline.size() - 1], Point(2));
        const bool isGizmo = handle.shape != Handle::Shape::Knob || handle.name == "move";
        if (isGizmo || pointerIsHere) drawHandle(ui, handle, outline, handle.name == ui.memory.hotHandle);
    }
}

} // namespace clipspace
