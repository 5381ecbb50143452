#include "ui/panels/sidebar/object_menus.h"

#include "scene/builtin_meshes.h"
#include "scene/object_edits.h"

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
    if (menu.option("The mesh's own", "Drop this object's colour", !object.color)) {
        editor.edits.editObject(object.id, [](Object& edited) { edited.color.reset(); });
    }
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
    if (Menu children = menu.submenu("Add a child")) fillAddObjectMenu(editor.edits, actions, children, object.id);
    if (object.mesh.empty()) return;
    if (Menu colors = menu.submenu("Colour")) fillColorMenu(editor, colors, object);
}

} // namespace clipspace
