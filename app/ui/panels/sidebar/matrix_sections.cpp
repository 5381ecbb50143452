#include "ui/panels/sidebar/matrix_sections.h"

#include "base/words.h"
#include "math/step_kinds.h"
#include "scene/camera_edits.h"
#include "ui/panels/sidebar/step_fields.h"
#include "ui/panels/sidebar/steps_editor.h"
#include "ui/widgets/matrix_view.h"
#include "ui/widgets/menu.h"
#include "ui/widgets/number_field.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

bool isSectionOpen(const ViewState& view, Arrow arrow) {
    return !view.sectionFolded[indexOf(arrow)];
}

/// Returns the room that is left at the heading's right.
Rect drawSectionHeading(const Editor& editor, Rect& column, Arrow arrow, const std::string& title) {
    Gui& gui = editor.gui;
    gui.fill(column.cutTop(gui.px(1)), gui.palette.border);
    Rect row = column.cutTop(gui.px(28)).shrunk(0, gui.px(3));
    gui.fill(Rect(row).cutLeft(gui.px(4)), gui.palette.of(arrow));
    row = row.shrunk(gui.px(14), 0);

    const bool isOpen = isSectionOpen(editor.view(), arrow);
    const std::string label = isOpen ? title : title + " ▸";
    const Rect place = row.cutLeft(gui.widthOf(label, Font::Bold) + gui.px(12));
    gui.text(place, label, gui.palette.of(arrow), Font::Bold);
    if (gui.control("fold/" + title, place, "Click to fold or unfold this section").clicked) {
        editor.edits.edit([arrow, isOpen](Draft& draft) { draft.view.sectionFolded[indexOf(arrow)] = isOpen; });
    }
    return row;
}

/// "M = parent · T · R_y"
std::string modelAsProduct(const Editor& editor, const Object& object, bool hasParent) {
    std::vector<std::string> factors;
    if (hasParent) factors.emplace_back("parent");
    for (const SceneStep& step : object.transform) {
        if (step.enabled) factors.push_back(symbolOf(Step{.kind = step.kind, .inverse = step.inverse}));
    }
    if (showsTransposed(editor.pipeline())) std::reverse(factors.begin(), factors.end());
    return editor.scene().symbols.model + " = " + (factors.empty() ? "I" : joined(factors, " · "));
}

void drawModelSection(const Editor& editor, Rect& column) {
    const Gui& gui = editor.gui;
    const Rect heading = drawSectionHeading(editor, column, Arrow::Model, "Model");
    const std::vector<const Object*> path = pathTo(editor.scene(), editor.view().selected);
    if (path.empty()) {
        gui.text(heading, "add an object first", gui.palette.dim, Font::Small, Align::Right);
        return;
    }
    const Object& object = *path.back();
    const bool hasParent = path.size() > 1;
    gui.markup(heading.shrunk(gui.px(6), 0), modelAsProduct(editor, object, hasParent), gui.palette.dim, Font::Small,
               Align::Right);
    if (!isSectionOpen(editor.view(), Arrow::Model)) return;

    std::optional<Mat4> worldFromParent;
    const PlacedObject* parent = hasParent ? editor.pipeline().find(path[path.size() - 2]->id) : nullptr;
    if (parent) worldFromParent = parent->worldFromObject;
    drawSteps(editor, column, {Arrow::Model, object.id}, worldFromParent);
}

void drawViewSection(const Editor& editor, Rect& column) {
    Gui& gui = editor.gui;
    const Scene& scene = editor.scene();
    Rect heading = drawSectionHeading(editor, column, Arrow::View, "View");

    const Choices ways{
        {"lookAt", "By an eye, a point to look at, and an up"},
        {"placement", "By steps that place it in the world, like a model. The view matrix is their inverse"},
        {"view matrix", "By steps whose product is the view matrix itself"},
    };
    const CameraKind kind = cameraKindOf(scene);
    const size_t current = indexOf(kind);
    if (Menu menu = Menu::dropdown(gui, "view/kind", heading, ways[current].label, "How the camera is described")) {
        if (const auto chosen = menu.choose(ways, current)) {
            editor.edits.edit([chosen](Draft& draft) {
                setCameraKind(draft.scene, draft.pipeline, static_cast<CameraKind>(*chosen));
            });
        }
    }
    if (kind == CameraKind::Placement) {
        gui.markup(heading, scene.symbols.view + " = " + scene.symbols.camera + "^{−1}", gui.palette.dim, Font::Small,
                   Align::Right);
    }

    if (!isSectionOpen(editor.view(), Arrow::View)) return;
    if (kind == CameraKind::LookAt) {
        drawFields(editor, column, "view", scene.camera[0], Arrow::View);
    } else {
        drawSteps(editor, column, {Arrow::View});
    }
}

