#include "scene/influence.h"

#include "math/number_text.h"

#include <cmath>

namespace clipspace {
namespace {

/// Two sizes, since a small nudge is lost on a rounded pixel and a large one may leave the step with no answer.
constexpr std::array kNudges{0.0137, -0.0137, 1.37};

/// Only the objects on the way to this one, so that trying a nudge costs the same in any scene.
Scene pruned(const Scene& scene, Id object) {
    Scene small;
    small.parameters = scene.parameters;
    small.camera = scene.camera;
    small.cameraStepsGiveView = scene.cameraStepsGiveView;
    small.projection = scene.projection;
    small.viewport = scene.viewport;
    small.window = scene.window;
    small.convention = scene.convention;
    std::vector<Object>* level = &small.objects;
    for (const Object* ancestor : pathTo(scene, object)) {
        level->push_back({.id = ancestor->id, .transform = ancestor->transform});
        level = &level->back().children;
    }
    return small;
}

void addChangedCells(CellSet& cells, const Pipeline& before, const Pipeline& after, Id object) {
    if (after.faults.size() != before.faults.size()) return;
    for (const Arrow arrow : kArrows) {
        const Mat4 was = before.matrixOf(arrow, before.find(object));
        const Mat4 is = after.matrixOf(arrow, after.find(object));
        for (size_t cell = 0; cell < 16; ++cell) {
            const double rounding = 1e-12 * std::max(1.0, std::abs(cellOf(was, cell)));
            if (std::abs(cellOf(is, cell) - cellOf(was, cell)) > rounding) cells[indexOf(arrow)].set(cell);
        }
    }
}

void nudgeNumber(Number& number, const Viewport& viewport, double amount) {
    if (number.isLiteral()) {
        number.literal += amount;
    } else if (number.isAuto()) {
        number = {viewport.width / viewport.height + amount};
    } else {
        number.expression = "(" + number.expression + ") + (" + exactText(amount) + ")";
    }
}

template <typename Nudge>
CellSet cellsMovedBy(const Scene& scene, Id object, double time, Nudge nudge) {
    const Pipeline before = evaluateChains(scene, object, time);
    CellSet cells;
    for (const double amount : kNudges) {
        Scene nudged = scene;
        nudge(nudged, before, amount);
        addChangedCells(cells, before, evaluateChains(nudged, object, time), object);
    }
    return cells;
}

} // namespace

CellSet cellsFedBy(const Scene& scene, Id object, double time, const FieldRef& field) {
    return cellsMovedBy(pruned(scene, object), object, time, [&](Scene& nudged, const Pipeline& before, double amount) {
        if (Number* number = findNumber(nudged, field)) nudgeNumber(*number, before.viewport, amount);
    });
}

CellSet cellsFedBy(const Scene& scene, Id object, double time, const std::string& parameter) {
    return cellsMovedBy(pruned(scene, object), object, time, [&](Scene& nudged, const Pipeline&, double amount) {
        if (Parameter* found = findParameter(nudged, parameter)) found->value += amount;
    });
}

std::vector<FieldRef> fieldsFeeding(const Scene& scene, Id object, double time, Arrow arrow, size_t cell) {
    constexpr size_t kMostStepsTried = 24; // Each field costs four evaluations, and the pointer is waiting.
    const Scene small = pruned(scene, object);
    const Pipeline pipeline = evaluateChains(small, object, time);
    const Chain chain = pipeline.chainOf(arrow, pipeline.find(object));

    std::vector<FieldRef> fields;
    for (const Link& link : std::span(chain).last(std::min(chain.size(), kMostStepsTried))) {
        if (link.source == 0) continue;
        for (size_t i = 0; i < link.step.values.size(); ++i) {
            const FieldRef field{link.source, static_cast<int>(i)};
            if (cellsFedBy(small, object, time, field)[indexOf(arrow)][cell]) fields.push_back(field);
        }
    }
    return fields;
}

} // namespace clipspace
