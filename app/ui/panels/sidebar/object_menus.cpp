#include "ui/panels/sidebar/object_menus.h"

#include "scene/builtin_meshes.h"
#include "scene/object_edits.h"
#include "ui/widgets/number_field.h"

#include <fmt/format.h>
#include <imgui.h>

namespace clipspace {
namespace {

void fillColorMenu(const Editor& editor, Menu& menu, const Object& object) {
    glm::vec3 picked = object.color.value_or(Vec3(0.8));
    ImGui::SetNextItemWidth(editor.gui.px(190));
    if (ImGui::ColorPicker3("##colour", &picked.x, ImGuiColorEditFlags_NoSidePreview | ImGuiColorEditFlags_NoInputs)) {
        const Vec3 color = glm::round(Vec3(picked) * 1000.0) / 1000.0; // So that a scene file stays readable.
        editor.edits.editObject(object.id, [color](Object& edited) { edited.color = color; });
    }
    Rect row = menu.nextPlace(editor.gui.px(190, 23));
    for (int channel = 0; channel < 3; ++channel) {
        Vec3 color = object.color.value_or(Vec3(0.8));
        const FieldLook look{.unit = Unit::Factor,
                             .accent = editor.gui.palette.accent,
                             .stripe = editor.gui.palette.axes[channel],
                             .help = "Red, green and blue, from 0 to 1"};
        const Rect place = row.cutLeft(editor.gui.px(63)).shrunk(editor.gui.px(1), 0);
        const auto value = valueField(editor, fmt::format("colour/{}", channel), place, color[channel], look);
        if (!value) continue;
        color[channel] = std::clamp(*value, 0.0, 1.0);
        editor.edits.editObject(object.id, [color](Object& edited) { edited.color = color; });
    }
    if (menu.option("The mesh's own", "Drop this object's colour", !object.color)) {
        editor.edits.editObject(object.id, [](Object& edited) { edited.color.reset(); });
    }
}

void fillParentMenu(const Editor& editor, Menu& menu, const Object& object) {
    constexpr size_t kMostListed = 200;
    size_t listed = 0;
    forEachObject(editor.scene().objects, [&](const Object& other) {
        if (other.id == object.id || ++listed > kMostListed) return;
        if (!menu.item(displayName(other), "Make this its parent")) return;
        editor.edits.edit(
            [id = object.id, parent = other.id](Draft& draft) { reparentObject(draft.scene, id, parent); });
    });
}

} // namespace

void fillAddObjectMenu(Edits& edits, const Actions& actions, Menu& menu, Id parent) {
    const auto add = [&](const std::string& mesh) {
        edits.edit(
            [parent, mesh](Draft& draft) { select(draft.view, draft.scene, addObject(draft.scene, parent, mesh)); });
    };
    if (parent == 0 && menu.item("Model from a file…", findAction("add-model").tip)) actions.request("add-model");
    if (menu.item("Group", "An object with steps and children, and no mesh")) add("");
    menu.separator();
    for (const std::string& name : builtInMeshNames()) {
        if (menu.item(name == "letter_f" ? "letter F" : name, "Add this built-in mesh")) add(name);
    }
}

void fillObjectMenu(const Editor& editor, const Actions& actions, Menu& menu, const Object& object, Id parent) {
    actions.addGroups(menu, {Group::Object});
    actions.addItem(menu, "frame");
    if (menu.item({.label = "Move to the top level",
                   .tip = "Or drag it onto another object, to make that its parent",
                   .isEnabled = parent != 0})) {
        editor.edits.edit([id = object.id](Draft& draft) { reparentObject(draft.scene, id, 0); });
    }
    if (Menu parents = menu.submenu("Move into")) fillParentMenu(editor, parents, object);
    if (Menu children = menu.submenu("Add a child")) fillAddObjectMenu(editor.edits, actions, children, object.id);
    if (object.mesh.empty()) return;
    if (Menu colors = menu.submenu("Colour")) fillColorMenu(editor, colors, object);
}

} // namespace clipspace
