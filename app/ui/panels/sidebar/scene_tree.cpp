#include "ui/panels/sidebar/scene_tree.h"

#include "base/words.h"
#include "scene/object_edits.h"
#include "ui/drawing/text_direction.h"
#include "ui/panels/sidebar/object_menus.h"
#include "ui/widgets/scroll_area.h"

#include <fmt/format.h>
#include <imgui.h>

namespace clipspace {
namespace {

struct TreeRow {
    const Object* object;
    Id parent;
    size_t depth;
    bool isOpen;
};

/// Top-level groups start open, and deeper ones shut.
bool isGroupOpen(const std::set<Id>& flipped, Id id, size_t depth) {
    const bool startsOpen = depth == 0;
    return startsOpen != flipped.contains(id);
}

void flipGroup(std::set<Id>& flipped, Id id) {
    if (flipped.erase(id) == 0) flipped.insert(id);
}

void listRows(const std::vector<Object>& objects, Id parent, size_t depth, const std::set<Id>& flipped,
              std::vector<TreeRow>& rows) {
    for (const Object& object : objects) {
        const bool isOpen = isGroupOpen(flipped, object.id, depth);
        rows.push_back({&object, parent, depth, isOpen});
        if (isOpen) listRows(object.children, object.id, depth + 1, flipped, rows);
    }
}

std::string renameIdOf(const Object& object) {
    return fmt::format("rename/{}", object.id);
}

/// Dropping on a row's top edge puts the object before it. Dropping anywhere else on it puts the object inside.
void dragToReparent(const Editor& editor, const TreeRow& row, const Rect& rect) {
    const Gui& gui = editor.gui;
    const Id id = row.object->id;
    if (ImGui::BeginDragDropSource()) {
        ImGui::SetDragDropPayload("object", &id, sizeof id);
        ImGui::TextUnformatted(inDrawingOrder(displayName(*row.object)).c_str());
        ImGui::EndDragDropSource();
    }
    if (!ImGui::BeginDragDropTarget()) return;
    const ImGuiPayload* carried = ImGui::AcceptDragDropPayload("object", ImGuiDragDropFlags_AcceptPeekOnly);
    const bool goesBefore = gui.pointer().y < rect.min.y + rect.height() / 4;
    if (carried && goesBefore) gui.line(rect.min, rect.topRight(), gui.palette.accent, 2);
    if (carried && !goesBefore) gui.outline(rect, gui.palette.accent, 4, 1.5F);
    if (carried && carried->IsDelivery()) {
        const Id moved = *static_cast<const Id*>(carried->Data);
        const Id parent = goesBefore ? row.parent : id;
        const Id nextSibling = goesBefore ? id : 0;
        editor.edits.edit([=](Draft& draft) {
            const auto isOpen = [&] {
                return isGroupOpen(draft.view.flippedInTree, moved, pathTo(draft.scene, moved).size() - 1);
            };
            const bool wasOpen = isOpen();
            reparentObject(draft.scene, moved, parent, nextSibling);
            if (isOpen() != wasOpen) flipGroup(draft.view.flippedInTree, moved);
            select(draft.view, draft.scene, moved);
        });
    }
    ImGui::EndDragDropTarget();
}

void drawObjectName(const Editor& editor, const Rect& rect, const Object& object) {
    const Gui& gui = editor.gui;
    const MeshLibrary& meshes = editor.document.meshes();
    if (meshes.contains(object.mesh) && meshes.at(object.mesh)->isPlaceholder) {
        gui.text(rect, displayName(object) + "  ⚠", gui.palette.error);
        return;
    }
    Color color = editor.view().selected == object.id ? gui.palette.text : gui.palette.dim;
    if (object.hidden) color = gui.palette.faint;
    gui.text(rect, displayName(object), color);
}

void drawTreeRow(const Editor& editor, const Actions& actions, const std::string& id, const Rect& rect,
                 const TreeRow& row) {
    constexpr size_t kDeepestIndent = 10;
    Gui& gui = editor.gui;
    const Object& object = *row.object;
    const bool isSelected = editor.view().selected == object.id;
    const bool isUnderPointer = gui.isPointerIn(rect);
    if (isSelected || isUnderPointer) gui.fill(rect, faded(gui.palette.field, isSelected ? 1 : 0.5), 5);

    Rect name = rect;
    name.cutLeft(gui.px(2) + gui.px(14) * static_cast<float>(std::min(row.depth, kDeepestIndent)));
    const Rect arrow = name.cutLeft(gui.px(18));
    const Rect gutter = name.cutRight(gui.px(20));
    if (!object.children.empty() &&
        button(gui, id + "/open", arrow, row.isOpen ? "▾" : "▸", "Show or hide its children in the tree", Look::Link)) {
        editor.edits.edit([group = object.id](Draft& draft) {
            flipGroup(draft.view.flippedInTree, group);
            const auto isGroup = [&](const Object* ancestor) { return ancestor->id == group; };
            if (anyOf(pathTo(draft.scene, draft.view.selected), isGroup)) select(draft.view, draft.scene, group);
        });
    }
    bool opensMenu = (isSelected || isUnderPointer) &&
                     button(gui, id + "/more", gutter, "⋮", "Rename, duplicate, hide, colour or delete it", Look::Link);
    if ((object.hidden || isUnderPointer) && buttonAtRight(gui, id + "/hide", name, object.hidden ? "hidden" : "hide",
                                                           "Hide or show it, with its children", Look::Link)) {
        editor.edits.editObject(object.id, [](Object& edited) { edited.hidden = !edited.hidden; });
    }

    if (!gui.typing.isIn(renameIdOf(object))) {
        const Hit hit = gui.control(id, name, "Click to select, double-click to rename, drag onto another to reparent");
        dragToReparent(editor, row, rect);
        drawObjectName(editor, name, object);
        if (hit.rightClicked) opensMenu = true;
        if (hit.clicked) editor.edits.select(object.id);
        if (hit.doubleClicked) gui.typing.start(renameIdOf(object), object.name);
    } else if (const auto text = gui.typedText(renameIdOf(object), name, Font::Body)) {
        editor.edits.editObject(object.id, [text](Object& edited) { edited.name = trimmed(*text); });
    }

    if (opensMenu) editor.edits.select(object.id);
    if (Menu menu = Menu::below(gui, id, gutter, opensMenu)) fillObjectMenu(editor, actions, menu, object, row.parent);
}

void drawTreeHeading(const Editor& editor, const Actions& actions, Rect row) {
    Gui& gui = editor.gui;
    gui.text(row, "Scene", gui.palette.text, Font::Bold);
    const Rect anchor = Rect(row).cutRight(gui.px(50));
    const bool opens = buttonAtRight(gui, "tree/add", row, "+ Add", "Add an object", Look::Link);
    if (Menu menu = Menu::below(gui, "tree/add", anchor, opens)) fillAddObjectMenu(editor.edits, actions, menu, 0);
}

void drawTreeGrip(Gui& gui, Edits& edits, const Rect& gap, float treeTop, float pitch) {
    const Rect grip{gap.min, gap.max + gui.px(0, 3)};
    const Hit hit = gui.hitTest("splitter/tree", grip, "Drag to resize the tree. Double-click to fit it to the room");
    if (!hit.isPointedAt() && !hit.released) return;
    ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeNS);
    gui.fill(Rect(gap).cutBottom(gui.px(2)), gui.palette.accent);
    if (hit.dragging) {
        edits.resizeTree(static_cast<int>(std::clamp(std::round((gui.pointer().y - treeTop) / pitch), 2.0F, 100.0F)));
    }
    if (hit.doubleClicked) edits.resizeTree(0);
}

} // namespace

