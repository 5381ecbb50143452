#include "ui/panels/sidebar/steps_editor.h"

#include "explain/matrix_steps.h"
#include "explain/reading.h"
#include "explain/reading_words.h"
#include "figure/markup.h"
#include "math/step_kinds.h"
#include "scene/model.h"
#include "scene/object_edits.h"
#include "ui/panels/sidebar/sidebar_row.h"
#include "ui/panels/sidebar/step_fields.h"
#include "ui/widgets/matrix_view.h"
#include "ui/widgets/menu.h"

#include <fmt/format.h>
#include <imgui.h>

namespace clipspace {
namespace {

/// `AnyScene` is Scene, const or not. Null if the object has gone.
template <typename AnyScene>
auto findSteps(AnyScene& scene, const StepList& list) -> decltype(&scene.camera) {
    if (list.arrow == Arrow::View) return &scene.camera;
    if (list.arrow == Arrow::Projection) return &scene.projection;
    auto* object = findObject(scene, list.object);
    return object ? &object->transform : nullptr;
}

/// Empty if it is switched off, or has no answer.
std::optional<Step> evaluatedStep(const Document& document, const SceneStep& written) {
    Step step{.kind = written.kind, .inverse = written.inverse};
    for (const Number& number : written.values) {
        const Evaluation result = document.valueOf(number);
        if (!result.error.empty()) return std::nullopt;
        step.values.push_back(result.value);
    }
    if (!written.enabled || faultOf(step)) return std::nullopt;
    return step;
}

class StepsEditor {
public:
    StepsEditor(const Editor& editor, const StepList& list)
        : editor_(editor), gui_(editor.gui), list_(list), steps_(*findSteps(editor.scene(), list)),
          id_(kArrowKeys[indexOf(list.arrow)]) {}

    void draw(Rect& column, const std::optional<Mat4>& before) const {
        const bool showsMatrices = editor_.view().showStepMatrices;
        Mat4 product = before.value_or(kIdentity);
        if (showsMatrices && before) drawMatrix(column, "the parent's matrix", product, gui_.palette.dim);

        for (size_t index = 0; index < steps_.size(); ++index) {
            drawStep(column, index);
            if (!showsMatrices) continue;
            const std::optional<Step> step = evaluatedStep(editor_.document, steps_[index]);
            if (!step) continue;
            product *= matrixOf(*step);
            drawMatrix(column, symbolOf(*step), matrixOf(*step), gui_.palette.of(list_.arrow));
            if (index > 0 || before) drawMatrix(column, "the product so far", product, gui_.palette.dim);
        }
        drawFooter(column.cutTop(gui_.px(23)).shrunk(gui_.px(8), 0));
    }

private:
    std::string idAt(size_t index) const { return fmt::format("{}/{}", id_, index); }

    void editList(std::function<void(Draft&, Steps&)> change) const {
        editor_.edits.edit([list = list_, apply = std::move(change)](Draft& draft) {
            if (Steps* steps = findSteps(draft.scene, list)) apply(draft, *steps);
        });
    }

    void move(size_t from, size_t to) const {
        editList([from, to](Draft&, Steps& steps) { moveStep(steps, from, to); });
    }

    void drawStep(Rect& column, size_t index) const {
        const SceneStep& step = steps_[index];
        const SidebarRow row = cutSidebarRow(gui_, column);
        if (step.kind->rows.size() > 1) {
            drawLabel({row.label.min, row.fields.max}, row.gutter, index);
            drawFields(editor_, column, idAt(index), step, list_.arrow);
            drawReading(column, index);
            return;
        }
        drawLabel(row.label, row.gutter, index);
        drawFieldRow(editor_, row.fields, idAt(index), step, step.kind->rows[0], list_.arrow);
        drawFault(editor_, column, idAt(index), step);
    }

