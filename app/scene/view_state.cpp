#include "scene/view_state.h"

namespace clipspace {
namespace {

/// −1 if no triangle uses it.
int firstTriangleAt(const Mesh& mesh, int vertex) {
    for (size_t i = 0; i < mesh.triangles.size(); ++i) {
        if (static_cast<int>(mesh.vertices[mesh.triangles[i]].position) == vertex) return static_cast<int>(i / 3);
    }
    return -1;
}

/// Depth first. Null if there is none.
const Object* firstObjectWithMesh(std::span<const Object> objects) {
    for (const Object& object : objects) {
        if (!object.mesh.empty()) return &object;
        if (const Object* inside = firstObjectWithMesh(object.children)) return inside;
    }
    return nullptr;
}

} // namespace

Focus focusOf(const Pipeline& pipeline, const Pick& pick) {
    Focus focus{pipeline.find(pick.object, pick.copy)};
    if (pick.point) focus.point = *pick.point;
    if (!focus.object || !focus.object->mesh) return focus;

    const Mesh& mesh = *focus.object->mesh;
    const int vertex = std::clamp(pick.vertex, 0, static_cast<int>(mesh.positions.size()) - 1);
    if (!pick.point) {
        focus.vertex = vertex;
        focus.point = asPoint(mesh.positions[vertex]);
    }
    const bool triangleExists = pick.triangle >= 0 && static_cast<size_t>(pick.triangle) < mesh.triangleCount();
    focus.triangle = triangleExists ? pick.triangle : firstTriangleAt(mesh, vertex);
    return focus;
}

void select(ViewState& view, const Scene& scene, Id object) {
    if (view.selected != object) view.selectedStep = 0;
    view.selected = object;

    const Object* selected = findObject(scene, object);
    if (!selected || view.pick.object == object) return;
    const bool pickIsInsideGroup = selected->mesh.empty() && contains(pathTo(scene, view.pick.object), selected);
    if (pickIsInsideGroup) return;

    const Object* withMesh = firstObjectWithMesh({selected, 1});
    view.pick = {.object = withMesh ? withMesh->id : object};
}

void repairSelection(ViewState& view, const Scene& scene) {
    const bool pickExists = findObject(scene, view.pick.object) != nullptr;
    const bool selectionExists = findObject(scene, view.selected) != nullptr;
    if ((pickExists && selectionExists) || scene.objects.empty()) return;

    const Object* first = firstObjectWithMesh(scene.objects);
    Id chosen = first ? first->id : scene.objects[0].id;
    if (pickExists) chosen = view.pick.object;
    if (selectionExists) chosen = view.selected;

    // A file may give a point and leave its object to be chosen.
    const Pick before = view.pick;
    select(view, scene, chosen);
    if (before.object == 0 && before.point) view.pick.point = before.point;
}

} // namespace clipspace
