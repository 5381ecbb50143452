#include "scene/fault_words.h"

namespace clipspace {
namespace {

bool holdsId(const auto& list, Id id) {
    return anyOf(list, [id](const auto& item) { return item.id == id; });
}

/// The object, or the section of the sidebar.
std::string ownerOf(const Scene& scene, const Fault& fault) {
    if (holdsId(scene.camera, fault.step)) return "View";
    if (holdsId(scene.projection, fault.step)) return "Projection";
    if (scene.viewport.id == fault.step) return "Viewport";
    std::string owner = fault.path;
    forEachObject(scene.objects, [&](const Object& object) {
        if (holdsId(object.transform, fault.step)) owner = displayName(object);
        if (holdsId(object.marks, fault.step)) owner = "A mark of " + displayName(object);
    });
    return owner;
}

/// The label beside the field.
std::string_view labelOf(const SceneStep& step, const Fault& fault) {
    if (step.kind->role == Role::Transform) return step.kind->title;
    for (const FieldRow& row : step.kind->rows) {
        if (row.fields.contains(fault.fields.first)) return row.label;
    }
    return step.kind->title;
}

} // namespace

std::string faultInWords(const Scene& scene, const Fault& fault) {
    std::string place = ownerOf(scene, fault);
    if (const SceneStep* step = findStep(scene, fault.step)) place += " ▸ " + std::string(labelOf(*step, fault));
    return place + ": " + fault.message;
}

} // namespace clipspace
