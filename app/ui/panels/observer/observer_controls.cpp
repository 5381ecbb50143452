// The observer's heading, and the switches that belong to the space shown.
#include "math/step_kinds.h"
#include "ui/actions/actions.h"
#include "ui/panels/panels.h"
#include "ui/widgets/matrix_view.h"

namespace clipspace {
namespace {

void showMenu(Ui& ui) {
    Overlays& show = ui.view.show;
    menuSwitch(ui, "Grid", "The floor of the space shown", show.grid);
    menuSwitch(ui, "Axes", "The axes of the space shown", show.axes);
    menuSwitch(ui, "Camera and frustum", "What the camera can see", show.frustum);
    menuSwitch(ui, "Picture on the near plane", "The camera's picture, where it is formed", show.picture);
    menuSwitch(ui, "Picked vertex", "Its marker and its projector ray", show.vertex);
    menuSwitch(ui, "Ghost of the step's start", "While the rail is between two spaces", show.ghost);
    ImGui::Separator();
    menuSwitch(ui, "Clipping in every space", "What is outside the frustum becomes a ghost, even in the world",
               show.clipEverywhere);
    menuSwitch(ui, "Picked triangle", "With what clipping leaves of it", show.triangle);
    menuSwitch(ui, "The object's own axes", "They are the columns of its model matrix", show.objectAxes);
    menuSwitch(ui, "u, v and w", "How lookAt builds the camera's axes from eye, center and up", show.cameraBasis);
    menuSwitch(ui, "Vertex numbers", "The first 64 of the picked mesh", show.vertexNumbers);
    menuSwitch(ui, "Normals", "As arrows on the picked mesh", show.normals);
    menuSwitch(ui, "Normals by the model matrix", "The usual mistake, for comparison with the inverse transpose",
               ui.scene.render.normalsByModelMatrix);
    ImGui::Separator();
    menuSwitch(ui, "Snap the gizmos", "To round lengths and to 15°. Holding Ctrl does the opposite", ui.view.snap);
}

void drawFactorMatrix(Ui& ui, Rect area, const RailPose& pose) {
    const Step& step = pose.factor->link.step;
    const MatrixView matrix(ui, matrixOf(step), Font::MonoSmall, showsTransposed(ui));
    const std::string name = symbolOf(step) + " =";
    Rect box = area.cutBottom(matrix.size().y).cutLeft(matrix.size().x + ui.widthOfMarkup(name) + ui.px(8));
    ui.fill(box.shrunk(-ui.px(5), -ui.px(4)), faded(ui.palette.observer, 0.85), 6);
    matrix.draw(ui, box.cutRight(matrix.size().x).min, ui.palette.of(pose.arrow));
    ui.markup(box, name, ui.palette.of(pose.arrow));
}

void drawHint(Ui& ui, const Rect& place) {
    const std::string_view label = "Start the tour";
    std::string_view hint = "Drag any number on the left, or the handle on the rail below.";
    const auto width = [&] {
        return ui.widthOf(hint, Font::Small) + buttonWidth(ui, label, Look::Primary) + ui.px(28);
    };
    if (width() > place.width()) hint = "Drag any number, or the rail's handle.";
    Rect row = Rect::around(place.center(), {std::min(place.width(), width()), place.height()});
    ui.fill(row, ui.palette.panel, 8);
    row = row.shrunk(ui.px(3), ui.px(3));
    if (buttonAtRight(ui, "tour", row, label, findAction("tour").tip, Look::Primary)) runAction(ui, "tour");
    ui.text(row, hint, ui.palette.text, Font::Small, Align::Right);
}

bool hasRotationAboutLine(const Ui& ui, Arrow arrow) {
    const Chain chain = ui.pipeline().chainOf(arrow, ui.work.focus().object);
    return std::any_of(chain.begin(), chain.end(), [](const Link& link) { return link.step.kind == &kinds::rotate(); });
}

/// Returns whether the switch was flipped.
bool twoWaySwitch(Ui& ui, Rect& area, const std::string& id, const std::vector<Choice>& choices, bool& second) {
    Rect row = area.cutBottom(ui.px(28)).cutRight(segmentedWidth(ui, choices) + ui.px(4));
    ui.fill(row, ui.palette.panel, 6);
    row = row.shrunk(ui.px(3), ui.px(3));
    area.cutBottom(ui.px(4));
    const bool chosen = segmented(ui, id, row, choices, second) == 1;
    return std::exchange(second, chosen) != chosen;
}

} // namespace

void drawObserverHeader(Ui& ui, Rect row, const Caption& caption) {
    if (ui.presenting()) { // The step's own words say the rest, except which factor is under way.
        row = row.shrunk(ui.px(12), 0);
        const bool unfolded =
            ui.view.stage != std::round(ui.view.stage) && ui.view.unfolded[static_cast<size_t>(ui.view.stage) - 1];
        ui.markup(row, unfolded ? caption.detail : caption.title, ui.palette.dim, unfolded ? Font::Body : Font::Bold);
        return;
    }
    row = row.shrunk(ui.px(8), ui.px(7));
    row.cutLeft(ui.px(8));
    const float right = row.max.x;
    const float captionWidth =
        ui.widthOfMarkup(caption.title, Font::Bold) + ui.widthOfMarkup(caption.detail, Font::Small) + ui.px(20);
    if (beginDropdown(ui, "observer/show", row, "Show", "What is drawn beside the models")) {
        showMenu(ui);
        ImGui::EndPopup();
    }
    if (beginDropdown(ui, "observer/look", row, "Look",
                      "Drag to orbit, right-drag or Shift-drag to pan, scroll to zoom, click to pick")) {
        actionMenu(ui, "Look");
        ImGui::EndPopup();
    }
    if (ui.view.stage == 2 || ui.view.stage == 3) {
        for (const auto& tool : {std::pair("scale", "Scale"), {"rotate", "Rotate"}, {"move", "Move"}}) {
            const Action& action = findAction(tool.first);
            if (buttonAtRight(ui, std::string("tool/") + tool.first, row, tool.second, action.tip,
                              action.checked(ui) ? Look::Selected : Look::Link))
                action.run(ui);
        }
    }
    const bool fits = captionWidth <= row.width();
    const Rect title = row.cutLeft(ui.markup(row, caption.title, ui.palette.text, Font::Bold) + ui.px(12));
    if (fits)
        ui.markup(row, caption.detail, ui.palette.dim, Font::Small);
    else
        ui.paragraph({{title.min.x, title.max.y - ui.px(1)}, {right, title.max.y}}, caption.detail, ui.palette.dim,
                     Font::Small);
}

void drawObserverSwitches(Ui& ui, Rect& area, const RailPose& pose) {
    ViewState& view = ui.view;
    if (ui.presenting()) return;
    if (pose.arrow == Arrow::View &&
        twoWaySwitch(
            ui, area, "moves",
            {{"the world moves", "Hold the camera still, and bring the world to it"},
             {"the camera moves", "Hold the world still, and carry the axes to the camera. The picture is the same"}},
            view.cameraMoves)) {
        view.viewpoints[indexOf(Space::View)] = {};
        ui.easeObserver();
    }
    if (view.stage > 3 && view.stage < 5 && !view.unfolded[indexOf(Arrow::Projection)] &&
        twoWaySwitch(ui, area, "clip-axes",
                     {{"x, y, z", "Draw three of clip space's four coordinates"},
                      {"x, y, w", "Draw w in place of z: the divide is then a projection onto w = 1"}},
                     view.clipShowsW)) {
        view.viewpoints[indexOf(Space::Clip)] = {};
        ui.easeObserver();
    }
    if (view.unfolded[indexOf(pose.arrow)] && hasRotationAboutLine(ui, pose.arrow)) {
        twoWaySwitch(ui, area, "rotation",
                     {{"one rotation", "Keep a rotation about a line whole"},
                      {"seven factors", "Carry the line onto z, turn, and carry it back"}},
                     view.unfoldRotations);
    }
    if (pose.factor)
        drawFactorMatrix(ui, area.shrunk(ui.px(4), ui.px(4)), pose);
    else if (!ui.memory.hintDismissed && view.stage == 2 && ui.app.notices.list().empty() && !ui.app.player.lesson() &&
             !ui.app.lab)
        drawHint(ui, area.cutBottom(ui.px(32)));
}

} // namespace clipspace