    /// What a bare matrix is, with a click to mend it or to take it apart. A lesson has words of its own.
    void drawReading(Rect& column, size_t index) const {
        const Scene& scene = editor_.scene();
        const std::optional<Reading> reading = readingOfStep(scene, list_.arrow, steps_[index]);
        if (!reading || editor_.document.source().lesson) return;
        const bool isFaulty = !reading->faults.empty();
        const std::string words = isFaulty ? faultWords(*reading, reading->faults[0]) : callOf(*reading);
        if (words.empty()) return;
        const Color& color = isFaulty ? gui_.palette.warning : gui_.palette.dim;
        column.cutTop(gui_.paragraph(column.shrunk(gui_.px(16), gui_.px(2)), escapeMarkup(words), color, Font::Small) +
                      gui_.px(5));

        const bool fitsItsPlace = reading->isProjection() == (list_.arrow == Arrow::Projection) || reading->model;
        if (!reading->canBeMended() && !(fitsItsPlace && hasOrdinarySteps(*reading, scene.convention))) return;
        Rect row = column.cutTop(gui_.px(29)).shrunk(gui_.px(16), gui_.px(2));
        if (!reading->canBeMended()) {
            if (!buttonAtLeft(gui_, idAt(index) + "/as-steps", row, "Turn into steps", "Numbers that you can drag")) {
                return;
            }
            editList([index, reading](Draft& draft, Steps& steps) {
                replaceByOrdinarySteps(draft.scene, steps, index, *reading);
            });
        } else if (buttonAtLeft(gui_, idAt(index) + "/mend", row, "Mend it", "It can be undone", Look::Primary)) {
            editList([index, reading, arrow = list_.arrow](Draft& draft, Steps& steps) {
                setMatrixStep(steps[index], reading->mended().cells, arrow, draft.scene.convention);
            });
        }
    }

    /// The label is the handle for reordering.
    void drawLabel(Rect label, const Rect& gutter, size_t index) const {
        const SceneStep& step = steps_[index];
        const Hit hit = gui_.control(idAt(index), label, "Drag to reorder. Click to choose it for the gizmo");
        dragToReorder(index);
        if (hit.clicked) editor_.edits.set(&ViewState::selectedStep, step.id);
        if (hit.hovered) gui_.nextHighlight.step = step.id;

        const bool isChosen = editor_.view().selectedStep == step.id || gui_.highlight.step == step.id;
        Color color = isChosen ? gui_.palette.text : gui_.palette.dim;
        if (!step.enabled) color = gui_.palette.faint;
        gui_.text(label.cutLeft(gui_.px(15)), "≡", isChosen ? color : gui_.palette.faint);
        const float width = gui_.markup(label, std::string(step.kind->title) + (step.inverse ? "^{−1}" : ""), color);
        const Point strikeStart(label.min.x, label.center().y);
        if (!step.enabled) gui_.line(strikeStart, strikeStart + Point(width, 0), color);

        const bool opens = button(gui_, idAt(index) + "/more", gutter, "⋮",
                                  "Switch off, invert, reset, move or delete this step", Look::Link);
        if (Menu menu = Menu::below(gui_, idAt(index), gutter, opens || hit.rightClicked)) fillMenu(menu, index);
    }

    void dragToReorder(size_t index) const {
        if (ImGui::BeginDragDropSource()) {
            ImGui::SetDragDropPayload(id_.c_str(), &index, sizeof index);
            ImGui::TextUnformatted(std::string(steps_[index].kind->title).c_str());
            ImGui::EndDragDropSource();
        }
        if (ImGui::BeginDragDropTarget()) {
            if (const ImGuiPayload* dropped = ImGui::AcceptDragDropPayload(id_.c_str())) {
                const size_t from = *static_cast<const size_t*>(dropped->Data);
                if (from < steps_.size()) move(from, index);
            }
            ImGui::EndDragDropTarget();
        }
    }

