// The scene from outside, in whichever space the rail is at.
#include "figure/framing.h"
#include "ui/panels/panels.h"
#include "ui/widgets/views.h"

namespace clipspace {
namespace {

constexpr double kSecondsToEase = 0.45;

/// The space that the rail rests at keeps its orbit, so that an edit moves the scene and not the observer. The
/// others are fitted afresh when the rail next arrives, unless the user has set them.
void holdOrbit(Ui& ui, const Vec2& size) {
    const bool resized = ui.memory.observer.last && ui.memory.observer.last->lens.size != size;
    for (size_t i = 0; i < ui.view.viewpoints.size(); ++i) {
        Viewpoint& viewpoint = ui.view.viewpoints[i];
        const auto stage = static_cast<double>(i + 1);
        const bool wanted = std::abs(ui.view.stage - stage) < 1 || ui.app.animator.destination() == stage;
        if (!viewpoint.byUser && (resized || !wanted)) viewpoint.orbit.reset();
        const bool arriving = ui.app.animator.isMorphing() && ui.app.animator.destination() == stage;
        if ((ui.view.stage == stage || arriving) && !viewpoint.orbit)
            viewpoint.orbit = observerCameraAt(ui.app.animator.finalPipeline(), ui.view, stage, size).orbit;
    }
}

ObserverCamera easedCamera(Ui& ui, const Vec2& size) {
    ObserverCamera camera = observerCameraAt(ui.pipeline(), ui.view, ui.view.stage, size);
    auto& memory = ui.memory.observer;
    const double t = ramp(0, kSecondsToEase, ui.now - memory.startedAt);
    if (t >= 1) memory.from.reset();
    if (memory.from) {
        const Orbit from = memory.from->orbit, to = camera.orbit;
        camera.orbit = {glm::mix(from.target, to.target, t), from.radius * std::pow(to.radius / from.radius, t),
                        from.yaw + t * std::remainder(to.yaw - from.yaw, 360.0), glm::mix(from.pitch, to.pitch, t)};
        ui.wakeIn(0);
    }
    memory.last = camera;
    return camera;
}

/// A matrix's column is where it sends one axis, or the origin, of the space before it.
void addHoveredColumn(Figure& figure, const Ui& ui, const Observation& o) {
    const auto& hovered = ui.memory.highlight.column;
    if (!hovered) return;
    const Pipeline& p = o.pipeline;
    std::optional<Mat4> worldFromSpace = kIdentity;
    if (hovered->first == Arrow::Model && o.focus.object)
        worldFromSpace = o.pose.worldFromObject[p.indexOf(*o.focus.object)];
    if (hovered->first == Arrow::Projection) worldFromSpace = inverseOf(p.viewFromWorld);
    if (hovered->first == Arrow::Viewport) worldFromSpace = inverseOf(p.clipFromView * p.viewFromWorld);
    if (!worldFromSpace) return;
    const Pen pen(figure, o.pose.displayFromWorld * *worldFromSpace * ((*worldFromSpace)[3].w < 0 ? -1.0 : 1.0));
    const std::string space(kSpaceKeys[indexOf(hovered->first)]);
    const Color& color = o.palette.of(hovered->first);
    pen.dot({0, 0, 0, 1}, color, 4.5F, hovered->second == 3);
    if (hovered->second == 3)
        pen.label({0, 0, 0, 1}, {0, 1, 0, 1}, space + " origin", color);
    else
        pen.arrow(Vec3(0), Vec3(kIdentity[hovered->second]), space + " " + "xyz"[hovered->second], color, 5);
}

} // namespace

void drawObserver(Ui& ui, const Rect& rect) {
    Rect picture = rect;
    const Rect header = picture.cutTop(ui.px(ui.presenting() ? 20 : 38));
    ui.views.fill(header, ui.palette.observer);
    if (picture.width() < 1 || picture.height() < 1) return;
    const Vec2 size(picture.size());
    ui.work.refresh();

    // The controls that lie over the picture get the pointer first, and are drawn last.
    ImDrawListSplitter layers;
    layers.Split(&ui.list(), 2);
    layers.SetCurrentChannel(&ui.list(), 1);
    {
        const RailPose pose = poseAt(ui.pipeline(), ui.view, ui.work.focus().object, ui.view.stage);
        Rect free = picture.shrunk(ui.px(12), ui.px(8));
        drawObserverSwitches(ui, free, pose);
        drawMessages(ui, free);
        holdOrbit(ui, size);
        const Caption caption = captionOf(ui.pipeline(), ui.view, ui.work.focus().object, pose);
        handleObserverInput(ui, picture,
                            {ui.pipeline(), ui.view, ui.work.focus(), pose, ui.palette, easedCamera(ui, size)});
        drawObserverHeader(ui, header, caption);
    }
    layers.SetCurrentChannel(&ui.list(), 0);

    ui.work.refresh();
    const RailPose pose = poseAt(ui.pipeline(), ui.view, ui.work.focus().object, ui.view.stage);
    const Observation observation{ui.pipeline(), ui.view, ui.work.focus(), pose, ui.palette, easedCamera(ui, size)};
    Figure figure = observerFigure(observation);
    addHoveredColumn(figure, ui, observation);
    ui.pushClip(picture);
    ui.annotate(figure, picture.min, ui.palette.observer);
    drawHandles(ui, picture, observation);
    ui.popClip();
    layers.Merge(&ui.list());
    ui.views.showObserver(picture, std::move(figure),
                          {glm::ivec2(size), 1, ui.palette.observer, ui.scale * ui.palette.lineWeight});
}

} // namespace clipspace
