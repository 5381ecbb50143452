// The explained window: the camera's picture between rulers, with its viewport's rectangle.
#include "figure/markup.h"
#include "figure/picking.h"
#include "math/number_text.h"
#include "scene/trace.h"
#include "ui/panels/panels.h"
#include "ui/widgets/matrix_view.h"
#include "ui/widgets/views.h"

#include <fmt/core.h>

namespace clipspace {
namespace {

/// Between the screen and OpenGL's window coordinates.
struct Frame {
    Rect rect;
    Vec2 window;

    double zoom() const { return rect.width() / window.x; }
    Point screenOf(const Vec2& pixel) const {
        return Point(rect.min.x, rect.max.y) +
               Point(glm::clamp(pixel / window, -50.0, 50.0)) * rect.size() * Point(1, -1);
    }
    Vec2 pixelOf(const Point& screen) const {
        return Vec2((screen - Point(rect.min.x, rect.max.y)) / rect.size()) * window * Vec2(1, -1);
    }
    Rect rectOf(const Viewport& v) const { return {screenOf({v.x, v.y + v.height}), screenOf({v.x + v.width, v.y})}; }
};

void drawRulers(const Ui& ui, const Frame& frame) {
    const Mat4 glFromConvention = glWindowFromWindow(ui.pipeline().convention, frame.window.y);
    for (int axis = 0; axis < 2; ++axis) {
        const double length = frame.window[axis],
                     room = frame.rect.size()[axis] / (ui.lineHeight(Font::MonoSmall) * (axis == 0 ? 3.2F : 2.2F));
        const double parts = room >= 4 ? 4 : room >= 2 ? 2 : 1;
        const double step = std::fmod(length, parts) == 0 ? length / parts : std::ceil(length / parts);
        for (int tick = 0; tick * step <= length; ++tick) {
            Vec4 at(0, 0, 0, 1);
            at[axis] = tick * step;
            if ((glFromConvention * at)[axis] > length + 1e-6 && length < 100) continue; // Half a pixel past the edge.
            const Point screen = frame.screenOf(Vec2(glFromConvention * at));
            const Rect box = axis == 0
                                 ? Rect::around({screen.x, frame.rect.max.y + ui.px(15)}, Point(ui.px(60), ui.px(16)))
                                 : Rect::around({frame.rect.min.x - ui.px(38), screen.y}, Point(ui.px(60), ui.px(16)));
            ui.text(box, shortText(tick * step), ui.palette.dim, Font::MonoSmall,
                    axis == 0 ? Align::Center : Align::Right);
        }
    }
}

/// `sides` says which move: −1 the low side, +1 the high one, 0 both.
void dragViewport(Ui& ui, const Frame& frame, const Hit& hit, const glm::ivec2& sides) {
    if (hit.pressed) ui.memory.drag.viewport = ui.pipeline().viewport;
    if (!hit.dragging) return;
    const Viewport& start = ui.memory.drag.viewport;
    const double down = traitsOf(ui.scene.convention).windowYDown ? -1 : 1;
    const Vec2 moved = glm::round(Vec2(hit.drag.x, -hit.drag.y * down) / frame.zoom());
    auto& values = ui.scene.viewport.values;
    for (int axis = 0; axis < 2; ++axis) {
        const double side = sides[axis] * (axis == 1 ? down : 1), corner = Vec2(start.x, start.y)[axis],
                     size = Vec2(start.width, start.height)[axis];
        const double newSize = std::clamp(size + side * moved[axis], 1.0, double{kLargestImageSide});
        dragTo(ui.scene, values[static_cast<size_t>(axis)],
               corner + (side == 0  ? moved[axis]
                         : side < 0 ? size - newSize
                                    : 0));
        dragTo(ui.scene, values[static_cast<size_t>(axis) + 2], newSize);
    }
}

void handleInput(Ui& ui, const Frame& frame) {
    const Rect viewport = frame.rectOf(ui.pipeline().viewportForGl());
    for (const glm::ivec2 sides : {glm::ivec2(-1, -1), {1, -1}, {1, 1}, {-1, 1}}) {
        const Rect grip =
            Rect::around(viewport.center() + Point(sides.x, -sides.y) * viewport.size() / 2.0F, Point(ui.px(14)));
        const Hit hit =
            hitTest(ui, fmt::format("camera/corner/{},{}", sides.x, sides.y), grip, "Drag to resize the viewport");
        if (hit.hovered || hit.held) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
        dragViewport(ui, frame, hit, sides);
    }
    const bool magnifies = ui.view.tab == Tab::Pixels;
    const Hit hit = hitTest(ui, "camera", frame.rect,
                            magnifies ? "Click or drag to move the magnifier"
                                      : "Click to pick a vertex. Drag to move the viewport");
    const Vec2 pixel = frame.pixelOf(mousePosition());
    if (!magnifies)
        dragViewport(ui, frame, hit, {0, 0});
    else if (hit.held)
        ui.view.pixel = glm::clamp(glm::floor(pixel), Vec2(0), frame.window - 1.0);
    if (!hit.clicked && !(magnifies && hit.released)) return;
    if (const auto pick =
            pickInCamera(ui.pipeline(), magnifies ? glm::floor(pixel) + 0.5 : pixel, ui.px(10) / frame.zoom())) {
        select(ui.view, ui.pipeline(), pick->object);
        ui.view.pick = *pick;
    }
}

/// Every edge goes through one matrix, viewport · P · V · M, and is then divided. OpenGL plays no part.
void drawCpuWireframe(const Ui& ui, const Frame& frame) {
    size_t budget = 20'000;
    const Pipeline& pipeline = ui.pipeline();
    for (const PlacedObject& object : pipeline.objects) {
        if (!object.mesh || !object.visible || object.mesh->triangleCount() > budget) continue;
        budget -= object.mesh->triangleCount();
        const Mat4 clipFromObject = pipeline.glClipFromWorld() * object.worldFromObject,
                   combined = pipeline.glWindowFromGlNdc() * clipFromObject;
        const auto edges = object.mesh->edges();
        for (size_t i = 0; i < edges.size(); i += 2) {
            const Vec4 a = asPoint(object.mesh->positionOf(edges[i])),
                       b = asPoint(object.mesh->positionOf(edges[i + 1]));
            const Interval inside = insideInterval(clipFromObject * a, clipFromObject * b);
            const Vec3 from = divided(combined * inside.of(a, b).first),
                       to = divided(combined * inside.of(a, b).second);
            if (!inside.empty() && isFinite(from) && isFinite(to))
                ui.line(frame.screenOf(Vec2(from)), frame.screenOf(Vec2(to)), ui.palette.good, 1);
        }
    }
}

void drawMarks(const Ui& ui, const Frame& frame) {
    const Pipeline& pipeline = ui.pipeline();
    const Focus& focus = ui.work.focus();
    const auto screenOf = [&](const Vec4& clip) { return frame.screenOf(pipeline.glPixelOf(clip)); };
    if (ui.view.show.cpuWireframe) drawCpuWireframe(ui, frame);
    if (focus.triangle >= 0 && (ui.view.show.triangle || ui.view.tab == Tab::Clipping || ui.view.tab == Tab::Pixels)) {
        const ClipPolygon kept = clipTriangle(pipeline, *focus.object, static_cast<size_t>(focus.triangle)).back();
        for (size_t i = 0; i < kept.size(); ++i) {
            const Vec4 &a = kept[i].clip, &b = kept[(i + 1) % kept.size()].clip;
            if (a.w > 0 && b.w > 0) ui.line(screenOf(a), screenOf(b), ui.palette.vertex, 1.5F);
        }
    }
    if (ui.view.tab == Tab::Pixels) {
        const Point middle = frame.screenOf(Vec2(magnifiedPixel(ui)) + 0.5);
        ui.outline(Rect::around(middle, Point(std::max(static_cast<float>(frame.zoom()), ui.px(14)))),
                   ui.palette.accent, 0, 2);
    }
    const Trace traced = trace(pipeline, focus.object, focus.point * (focus.point.w < 0 ? -1.0 : 1.0));
    if (!ui.view.show.vertex || !traced.ndc || (!focus.object && !ui.view.pick.point) ||
        (traced.glClip.w < 0 && focus.point.w != 0))
        return;
    const Point marker = screenOf(traced.glClip);
    ui.dot({marker, faded(ui.palette.vertex, traced.outside.empty() || focus.point.w == 0 ? 1 : 0.45), 3.5F * ui.scale,
            true},
           {0, 0});
    if (focus.point.w == 0)
        ui.text(Rect::around(marker - Point(0, ui.px(22)), {ui.px(160), ui.px(20)}), "vanishing point",
                ui.palette.vertex, Font::Small, Align::Center);
}

void drawFormula(const Ui& ui, const Rect& row) {
    std::vector<std::pair<std::string, Color>> terms;
    for (const Arrow arrow : {Arrow::Projection, Arrow::View, Arrow::Model}) {
        terms.emplace_back(ui.pipeline().symbolOf(arrow), ui.palette.of(arrow));
        terms.emplace_back(" · ", ui.palette.text);
    }
    terms.emplace_back("object", ui.palette.text);
    if (showsTransposed(ui)) std::reverse(terms.begin(), terms.end());
    terms.insert(terms.begin(), {"clip = ", ui.palette.text});
    const auto widthIn = [&](Font font) {
        float width = 0;
        for (const auto& term : terms) width += ui.widthOfMarkup(term.first, font);
        return width;
    };
    const Font font = widthIn(Font::Large) < row.width() ? Font::Large : Font::Body;
    Rect rest = row.shrunk(std::max(0.0F, (row.width() - widthIn(font)) / 2 - 1), 0);
    for (const auto& term : terms) rest.cutLeft(ui.markup(rest, term.first, term.second, font));
}

void drawProblem(Ui& ui, const Rect& area) {
    const PlacedObject* object = ui.pipeline().find(ui.view.selected);
    if (!object || ui.work.problems().empty()) return;
    Problem problem = ui.work.problems().front();
    if (ui.pipeline().reference &&
        problemsOf(*ui.pipeline().reference, *ui.pipeline().reference->find(object->id)).empty()) {
        problem.message = "A matrix is wrong: the right ones would show it. The ✗ on the rail marks where to look.";
        problem.fix = Problem::Fix::None;
    }
    const std::string text = fmt::format("**Why can't I see {}?**\n{}", escapeMarkup(object->name),
                                         escapeMarkup(problem.message)),
                      fix = fixLabel(problem);
    const float width = std::min(area.width() - ui.px(16), ui.px(360)), padding = ui.px(10);
    const float height = ui.sizeOfParagraph(text, width - 2 * padding).y + 2 * padding + (fix.empty() ? 0 : ui.px(34));
    Rect box = Rect::around({area.center().x, area.max.y - height / 2 - ui.px(8)}, {width, height});
    ui.fill(box, ui.palette.popup, 8);
    ui.outline(box, ui.palette.warning, 8);
    box = box.shrunk(padding, padding);
    ui.paragraph(box, text, ui.palette.text);
    Rect row = box.cutBottom(ui.px(27));
    if (fix.empty() || !buttonAtLeft(ui, "fix", row, fix, "It can be undone", Look::Primary)) return;
    const Steps projection = ui.scene.projection;
    applyFix(ui.scene, ui.pipeline(), *object, problem);
    if (problem.fix != Problem::Fix::AimCamera) return;
    if (projection != ui.scene.projection)
        ui.app.notices.add(Notices::Level::News, "The camera is aimed, and near and far are moved to suit.");
    ui.view.viewpoints = {};
    ui.easeObserver();
}

void drawHeader(Ui& ui, Rect row) {
    row.cutLeft(ui.px(8));
    if (beginDropdown(ui, "camera/options", row, "Options", "Wireframe, culling, the depth test, stereo")) {
        drawCameraOptions(ui);
        ImGui::EndPopup();
    }
    row.cutLeft(ui.text(row, ui.view.show.depthBuffer ? "Depth buffer" : "Camera", ui.palette.text, Font::Bold) +
                ui.px(8));
    const Viewport& v = ui.pipeline().viewport;
    const std::string call =
        fmt::format("{}({}, {}, {}, {})", ui.pipeline().convention == Convention::OpenGL ? "glViewport" : "viewport",
                    shortText(v.x), shortText(v.y), shortText(v.width), shortText(v.height));
    for (const Font font : {Font::Mono, Font::MonoSmall}) {
        if (ui.widthOf(call, font) > row.width() - ui.px(8)) continue;
        ui.text(row.shrunk(ui.px(4), 0), call, ui.palette.of(Arrow::Viewport), font, Align::Right);
        break;
    }
}

} // namespace

void drawCamera(Ui& ui, const Rect& rect) {
    ui.views.fill(rect, ui.palette.cameraPanel);
    ui.pushClip(rect);
    Rect area = rect;
    if (!ui.presenting()) drawHeader(ui, area.cutTop(ui.px(38)).shrunk(ui.px(8), ui.px(7)));
    if (!ui.presenting() && ui.scene.stereo.mode != Stereo::Mode::Off) {
        Rect sliders = area.cutBottom(ui.px(56));
        drawStereoSliders(ui, sliders);
    }
    const Rect whole = area;
    if (area.height() > ui.px(230) && !ui.presenting())
        drawFormula(ui, area.cutBottom(std::min(ui.px(76), area.height() / 6)));

    const Vec2 window(ui.pipeline().window);
    const bool ruled = !ui.presenting() || area.width() > ui.px(300);
    area = !ruled ? area.shrunk(ui.px(8), ui.px(6))
                  : Rect{area.min + Point(ui.widthOf(shortText(window.y), Font::MonoSmall) + ui.px(18), ui.px(10)),
                         area.max - Point(ui.px(22), ui.px(28))};
    const double zoom = std::min(area.width() / window.x, area.height() / window.y);
    const Frame frame{Rect::around(area.center(), glm::max(glm::round(Point(window * zoom)), 1.0F)), window};

    ImDrawListSplitter layers; // The problem's button gets the pointer first, and is drawn last.
    layers.Split(&ui.list(), 2);
    layers.SetCurrentChannel(&ui.list(), 1);
    if (!ui.presenting()) drawProblem(ui, whole);
    layers.SetCurrentChannel(&ui.list(), 0);
    handleInput(ui, frame);
    ui.work.refresh();

    // Unless its pixels are being looked at, the picture is drawn at the size that it is shown, and so stays sharp.
    const bool exact = (ui.view.tab == Tab::Pixels || zoom >= 6) && window.x * window.y <= 4096 * 4096;
    const Shot shot{exact ? ui.pipeline().window : glm::ivec2(frame.rect.size()), 1, ui.palette.picture,
                    exact ? 1 : ui.scale * ui.palette.lineWeight};
    CameraExtras extras{ui.view.show.depthBuffer};
    if (ui.view.show.ghost && !exact) extras.ghost = faded(ui.palette.good, 0.3);
    if (ui.app.lab && ui.app.lab->frame()) extras.vertexShader = ui.app.lab->frame()->shader;
    ui.views.showCamera(frame.rect, shot, extras, exact);
    ui.outline(frame.rect.shrunk(-1, -1), ui.palette.faint);
    if (ruled) drawRulers(ui, frame);
    ui.pushClip(frame.rect.shrunk(-ui.px(10), -ui.px(10)));
    const Rect viewport = frame.rectOf(ui.pipeline().viewportForGl());
    ui.outline(viewport, ui.palette.of(Arrow::Viewport), 0, 1.5F);
    for (const Point& corner :
         {viewport.min, viewport.max, Point(viewport.min.x, viewport.max.y), Point(viewport.max.x, viewport.min.y)}) {
        ui.fill(Rect::around(corner, Point(ui.px(8))), ui.palette.of(Arrow::Viewport));
    }
    if (ui.pipeline().stereo.mode == Stereo::Mode::Off) drawMarks(ui, frame);
    ui.popClip();
    layers.Merge(&ui.list());
    ui.popClip();
}

} // namespace clipspace
