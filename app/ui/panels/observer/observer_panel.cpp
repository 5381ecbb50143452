#include "ui/panels/observer/observer_panel.h"

#include "figure/flat_figure.h"
#include "ui/panels/observer/observer_controls.h"

namespace clipspace {
namespace {

/// Takes the space before the arrow to the world. Empty where there is no way back.
std::optional<Mat4> worldFromSpaceBefore(Arrow arrow, const Observation& observation) {
    const Pipeline& pipeline = observation.pipeline;
    const PlacedObject* object = observation.focus.object;
    if (arrow == Arrow::Model && object) return observation.pose.worldFromObject[pipeline.indexOf(*object)];
    if (arrow == Arrow::Projection) return inverseOf(pipeline.viewFromWorld);
    if (arrow == Arrow::Viewport) return inverseOf(pipeline.clipFromView * pipeline.viewFromWorld);
    return kIdentity;
}

/// A matrix's column is where it sends one axis, or the origin, of the space before it.
void addHoveredColumn(Figure& figure, const Observation& observation, const Highlight::Column& column) {
    std::optional<Mat4> worldFromSpace = worldFromSpaceBefore(column.arrow, observation);
    if (!worldFromSpace) return;
    const Vec4 origin(0, 0, 0, 1);
    if ((*worldFromSpace * origin).w < 0) *worldFromSpace *= -1.0; // The same points, which can now be drawn.

    const Pen pen(figure, observation.pose.displayFromWorld * *worldFromSpace);
    const std::string space(kSpaceKeys[indexOf(spaceBefore(column.arrow))]);
    const Color& color = observation.palette.of(column.arrow);
    const bool isOrigin = column.index == 3;
    pen.dot(origin, color, 4.5F, isOrigin);
    if (isOrigin) {
        pen.label(origin, {0, 1, 0, 1}, space + " origin", color);
    } else {
        pen.arrow(Vec3(0), axisVector(column.index), space + " " + axisName(column.index), color, 5);
    }
}

/// The workspace's, unless the picture has just changed its size.
ObserverCamera cameraForSize(const Editor& editor, const Observer& observer, const Vec2& size) {
    if (observer.camera() && observer.camera()->lens.size == size) return *observer.camera();
    editor.edits.resizeObserver(size);
    return observerCameraAt(editor.pipeline(), editor.view(), editor.view().stage, size);
}

} // namespace

void ObserverPanel::drawPicture(const Editor& editor, const Rect& rect, const Observation& observation) {
    Gui& gui = editor.gui;
    Figure figure = observerFigure(observation);
    if (gui.highlight.column) addHoveredColumn(figure, observation, *gui.highlight.column);

    gui.pushClip(rect);
    for (const FlatLabel& placed : gui.annotate(figure, rect.min, gui.palette.observer)) {
        gui.labels.push_back({placed.label->markup, Rect::at(rect.min + Point(placed.topLeft), placed.size)});
    }
    input_.handle(editor, rect, observation, figure);
    gui.popClip();

    const Shot shot{
        .size = rect.size(), .background = gui.palette.observer, .scale = gui.scale * gui.palette.lineWeight};
    gui.backdrops.show(rect, views_.observer(std::move(figure), shot));
}

void ObserverPanel::draw(const Editor& editor, const Actions& actions, const Observer& observer, Rect rect,
                         const Overlay& overlay) {
    Gui& gui = editor.gui;
    const Rect header = rect.cutTop(heightOfObserverHeader(gui, rect.width()));
    gui.backdrops.fill(header, gui.palette.observer);
    if (rect.width() < 1 || rect.height() < 1) return;

    const Observation observation{editor.pipeline(), editor.view(), editor.focus(), gui.palette,
                                  cameraForSize(editor, observer, rect.size())};
    const auto drawControls = [&] {
        Rect area = rect.shrunk(gui.px(12), gui.px(8));
        if (!gui.isPresenting) drawObserverSwitches(editor, area, observation.pose);
        overlay(area);
        drawObserverHeader(editor, actions, header, observation.caption());
    };
    drawLayered(gui, drawControls, [&] { drawPicture(editor, rect, observation); });
}

} // namespace clipspace
