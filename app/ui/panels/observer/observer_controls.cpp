#include "ui/panels/observer/observer_controls.h"

#include "base/words.h"
#include "ui/widgets/matrix_view.h"

namespace clipspace {
namespace {

void fillShowMenu(const Editor& editor, Menu& menu) {
    const auto offer = [&](bool Overlays::*overlay, const char* label, const char* tip) {
        if (menu.option(label, tip, editor.view().show.*overlay)) editor.edits.flip(overlay);
    };
    offer(&Overlays::grid, "Grid", "The floor of the space shown");
    offer(&Overlays::axes, "Axes", "The axes of the space shown");
    offer(&Overlays::frustum, "Camera and frustum", "What the camera can see");
    offer(&Overlays::picture, "Picture on the near plane", "The camera's picture, where it is formed");
    offer(&Overlays::vertex, "Picked vertex", "Its marker and its projector ray");
    offer(&Overlays::ghost, "Ghost of the step's start", "While the rail is between two spaces");
    menu.separator();
    offer(&Overlays::clipEverywhere, "Clipping in every space",
          "What is outside the frustum becomes a ghost, even in the world");
    offer(&Overlays::triangle, "Picked triangle", "With what clipping leaves of it");
    offer(&Overlays::objectAxes, "The object's own axes", "They are the columns of its model matrix");
    offer(&Overlays::cameraBasis, "u, v and w", "How lookAt builds the camera's axes from eye, center and up");
    offer(&Overlays::vertexNumbers, "Vertex numbers", "The first 64 of the picked mesh");
    offer(&Overlays::normals, "Normals", "As arrows on the picked mesh");
    if (menu.option("Normals by the model matrix", "The usual mistake, for comparison with the inverse transpose",
                    editor.scene().render.normalsByModelMatrix)) {
        editor.edits.flip(&RenderOptions::normalsByModelMatrix);
    }
    menu.separator();
    if (menu.option("Snap the gizmos",
                    "To round lengths and to 15°. Holding " + editor.gui.shortcutKey + " does the opposite",
                    editor.view().snap)) {
        editor.edits.flip(&ViewState::snap);
    }
}

void drawToolButtons(Gui& gui, const Actions& actions, Rect& row) {
    for (const char* label : {"Scale", "Rotate", "Move"}) {
        const std::string id = lowerCase(label);
        if (buttonAtRight(gui, "tool/" + id, row, label, findAction(id).tip, linkLook(actions.isChecked(id)))) {
            actions.request(id);
        }
    }
}

/// The step's own words say the rest, except which factor is under way.
void drawPresentedCaption(const Canvas& canvas, const ViewState& view, const Rect& row, const Caption& caption) {
    const bool isBetweenSpaces = view.stage != std::round(view.stage);
    if (isBetweenSpaces && view.unfolded[static_cast<size_t>(view.stage) - 1]) {
        canvas.markup(row, caption.detail, canvas.palette.dim);
    } else {
        canvas.markup(row, caption.title, canvas.palette.dim, Font::Bold);
    }
}

void drawFactorMatrix(const Editor& editor, Rect area, const RailPose& pose) {
    const Gui& gui = editor.gui;
    const Step& step = pose.factor->link.step;
    const MatrixView matrix(gui, matrixOf(step), Font::MonoSmall, showsTransposed(editor.pipeline()));
    const std::string name = symbolOf(step) + " =";
    Rect box = area.cutBottom(matrix.size().y).cutLeft(matrix.size().x + gui.widthOfMarkup(name) + gui.px(8));
    gui.fill(box.grown(gui.px(5), gui.px(4)), faded(gui.palette.observer, 0.85), 6);
    matrix.draw(gui, box.cutRight(matrix.size().x).min, gui.palette.of(pose.arrow));
    gui.markup(box, name, gui.palette.of(pose.arrow));
}

bool hasRotationAboutLine(const Document& document, Arrow arrow) {
    const Chain chain = document.pipeline().chainOf(arrow, document.focus().object);
    return anyOf(chain, [](const Link& link) { return turnsAboutAnyLine(link.step); });
}

/// The second choice is for `setting` being true. Returns whether it was flipped.
bool twoWaySwitch(const Editor& editor, Rect& area, const std::string& id, const Choices& choices,
                  bool ViewState::*setting) {
    Gui& gui = editor.gui;
    Rect row = area.cutBottom(gui.px(28)).cutRight(segmentedWidth(gui, choices) + gui.px(4));
    area.cutBottom(gui.px(4));
    gui.fill(row, gui.palette.panel, 6);
    row = row.shrunk(gui.px(3), gui.px(3));
    if (!segmented(gui, id, row, choices, editor.view().*setting ? 1 : 0)) return false;
    editor.edits.flip(setting);
    return true;
}

} // namespace

float heightOfObserverHeader(const Gui& gui, float width) {
    if (gui.isPresenting) return gui.px(20);
    const float linesOfDetail = width < gui.px(480) ? 2 : 1;
    return gui.px(33) + linesOfDetail * gui.linePitch(Font::Small);
}

void drawObserverHeader(const Editor& editor, const Actions& actions, Rect row, const Caption& caption) {
    Gui& gui = editor.gui;
    if (gui.isPresenting) {
        drawPresentedCaption(gui, editor.view(), row.shrunk(gui.px(12), 0), caption);
        return;
    }
    Rect below = row.shrunk(gui.px(8), 0);
    below.cutLeft(gui.px(8));
    below.cutTop(gui.px(7));
    row = below.cutTop(gui.px(24));

    if (Menu menu = Menu::dropdown(gui, "observer/show", row, "Show", "What is drawn beside the models")) {
        fillShowMenu(editor, menu);
    }
    if (Menu menu = Menu::dropdown(gui, "observer/look", row, "Look",
                                   "Drag to orbit, right-drag or Shift-drag to pan, scroll to zoom, click to pick")) {
        actions.addGroups(menu, {Group::Look});
    }
    const double stage = editor.view().stage;
    if (stage == stageOf(Space::World) || stage == stageOf(Space::View)) drawToolButtons(gui, actions, row);

    gui.markup(row, caption.title, gui.palette.text, Font::Bold);
    if (gui.sizeOfParagraph(caption.detail, below.width(), Font::Small).y <= below.height()) {
        gui.paragraph(below, caption.detail, gui.palette.dim, Font::Small);
    } else {
        gui.markup(below.cutTop(gui.linePitch(Font::Small)), caption.detail, gui.palette.dim, Font::Small);
    }
}

void drawObserverSwitches(const Editor& editor, Rect& area, const RailPose& pose) {
    const ViewState& view = editor.view();
    if (pose.arrow == Arrow::View) {
        const Choices choices{
            {"the world moves", "Hold the camera still, and bring the world to it"},
            {"the camera moves", "Hold the world still, and carry the axes to the camera. The picture is the same"},
        };
        if (twoWaySwitch(editor, area, "moves", choices, &ViewState::cameraMoves)) {
            editor.edits.refitObserver(Space::View);
        }
    }
    const bool isNearClipSpace = std::abs(view.stage - stageOf(Space::Clip)) < 1;
    if (isNearClipSpace && !view.isUnfolded(Arrow::Projection)) {
        const Choices choices{
            {"x, y, z", "Draw three of clip space's four coordinates"},
            {"x, y, w", "Draw w in place of z: the divide is then a projection onto w = 1"},
        };
        if (twoWaySwitch(editor, area, "clip-axes", choices, &ViewState::clipShowsW)) {
            editor.edits.refitObserver(Space::Clip);
        }
    }
    if (view.isUnfolded(pose.arrow) && hasRotationAboutLine(editor.document, pose.arrow)) {
        const Choices choices{
            {"one rotation", "Keep a rotation about a line whole"},
            {"seven factors", "Carry the line onto z, turn, and carry it back"},
        };
        twoWaySwitch(editor, area, "rotation", choices, &ViewState::unfoldRotations);
    }
    if (pose.factor) drawFactorMatrix(editor, area.shrunk(editor.gui.px(4), editor.gui.px(4)), pose);
}

} // namespace clipspace