void SceneTree::startRenaming(TextEntry& typing, const Object& object) {
    revealed_.clear();
    typing.start(renameIdOf(object), object.name);
}

void SceneTree::draw(const Editor& editor, const Actions& actions, Rect& column, float tallest) {
    Gui& gui = editor.gui;
    const ViewState& view = editor.view();
    drawTreeHeading(editor, actions, column.cutTop(gui.px(30)).shrunk(gui.px(14), gui.px(4)));

    // The selected object is never shut away.
    std::vector<Id> path;
    for (const Object* object : pathTo(editor.scene(), view.selected)) path.push_back(object->id);
    const bool reveals = std::exchange(revealed_, path) != path;
    std::set<Id> flipped = view.flippedInTree;
    for (size_t depth = 0; depth + 1 < path.size(); ++depth) {
        if (!isGroupOpen(flipped, path[depth], depth)) flipGroup(flipped, path[depth]);
    }
    if (flipped != view.flippedInTree) editor.edits.set(&ViewState::flippedInTree, flipped);

    std::vector<TreeRow> rows;
    listRows(editor.scene().objects, 0, 0, flipped, rows);
    const float pitch = gui.px(22);
    const float roomForRows = std::max(4.0F, std::floor(tallest / pitch));
    const float rowsShown =
        chosenRows > 0 ? static_cast<float>(chosenRows) : std::min(static_cast<float>(rows.size()), roomForRows);
    const Rect window = column.cutTop(pitch * rowsShown);
    drawTreeGrip(gui, editor.edits, column.cutTop(gui.px(4)), window.min.y, pitch);
    ScrollArea area("tree", window);

    for (size_t i = 0; i < rows.size(); ++i) {
        const Rect rect = area.content.cutTop(pitch).shrunk(gui.px(10), 0);
        const bool isRevealed = reveals && rows[i].object->id == view.selected;
        if (isRevealed) area.reveal(rect);
        if (isRevealed || area.shows(rect)) drawTreeRow(editor, actions, fmt::format("tree/{}", i), rect, rows[i]);
    }
}

} // namespace clipspace
