// A stack of steps, and the fields of one step.
#include "figure/markup.h"
#include "math/step_kinds.h"
#include "scene/object_edits.h"
#include "ui/panels/panels.h"
#include "ui/widgets/matrix_view.h"

#include <fmt/core.h>

namespace clipspace {
namespace {

/// An edit to the list itself, which waits until the list has been drawn.
using ListEdit = std::function<void()>;

void drawFieldRow(Ui& ui, Rect row, const std::string& id, SceneStep& step, const FieldRow& fields, Arrow arrow) {
    const float gap = ui.px(4);
    for (int i = 0; i < fields.count; ++i) {
        const auto left = static_cast<float>(fields.count - i);
        FieldLook look{.accent = ui.palette.of(arrow), .help = fields.help};
        if (fields.axes) look.stripe = ui.palette.axes[static_cast<size_t>(i)];
        stepField(ui, fmt::format("{}/{}", id, fields.first + i),
                  row.cutLeft(std::floor((row.width() - gap * (left - 1)) / left)), step, fields.first + i, look);
        row.cutLeft(gap);
    }
}

void drawFaults(Ui& ui, Rect& column, Id step) {
    for (const Fault& fault : ui.work.faults()) {
        if (fault.step != step) continue;
        column.cutTop(ui.paragraph(column.shrunk(ui.px(16), ui.px(1)), escapeMarkup(fault.message), ui.palette.error,
                                   Font::Small) +
                      ui.px(6));
        return;
    }
}

void stepMenu(Ui& ui, Steps& steps, size_t index, ListEdit& edit) {
    SceneStep& step = steps[index];
    step.enabled ^= menuItem(ui, "Switched on", "A step that is off is left out of the product", step.enabled);
    menuSwitch(ui, "Inverted", "Use this step's inverse", step.inverse);
    if (menuItem(ui, "Reset", "Put its numbers back to their starting values"))
        step.values = newStep(ui.scene, *step.kind).values;
    ImGui::Separator();
    if (menuItem(ui, "Move up", "It will act later", false, index > 0))
        edit = [&steps, index] { moveStep(steps, index, index - 1); };
    if (menuItem(ui, "Move down", "It will act sooner", false, index + 1 < steps.size()))
        edit = [&steps, index] { moveStep(steps, index, index + 1); };
    if (menuItem(ui, "Duplicate", "Add a copy below it")) {
        edit = [&steps, index, id = ui.scene.newId()] {
            steps.insert(steps.begin() + static_cast<std::ptrdiff_t>(index) + 1, steps[index])->id = id;
        };
    }
    if (menuItem(ui, "Delete", "Remove this step"))
        edit = [&steps, index] { steps.erase(steps.begin() + static_cast<std::ptrdiff_t>(index)); };
}

/// The label is the handle for reordering.
void stepLabel(Ui& ui, Rect label, const Rect& gutter, const std::string& list, Steps& steps, size_t index,
               ListEdit& edit) {
    const SceneStep& step = steps[index];
    const std::string id = fmt::format("{}/{}", list, index),
                      title = std::string(step.kind->title) + (step.inverse ? "^{−1}" : "");
    const Hit hit = hitTest(ui, id, label, "Drag to reorder. Click to choose it for the gizmo");
    if (ImGui::BeginDragDropSource()) {
        ImGui::SetDragDropPayload(list.c_str(), &index, sizeof index);
        ImGui::TextUnformatted(std::string(step.kind->title).c_str());
        ImGui::EndDragDropSource();
    }
    if (ImGui::BeginDragDropTarget()) {
        if (const ImGuiPayload* dropped = ImGui::AcceptDragDropPayload(list.c_str())) {
            const size_t from = *static_cast<const size_t*>(dropped->Data);
            if (from < steps.size()) edit = [&steps, from, index] { moveStep(steps, from, index); };
        }
        ImGui::EndDragDropTarget();
    }
    if (hit.clicked) ui.view.selectedStep = step.id;
    if (hit.hovered) ui.memory.nextHighlight.step = step.id;
    const bool chosen = ui.view.selectedStep == step.id || ui.memory.highlight.step == step.id;
    const Color color = !step.enabled ? ui.palette.faint : chosen ? ui.palette.text : ui.palette.dim;
    ui.text(label.cutLeft(ui.px(15)), "≡", chosen ? color : ui.palette.faint);
    const float width = ui.markup(label, title, color);
    if (!step.enabled) ui.line({label.min.x, label.center().y}, {label.min.x + width, label.center().y}, color);

    const bool open =
        button(ui, id + "/more", gutter, "⋮", "Switch off, invert, reset, move or delete this step", Look::Link);
    if (beginMenu(ui, id, gutter, open || hit.rightClicked)) {
        stepMenu(ui, steps, index, edit);
        ImGui::EndPopup();
    }
}

/// The step as it stands now, if it has an answer.
std::optional<Step> evaluated(Ui& ui, const SceneStep& written) {
    Step step{written.kind, {}, written.inverse};
    for (const Number& number : written.values) {
        const Evaluation result = ui.work.valueOf(number);
        if (!result.error.empty()) return std::nullopt;
        step.values.push_back(result.value);
    }
    return written.enabled && !faultOf(step) ? std::optional(step) : std::nullopt;
}

void drawMatrix(Ui& ui, Rect& column, const std::string& caption, const Mat4& matrix, const Color& color) {
    if (!std::isfinite(largestMagnitude(matrix))) return;
    Rect area = column.shrunk(ui.px(20), 0);
    captionedMatrix(ui, area, caption, matrix, color);
    column.min.y = area.min.y;
}

void footer(Ui& ui, Rect& column, const std::string& id, Steps& steps) {
    Rect row = column.cutTop(ui.px(23)).shrunk(ui.px(8), 0);
    const Rect anchor = Rect(row).cutLeft(ui.px(60));
    if (beginMenu(
            ui, id + "/add", anchor,
            buttonAtLeft(ui, id + "/add", row, "+ Step", "Add a step at the end, where it acts first", Look::Link))) {
        for (const StepKind* kind : kinds::forTransforms()) {
            if (!menuItem(ui, std::string(kind->title), kind->rows[0].help)) continue;
            steps.push_back(newStep(ui.scene, *kind));
            ui.view.selectedStep = steps.back().id;
        }
        ImGui::EndPopup();
    }
    ui.view.showStepMatrices ^= buttonAtLeft(ui, id + "/matrices", row, "Matrices",
                                             "Show each step's matrix, the product so far and the parent's matrix",
                                             ui.view.showStepMatrices ? Look::Selected : Look::Link);
    ui.text(row.shrunk(ui.px(12), 0), "the last step acts first", ui.palette.dim, Font::Small, Align::Right);
}

} // namespace

void drawFields(Ui& ui, Rect& column, const std::string& id, SceneStep& step, Arrow arrow, int onlyRow) {
    for (const FieldRow& fields : step.kind->rows) {
        if (onlyRow >= 0 && &fields != &step.kind->rows[static_cast<size_t>(onlyRow)]) continue;
        Rect row;
        const Rect label = cutSidebarRow(ui, column, row);
        if (fields.label.empty()) row.min.x = label.min.x + ui.px(15);
        ui.text(label, fields.label, ui.palette.dim);
        drawFieldRow(ui, row, id, step, fields, arrow);
    }
    drawFaults(ui, column, step.id);
}

void drawSteps(Ui& ui, Rect& column, const std::string& id, Steps& steps, Arrow arrow,
               const std::optional<Mat4>& before) {
    Mat4 product = before.value_or(kIdentity);
    if (before && ui.view.showStepMatrices) drawMatrix(ui, column, "the parent's matrix", product, ui.palette.dim);
    ListEdit edit;
    for (size_t i = 0; i < steps.size(); ++i) {
        SceneStep& step = steps[i];
        const std::string stepId = fmt::format("{}/{}", id, i);
        const bool oneRow = step.kind->rows.size() == 1;
        Rect row;
        Rect label = cutSidebarRow(ui, column, row);
        if (!oneRow) label.max.x = row.max.x;
        stepLabel(ui, label, Rect::at({row.max.x + ui.px(1), row.min.y}, {ui.px(16), row.height()}), id, steps, i,
                  edit);
        if (oneRow) {
            drawFieldRow(ui, row, stepId, step, step.kind->rows[0], arrow);
            drawFaults(ui, column, step.id);
        } else {
            drawFields(ui, column, stepId, step, arrow);
        }
        if (const auto now = ui.view.showStepMatrices ? evaluated(ui, step) : std::nullopt) {
            product *= matrixOf(*now);
            drawMatrix(ui, column, symbolOf(*now), matrixOf(*now), ui.palette.of(arrow));
            if (i > 0 || before) drawMatrix(ui, column, "the product so far", product, ui.palette.dim);
        }
    }
    if (edit) edit();
    footer(ui, column, id, steps);
}

} // namespace clipspace
