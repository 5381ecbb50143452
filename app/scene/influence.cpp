#include "scene/influence.h"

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
        const Mat4 a = before.matrixOf(arrow, before.find(object)), b = after.matrixOf(arrow, after.find(object));
        for (int cell = 0; cell < 16; ++cell) {
            const double was = a[cell % 4][cell / 4], is = b[cell % 4][cell / 4];
            if (std::abs(is - was) > 1e-12 * std::max(1.0, std::abs(was)))
                cells[indexOf(arrow)].set(static_cast<size_t>(cell));
        }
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
        Number* number = findNumber(nudged, field);
        if (!number) return;
        if (number->isLiteral())
            number->literal += amount;
        else if (number->expression == kAuto)
            *number = {before.viewport.width / before.viewport.height + amount};
        else
            number->expression =
                "(" + number->expression + ") + (" + std::to_string(static_cast<int>(amount * 1e4)) + "/10000)";
    });
}

CellSet cellsFedBy(const Scene& scene, Id object, double time, const std::string& parameter) {
    return cellsMovedBy(pruned(scene, object), object, time, [&](Scene& nudged, const Pipeline&, double amount) {
        if (Parameter* found = findParameter(nudged, parameter)) found->value += amount;
    });
}

std::vector<FieldRef> fieldsFeeding(const Scene& scene, Id object, double time, Arrow arrow, size_t cell) {
    constexpr size_t kLongestChain = 24;
    const Scene small = pruned(scene, object);
    const Pipeline pipeline = evaluateChains(small, object, time);
    const Chain chain = pipeline.chainOf(arrow, pipeline.find(object));
    std::vector<FieldRef> fields;
    for (size_t i = chain.size() - std::min(chain.size(), kLongestChain); i < chain.size(); ++i) {
        for (int field = 0; chain[i].source != 0 && field < static_cast<int>(chain[i].step.values.size()); ++field) {
            if (cellsFedBy(small, object, time, FieldRef{chain[i].source, field})[indexOf(arrow)][cell])
                fields.push_back({chain[i].source, field});
        }
    }
    return fields;
}

} // namespace clipspace