std::string projectionTitle(const StepKind* kind) {
    return kind ? std::string(kind->title) : "free steps";
}

void fillProjectionMenu(Edits& edits, Menu& menu, const StepKind* current) {
    const auto offer = [&](const StepKind* kind, std::string_view tip) {
        if (!menu.option(projectionTitle(kind), tip, kind == current)) return;
        edits.edit([kind](Draft& draft) { setProjectionKind(draft.scene, draft.pipeline, kind); });
    };
    offer(&kinds::perspective(), "A field of view and an aspect");
    offer(&kinds::frustum(), "Any rectangle on the near plane, off centre too");
    offer(&kinds::ortho(), "A box: parallel lines stay parallel");
    offer(nullptr, "Any steps, with matrices that you type");
}

void drawProjectionSection(const Editor& editor, Rect& column) {
    const Scene& scene = editor.scene();
    Rect heading = drawSectionHeading(editor, column, Arrow::Projection, "Projection");
    const StepKind* kind = usesFreeProjection(scene) ? nullptr : scene.projection[0].kind;
    if (Menu menu = Menu::dropdown(editor.gui, "projection/kind", heading, projectionTitle(kind),
                                   "The kind of projection. Switching keeps the picture as near as it can")) {
        fillProjectionMenu(editor.edits, menu, kind);
    }

    if (!isSectionOpen(editor.view(), Arrow::Projection)) return;
    if (kind) {
        drawFields(editor, column, "projection", scene.projection[0], Arrow::Projection);
    } else {
        drawSteps(editor, column, {Arrow::Projection});
    }
}

void fillWindowMenu(const Editor& editor, Menu& menu) {
    const Gui& gui = editor.gui;
    const glm::ivec2 current = editor.scene().window;
    const auto resize = [&](glm::ivec2 size) {
        editor.edits.edit([size](Draft& draft) { setWindowSize(draft.scene, size); });
    };

    const std::vector<glm::ivec2> usualSizes{{640, 480}, {640, 640}, {800, 600}, {1280, 720}, {1920, 1080}, {32, 24}};
    for (const glm::ivec2& size : usualSizes) {
        if (menu.option(fmt::format("{} × {}", size.x, size.y), "The size of the window being explained",
                        size == current)) {
            resize(size);
        }
    }

    Rect row = menu.nextPlace(gui.px(150, 23));
    for (int axis = 0; axis < 2; ++axis) {
        const FieldLook look{.unit = Unit::Pixels,
                             .accent = gui.palette.of(Arrow::Viewport),
                             .stripe = gui.palette.axes[axis],
                             .help = "The window's size in pixels"};
        const Rect place = row.cutLeft(gui.px(75)).shrunk(gui.px(1), 0);
        const auto length = valueField(editor, fmt::format("window/{}", axis), place, current[axis], look);
        if (!length) continue;
        glm::ivec2 size = current;
        size[axis] = static_cast<int>(std::clamp(std::round(*length), 1.0, double{kLargestImageSide}));
        resize(size);
    }
    menu.separator();
    if (menu.item("Fill the window", "Make the viewport cover all of it")) {
        editor.edits.edit([](Draft& draft) { fillWindow(draft.scene); });
    }
}

void drawViewportSection(const Editor& editor, Rect& column) {
    const Scene& scene = editor.scene();
    Rect heading = drawSectionHeading(editor, column, Arrow::Viewport, "Viewport");
    const std::string label = fmt::format("window {} × {}", scene.window.x, scene.window.y);
    if (Menu menu =
            Menu::dropdown(editor.gui, "viewport/window", heading, label, "The size of the window being explained")) {
        fillWindowMenu(editor, menu);
    }
    if (isSectionOpen(editor.view(), Arrow::Viewport)) {
        drawFields(editor, column, "viewport", scene.viewport, Arrow::Viewport);
    }
}

} // namespace

void drawMatrixSections(const Editor& editor, Rect& column) {
    for (const auto drawSection : {drawModelSection, drawViewSection, drawProjectionSection, drawViewportSection}) {
        drawSection(editor, column);
        column.cutTop(editor.gui.px(3));
    }
}

} // namespace clipspace
