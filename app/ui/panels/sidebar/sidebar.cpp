// The left column: the scene tree, the parameters, then a folding section for each matrix.
#include "base/words.h"
#include "figure/markup.h"
#include "math/step_kinds.h"
#include "scene/camera_edits.h"
#include "ui/panels/panels.h"
#include "ui/widgets/matrix_view.h"

#include <fmt/core.h>

namespace clipspace {
namespace {

/// Returns whether the section is open. `row` is left holding the room at the heading's right.
bool sectionHeading(Ui& ui, Rect& column, Arrow arrow, std::string_view title, Rect& row) {
    ui.fill(column.cutTop(ui.px(1)), ui.palette.border);
    row = column.cutTop(ui.px(28)).shrunk(0, ui.px(3));
    ui.fill(Rect(row).cutLeft(ui.px(4)), ui.palette.of(arrow));
    row = row.shrunk(ui.px(14), 0);
    bool& folded = ui.view.sectionFolded[indexOf(arrow)];
    const std::string label = std::string(title) + (folded ? " ▸" : "");
    const Rect place = row.cutLeft(ui.widthOf(label, Font::Bold) + ui.px(12));
    folded ^= hitTest(ui, "fold/" + std::string(title), place, "Click to fold or unfold this section").clicked;
    ui.text(place, label, ui.palette.of(arrow), Font::Bold);
    return !folded;
}

std::string productOfSymbols(const Ui& ui, const Steps& steps, std::string first) {
    std::vector<std::string> symbols;
    if (!first.empty()) symbols.push_back(std::move(first));
    for (const SceneStep& step : steps) {
        if (step.enabled) symbols.push_back(symbolOf({step.kind, {}, step.inverse}));
    }
    if (showsTransposed(ui)) std::reverse(symbols.begin(), symbols.end());
    return symbols.empty() ? "I" : joined(symbols, " · ");
}

void modelSection(Ui& ui, Rect& column) {
    Rect row;
    const bool open = sectionHeading(ui, column, Arrow::Model, "Model", row);
    const auto path = pathTo(ui.scene, ui.view.selected);
    if (path.empty()) {
        ui.text(row, "add an object first", ui.palette.dim, Font::Small, Align::Right);
        return;
    }
    Object& object = *findObject(ui.scene, ui.view.selected);
    const std::string formula =
        ui.scene.symbols.model + " = " + productOfSymbols(ui, object.transform, path.size() > 1 ? "parent" : "");
    ui.markup(row.shrunk(ui.px(6), 0), formula, ui.palette.dim, Font::Small, Align::Right);
    if (!open) return;
    std::optional<Mat4> parentMatrix;
    if (const PlacedObject* parent = path.size() > 1 ? ui.pipeline().find(path[path.size() - 2]->id) : nullptr)
        parentMatrix = parent->worldFromObject;
    drawSteps(ui, column, "model", object.transform, Arrow::Model, parentMatrix);
}

void viewSection(Ui& ui, Rect& column) {
    Rect row;
    const bool open = sectionHeading(ui, column, Arrow::View, "View", row), lookAt = usesLookAt(ui.scene);
    if (beginDropdown(ui, "view/kind", row, lookAt ? "lookAt" : "placement", "How the camera is described")) {
        if (menuItem(ui, "lookAt", "By an eye, a point to look at, and an up", lookAt))
            setCameraKind(ui.scene, ui.pipeline(), true);
        if (menuItem(ui, "placement",
                     "By steps that place it in the world, like a model. The view matrix is their inverse", !lookAt))
            setCameraKind(ui.scene, ui.pipeline(), false);
        ImGui::EndPopup();
    }
    const Symbols& symbols = ui.scene.symbols;
    if (!usesLookAt(ui.scene))
        ui.markup(row, fmt::format("{} = {}^{{−1}}", symbols.view, symbols.camera), ui.palette.dim, Font::Small,
                  Align::Right);
    if (open && usesLookAt(ui.scene))
        drawFields(ui, column, "view", ui.scene.camera[0], Arrow::View);
    else if (open)
        drawSteps(ui, column, "view", ui.scene.camera, Arrow::View, std::nullopt);
}

void projectionSection(Ui& ui, Rect& column) {
    Rect row;
    const bool open = sectionHeading(ui, column, Arrow::Projection, "Projection", row);
    const StepKind* current = usesFreeProjection(ui.scene) ? nullptr : ui.scene.projection[0].kind;
    if (beginDropdown(ui, "projection/kind", row, current ? std::string(current->title) : "free steps",
                      "The kind of projection. Switching keeps the picture as near as it can")) {
        const std::array tips{"A field of view and an aspect", "Any rectangle on the near plane, off centre too",
                              "A box: parallel lines stay parallel"};
        const auto kinds = kinds::forProjections();
        for (size_t i = 0; i < kinds.size(); ++i) {
            if (menuItem(ui, std::string(kinds[i]->title), tips.at(i), kinds[i] == current))
                setProjectionKind(ui.scene, ui.pipeline(), kinds[i]);
        }
        if (menuItem(ui, "free steps", "Any steps, with matrices that you type", !current,
                     !usesFreeProjection(ui.scene) || !current))
            setProjectionKind(ui.scene, ui.pipeline(), nullptr);
        ImGui::EndPopup();
    }
    if (open && usesFreeProjection(ui.scene))
        drawSteps(ui, column, "projection", ui.scene.projection, Arrow::Projection, std::nullopt);
    else if (open)
        drawFields(ui, column, "projection", ui.scene.projection[0], Arrow::Projection);
}

void windowMenu(Ui& ui) {
    for (const glm::ivec2 size : {glm::ivec2(640, 480), {640, 640}, {800, 600}, {1280, 720}, {1920, 1080}, {32, 24}}) {
        if (menuItem(ui, fmt::format("{} × {}", size.x, size.y), "The size of the window being explained",
                     size == ui.scene.window))
            setWindowSize(ui.scene, size);
    }
    Rect row = Rect::at({ImGui::GetCursorScreenPos().x, ImGui::GetCursorScreenPos().y}, {ui.px(150), ui.px(23)});
    Vec2 size(ui.scene.window);
    for (int axis = 0; axis < 2; ++axis) {
        const FieldLook look{Unit::Pixels, ui.palette.of(Arrow::Viewport), ui.palette.axes[static_cast<size_t>(axis)],
                             "The window's size in pixels"};
        if (valueField(ui, fmt::format("window/{}", axis), row.cutLeft(ui.px(75)).shrunk(ui.px(1), 0), size[axis],
                       look)) {
            setWindowSize(ui.scene, glm::clamp(glm::round(size), 1.0, double{kLargestImageSide}));
        }
    }
    ImGui::Separator();
    if (menuItem(ui, "Fill the window", "Make the viewport cover all of it")) fillWindow(ui.scene);
}

void viewportSection(Ui& ui, Rect& column) {
    Rect row;
    const bool open = sectionHeading(ui, column, Arrow::Viewport, "Viewport", row);
    if (beginDropdown(ui, "viewport/window", row, fmt::format("window {} × {}", ui.scene.window.x, ui.scene.window.y),
                      "The size of the window being explained")) {
        windowMenu(ui);
        ImGui::EndPopup();
    }
    if (open) drawFields(ui, column, "viewport", ui.scene.viewport, Arrow::Viewport);
}

} // namespace

Rect cutSidebarRow(Ui& ui, Rect& column, Rect& row) {
    row = column.cutTop(ui.px(25));
    row.cutBottom(ui.px(2));
    row.cutLeft(ui.px(14));
    row.cutRight(ui.px(20));
    return row.cutLeft(ui.px(94));
}

void drawSection(Ui& ui, Rect& column, Arrow arrow) {
    if (arrow == Arrow::Model) modelSection(ui, column);
    if (arrow == Arrow::View) viewSection(ui, column);
    if (arrow == Arrow::Projection) projectionSection(ui, column);
    if (arrow == Arrow::Viewport) viewportSection(ui, column);
    if (arrow != Arrow::Divide) column.cutTop(ui.px(3));
}

void drawSceneControls(Ui& ui, Rect& column, float tallestTree) {
    drawSceneTree(ui, column, tallestTree);
    drawParameters(ui, column);
    for (const Arrow arrow : kArrows) drawSection(ui, column, arrow);
}

void drawSidebar(Ui& ui, const Rect& rect) {
    ScrollArea area("sidebar", rect);
    drawSceneControls(ui, area.content, rect.height() - ui.px(555));
}

} // namespace clipspace