    void fillMenu(Menu& menu, size_t index) const {
        const SceneStep& step = steps_[index];
        if (menu.option("Switched on", "A step that is off is left out of the product", step.enabled)) {
            editor_.edits.editStep(step.id, [](SceneStep& edited) { edited.enabled = !edited.enabled; });
        }
        if (menu.option("Inverted", "Use this step's inverse", step.inverse)) {
            editor_.edits.editStep(step.id, [](SceneStep& edited) { edited.inverse = !edited.inverse; });
        }
        if (menu.item("Reset", "Put its numbers back to their starting values")) {
            editList([index](Draft& draft, Steps& steps) {
                steps[index].values = newStep(draft.scene, *steps[index].kind).values;
            });
        }
        menu.separator();
        if (menu.item({.label = "Move up", .tip = "It will act later", .isEnabled = index > 0})) move(index, index - 1);
        if (menu.item({.label = "Move down", .tip = "It will act sooner", .isEnabled = index + 1 < steps_.size()})) {
            move(index, index + 1);
        }
        if (menu.item("Duplicate", "Add a copy below it")) {
            editList([index](Draft& draft, Steps& steps) {
                steps.push_back(steps[index]);
                steps.back().id = draft.scene.newId();
                moveStep(steps, steps.size() - 1, index + 1);
            });
        }
        if (menu.item("Delete", "Remove this step")) {
            editList([id = step.id](Draft&, Steps& steps) {
                std::erase_if(steps, [id](const SceneStep& other) { return other.id == id; });
            });
        }
    }

    void drawMatrix(Rect& column, const std::string& caption, const Mat4& matrix, const Color& color) const {
        if (!std::isfinite(largestMagnitude(matrix))) return;
        const MatrixView view(gui_, matrix, Font::MonoSmall, showsTransposed(editor_.pipeline()));
        Rect block = column.cutTop(view.size().y + gui_.px(6)).shrunk(gui_.px(20), 0);
        view.draw(gui_, block.cutRight(view.size().x).min + gui_.px(0, 2), color);
        gui_.paragraph(block.shrunk(gui_.px(4), gui_.px(4)), caption, gui_.palette.dim, Font::Small);
    }

    void fillAddMenu(Menu& menu) const {
        for (const StepKind* kind : kinds::forTransforms()) {
            if (!menu.item(std::string(kind->title), kind->rows[0].help)) continue;
            editList([kind](Draft& draft, Steps& steps) {
                steps.push_back(newStep(draft.scene, *kind));
                draft.view.selectedStep = steps.back().id;
            });
        }
    }

    void drawStandUp(const Object& object, Rect row) const {
        if (!buttonAtRight(gui_, id_ + "/stand-up", row, "z is up",
                           "For a model that lies on its back: add the turn that takes its z to the world's y",
                           linkLook(isStoodUp(object)))) {
            return;
        }
        editor_.edits.edit([id = object.id, meshes = editor_.document.meshes()](Draft& draft) {
            toggleStandingUp(draft.scene, id, meshes);
        });
    }

    void drawFooter(Rect row) const {
        const Rect anchor = Rect(row).cutLeft(gui_.px(60));
        const bool opens =
            buttonAtLeft(gui_, id_ + "/add", row, "+ Step", "Add a step at the end, where it acts first", Look::Link);
        if (Menu menu = Menu::below(gui_, id_ + "/add", anchor, opens)) fillAddMenu(menu);
        if (buttonAtLeft(gui_, id_ + "/matrices", row, "Matrices",
                         "Show each step's matrix, the product so far and the parent's matrix",
                         linkLook(editor_.view().showStepMatrices))) {
            editor_.edits.flip(&ViewState::showStepMatrices);
        }
        const std::vector<const Object*> path = pathTo(editor_.scene(), list_.object);
        if (path.size() == 1 && holdsModel(*path[0])) return drawStandUp(*path[0], row);
        gui_.text(row.shrunk(gui_.px(12), 0), "the last step acts first", gui_.palette.dim, Font::Small, Align::Right);
    }

    const Editor& editor_;
    Gui& gui_;
    StepList list_;
    const Steps& steps_;
    std::string id_;
};

} // namespace

void drawSteps(const Editor& editor, Rect& column, const StepList& list, const std::optional<Mat4>& before) {
    StepsEditor(editor, list).draw(column, before);
}

} // namespace clipspace
