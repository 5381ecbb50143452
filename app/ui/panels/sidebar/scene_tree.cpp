#include "base/words.h"
#include "scene/builtin_meshes.h"
#include "scene/object_edits.h"
#include "ui/actions/actions.h"
#include "ui/panels/panels.h"

#include <fmt/core.h>

namespace clipspace {
namespace {

struct TreeRow {
    Object* object;
    Id parent;
    int depth;
    bool open;
};

bool isOpen(const ViewState& view, Id id, size_t depth) {
    return (depth == 0) != view.flippedInTree.contains(id);
}

void flip(ViewState& view, Id id) {
    if (view.flippedInTree.erase(id) == 0) view.flippedInTree.insert(id);
}

void listRows(const ViewState& view, std::vector<Object>& objects, Id parent, int depth, std::vector<TreeRow>& rows) {
    for (Object& object : objects) {
        rows.push_back({&object, parent, depth, isOpen(view, object.id, static_cast<size_t>(depth))});
        if (rows.back().open) listRows(view, object.children, object.id, depth + 1, rows);
    }
}

void addMenu(Ui& ui, Id parent, std::function<void()>& edit) {
    const auto add = [&](const std::string& mesh) {
        edit = [&ui, parent, mesh] { selectNew(ui, addObject(ui.scene, parent, mesh)); };
    };
    if (parent == 0 && menuItem(ui, "Model from a file…", "Add an OBJ file to this scene")) runAction(ui, "add-model");
    if (menuItem(ui, "Group", "An object with steps and children, and no mesh")) add("");
    ImGui::Separator();
    for (const std::string& name : builtInMeshNames()) {
        if (menuItem(ui, name == "letter_f" ? "letter F" : name, "Add this built-in mesh")) add(name);
    }
}

void objectMenu(Ui& ui, const TreeRow& row, std::function<void()>& edit) {
    Object& object = *row.object;
    for (const char* action : {"rename", "duplicate", "hide", "delete", "frame"}) {
        if (actionItem(ui, action)) edit = [&ui, action] { runAction(ui, action); };
    }
    if (menuItem(ui, "Move to the top level", "Or drag it onto another object, to make that its parent", false,
                 row.parent != 0)) {
        edit = [&ui, id = object.id] { reparentObject(ui.scene, id, 0); };
    }
    if (beginSubmenu(ui, "Add a child")) {
        addMenu(ui, object.id, edit);
        ImGui::EndMenu();
    }
    if (object.mesh.empty() || !beginSubmenu(ui, "Colour")) return;
    glm::vec3 color = object.color.value_or(Vec3(0.8));
    ImGui::SetNextItemWidth(ui.px(190));
    if (ImGui::ColorPicker3("##colour", &color.x, ImGuiColorEditFlags_NoSidePreview | ImGuiColorEditFlags_NoInputs))
        object.color = glm::round(Vec3(color) * 1000.0) / 1000.0;
    if (menuItem(ui, "The mesh's own", "Drop this object's colour", !object.color)) object.color.reset();
    ImGui::EndMenu();
}

/// Dropping on a row's top edge puts the object before it. Dropping anywhere else on it puts the object inside.
void dragAndDrop(Ui& ui, const TreeRow& row, const Rect& rect, std::function<void()>& edit) {
    const Id id = row.object->id;
    if (ImGui::BeginDragDropSource()) {
        ImGui::SetDragDropPayload("object", &id, sizeof id);
        ImGui::TextUnformatted(displayName(*row.object).c_str());
        ImGui::EndDragDropSource();
    }
    if (!ImGui::BeginDragDropTarget()) return;
    const bool before = mousePosition().y < rect.min.y + rect.height() / 4;
    if (const ImGuiPayload* dropped = ImGui::AcceptDragDropPayload("object", ImGuiDragDropFlags_AcceptPeekOnly)) {
        if (before)
            ui.line(rect.min, {rect.max.x, rect.min.y}, ui.palette.accent, 2);
        else
            ui.outline(rect, ui.palette.accent, 4, 1.5F);
        const Id moved = *static_cast<const Id*>(dropped->Data), parent = before ? row.parent : id;
        if (dropped->IsDelivery()) {
            edit = [&ui, moved, parent, sibling = before ? id : 0] {
                reparentObject(ui.scene, moved, parent, sibling);
                ui.memory.revealedInTree = 0;
                selectNew(ui, moved);
            };
        }
    }
    ImGui::EndDragDropTarget();
}

void drawRow(Ui& ui, const TreeRow& row, size_t index, const Rect& rect, std::function<void()>& edit) {
    Object& object = *row.object;
    const std::string id = fmt::format("tree/{}", index);
    const bool selected = ui.view.selected == object.id,
               near = rect.contains(mousePosition()) && ImGui::IsWindowHovered();
    if (selected || near) ui.fill(rect, faded(ui.palette.field, selected ? 1 : 0.5), 5);

    Rect inside = rect;
    inside.cutLeft(ui.px(2) + ui.px(14) * static_cast<float>(std::min(row.depth, 10)));
    const Rect arrow = inside.cutLeft(ui.px(18)), more = inside.cutRight(ui.px(20));
    if (!object.children.empty() &&
        button(ui, id + "/open", arrow, row.open ? "▾" : "▸", "Show or hide its children in the tree", Look::Link))
        flip(ui.view, object.id);
    const bool openMenu = (selected || near) && button(ui, id + "/more", more, "⋮",
                                                       "Rename, duplicate, hide, colour or delete it", Look::Link);
    if (object.hidden || near)
        object.hidden ^= buttonAtRight(ui, id + "/hide", inside, object.hidden ? "hidden" : "hide",
                                       "Hide or show it, with its children", Look::Link);

    const std::string nameId = fmt::format("rename/{}", object.id);
    Hit hit;
    if (ui.memory.typing.id == nameId) {
        if (const auto name = typedText(ui, nameId, inside, Font::Body)) object.name = trimmed(*name);
    } else {
        hit = hitTest(ui, id, inside, "Click to select, double-click to rename, drag onto another to reparent");
        dragAndDrop(ui, row, rect, edit);
        const auto mesh = ui.work.meshes().find(object.mesh);
        const bool missing = mesh != ui.work.meshes().end() && mesh->second->isPlaceholder;
        ui.text(inside, displayName(object) + (missing ? "  ⚠" : ""),
                missing         ? ui.palette.error
                : object.hidden ? ui.palette.faint
                : selected      ? ui.palette.text
                                : ui.palette.dim);
    }
    if (hit.clicked || hit.rightClicked || openMenu) select(ui.view, ui.pipeline(), object.id);
    if (hit.doubleClicked) startTyping(ui, nameId, object.name);
    if (beginMenu(ui, id, more, openMenu || hit.rightClicked)) {
        objectMenu(ui, row, edit);
        ImGui::EndPopup();
    }
}

} // namespace

void drawSceneTree(Ui& ui, Rect& column, float tallest) {
    std::function<void()> edit; // It waits until the rows, which point into the scene, have been drawn.
    Rect heading = column.cutTop(ui.px(30)).shrunk(ui.px(14), ui.px(4));
    ui.text(heading, "Scene", ui.palette.text, Font::Bold);
    const Rect anchor = Rect(heading).cutRight(ui.px(50));
    if (beginMenu(ui, "tree/add", anchor,
                  buttonAtRight(ui, "tree/add", heading, "+ Add", "Add an object", Look::Link))) {
        addMenu(ui, 0, edit);
        ImGui::EndPopup();
    }

    const bool reveal = std::exchange(ui.memory.revealedInTree, ui.view.selected) != ui.view.selected;
    const auto path = reveal ? pathTo(ui.scene, ui.view.selected) : std::vector<const Object*>();
    for (size_t depth = 0; depth + 1 < path.size(); ++depth) {
        if (!isOpen(ui.view, path[depth]->id, depth)) flip(ui.view, path[depth]->id);
    }
    std::vector<TreeRow> rows;
    listRows(ui.view, ui.scene.objects, 0, 0, rows);

    const float pitch = ui.px(22),
                height = pitch * std::min(static_cast<float>(rows.size()), std::max(4.0F, std::floor(tallest / pitch)));
    {
        const Rect window = column.cutTop(height);
        ScrollArea area("tree", window);
        for (size_t i = 0; i < rows.size(); ++i) {
            const Rect rect = area.content.cutTop(pitch).shrunk(ui.px(10), 0);
            const bool inView = rect.min.y >= window.min.y && rect.max.y <= window.max.y;
            if (reveal && !inView && rows[i].object->id == ui.view.selected)
                ImGui::SetScrollY(pitch * static_cast<float>(i) - height / 2);
            if (rect.max.y > window.min.y && rect.min.y < window.max.y) drawRow(ui, rows[i], i, rect, edit);
        }
    }
    column.cutTop(ui.px(4));
    if (edit) ui.app.attempt(edit);
}

} // namespace clipspace
