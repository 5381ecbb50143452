#include "scene/view_state.h"

#include <algorithm>

namespace clipspace {

Focus focusOf(const Pipeline& pipeline, const Pick& pick) {
    Focus focus{pipeline.find(pick.object, pick.copy)};
    if (pick.point) focus.point = *pick.point;
    if (!focus.object || !focus.object->mesh) return focus;

    const Mesh& mesh = *focus.object->mesh;
    const auto vertex =
        static_cast<std::uint32_t>(std::clamp(pick.vertex, 0, static_cast<int>(mesh.positions.size()) - 1));
    if (!pick.point) {
        focus.vertex = static_cast<int>(vertex);
        focus.point = asPoint(mesh.positions[vertex]);
    }
    if (pick.triangle >= 0 && static_cast<size_t>(pick.triangle) < mesh.triangleCount()) focus.triangle = pick.triangle;
    for (size_t i = 0; focus.triangle < 0 && i < mesh.triangles.size(); ++i) {
        if (mesh.vertices[mesh.triangles[i]].position == vertex) focus.triangle = static_cast<int>(i / 3);
    }
    return focus;
}

void select(ViewState& view, const Pipeline& pipeline, Id object) {
    if (view.selected != object) view.selectedStep = 0;
    view.selected = object;
    const PlacedObject* selected = pipeline.find(object);
    if (!selected) return;
    const PlacedObject* picked = pipeline.find(view.pick.object);
    const size_t first = pipeline.indexOf(*selected);
    if (picked == selected ||
        (picked && !selected->mesh && pipeline.indexOf(*picked) > first && pipeline.indexOf(*picked) < selected->end))
        return;
    const PlacedObject* withMesh = pipeline.firstWithMesh(first, selected->end);
    view.pick = {};
    view.pick.object = withMesh ? withMesh->id : object;
}

void repairSelection(ViewState& view, const Pipeline& pipeline) {
    const bool pickExists = pipeline.find(view.pick.object) != nullptr,
               selectionExists = pipeline.find(view.selected) != nullptr;
    if ((pickExists && selectionExists) || pipeline.objects.empty()) return;
    const PlacedObject* first = pipeline.firstWithMesh(0, pipeline.objects.size());
    const auto point = view.pick.object == 0 ? view.pick.point : std::nullopt;
    select(view, pipeline,
           selectionExists ? view.selected
           : pickExists    ? view.pick.object
                           : (first ? *first : pipeline.objects[0]).id);
    if (point) view.pick.point = point;
}

} // namespace clipspace
