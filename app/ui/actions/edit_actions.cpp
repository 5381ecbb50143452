// Undo, paste, and what can be done to the selected object.

#include "base/words.h"
#include "figure/handles.h"
#include "math/step_kinds.h"
#include "scene/model.h"
#include "scene/object_edits.h"
#include "ui/actions/action.h"
#include "workspace/authoring.h"
#include "workspace/pasting.h"

namespace clipspace {
namespace {

bool hasSelection(const Workspace& workspace) {
    return findObject(workspace.document.scene, workspace.document.view.selected) != nullptr;
}

Object& selectedObject(Workspace& workspace) {
    return *findObject(workspace.document.scene, workspace.document.view.selected);
}

bool isSelectionHidden(const Workspace& workspace) {
    const Object* object = findObject(workspace.document.scene, workspace.document.view.selected);
    return object && object->hidden;
}

void resetScene(Workspace& workspace) {
    workspace.animator.finish();
    workspace.observer.ease();
    if (workspace.player.hasLesson()) {
        workspace.player.restore();
        return;
    }
    workspace.document.reset();
    if (workspace.document.canUndo()) workspace.notices.news("The scene is reset. Undo brings your changes back.");
}

void pasteMatrices(Workspace& workspace) {
    const std::string text = workspace.host.clipboardText();
    // A page may read the clipboard only as the keys are pressed.
    if (text.empty()) {
        throw InputError(fmt::format("Copy your matrices as your program prints them, and press {}+V here.",
                                     workspace.host.shortcutKeyName()));
    }
    previewMatrices(workspace, text, "The clipboard");
}

void renameSelection(Workspace& workspace) {
    workspace.prompt = RenamePrompt{workspace.document.view.selected};
}

void duplicateSelection(Workspace& workspace) {
    Document& document = workspace.document;
    select(document.view, document.scene, duplicateObject(document.scene, document.view.selected));
}

void hideSelection(Workspace& workspace) {
    Object& object = selectedObject(workspace);
    object.hidden = !object.hidden;
}

void standSelectionUp(Workspace& workspace) {
    Document& document = workspace.document;
    toggleStandingUp(document.scene, document.view.selected, document.meshes());
}

bool isSelectionStoodUp(const Workspace& workspace) {
    const Object* object = findObject(workspace.document.scene, workspace.document.view.selected);
    return object && isStoodUp(*object);
}

void deleteSelection(Workspace& workspace) {
    deleteObject(workspace.document.scene, workspace.document.view.selected);
}

/// An object that has no step for the tool gets one of this kind, so that the gizmo always appears.
void toggleTool(Workspace& workspace, Tool tool, const StepKind& kind) {
    ViewState& view = workspace.document.view;
    if (view.tool == tool) {
        view.tool = Tool::None;
        return;
    }
    view.tool = tool;
    if (view.stage != stageOf(Space::View)) workspace.animator.glideTo(stageOf(Space::World));

    Steps& steps = selectedObject(workspace).transform;
    if (anyOf(steps, [&](const SceneStep& step) { return step.enabled && toolEdits(tool, *step.kind); })) return;
    const auto place = tool == Tool::Move ? steps.begin() : steps.end();
    steps.insert(place, newStep(workspace.document.scene, kind));
}

Action toolAction(const std::string& verb, std::vector<KeyPress> keys, Tool tool, const StepKind& kind) {
    return {.id = lowerCase(verb),
            .group = Group::Tools,
            .label = verb + " gizmo",
            .tip = verb + " the selected object by dragging in the view",
            .keys = std::move(keys),
            .run = [tool, step = &kind](Workspace& workspace) { toggleTool(workspace, tool, *step); },
            .isEnabled = hasSelection,
            .isChecked = [tool](const Workspace& workspace) { return workspace.document.view.tool == tool; }};
}

} // namespace

std::vector<Action> editActions() {
    return {
        {.id = "undo",
         .group = Group::Undo,
         .label = "Undo",
         .tip = "Take back the last gesture",
         .keys = {{Key::Z, kControl}},
         .run = undo,
         .isEnabled = canUndo},
        {.id = "redo",
         .group = Group::Undo,
         .label = "Redo",
         .tip = "Do it again",
         .keys = {{Key::Z, kControlShift}, {Key::Y, kControl}},
         .run = redo,
         .isEnabled = canRedo},
        {.id = "reset",
         .group = Group::Undo,
         .label = "Reset scene",
         .tip = "Go back to the scene as it was opened or saved, or to the lesson's step as it began",
         .run = resetScene},
        // Only where what it takes back is improvised. Elsewhere R rotates, as it does in Blender.
        {.id = "restore",
         .label = "Restore a presented step",
         .keys = {{Key::R}},
         .run = resetScene,
         .isEnabled =
             [](const Workspace& workspace) {
                 return workspace.player.hasLesson() && workspace.player.isImprovising();
             }},
        {.id = "paste",
         .group = Group::Paste,
         .label = "Paste matrices",
         .tip = "Your program's own, as it prints them: see what they are, and why its window is black",
         .keys = {{Key::V, kControl}},
         .run = pasteMatrices},
        {.id = "rename",
         .group = Group::Object,
         .label = "Rename",
         .tip = "Rename the selected object",
         .keys = {{Key::F2}},
         .run = renameSelection,
         .isEnabled = hasSelection},
        {.id = "duplicate",
         .group = Group::Object,
         .label = "Duplicate",
         .tip = "Copy the selected object, with its children",
         .keys = {{Key::D, kControl}},
         .run = duplicateSelection,
         .isEnabled = hasSelection},
        {.id = "stand-up",
         .group = Group::Object,
         .label = "Stand up",
         .tip = "For a model that lies on its back: add the turn that takes its z to the world's y",
         .run = standSelectionUp,
         .isEnabled = hasSelection,
         .isChecked = isSelectionStoodUp},
        {.id = "hide",
         .group = Group::Object,
         .label = "Hide",
         .tip = "Hide or show the selected object",
         .keys = {{Key::H}},
         .run = hideSelection,
         .isEnabled = hasSelection,
         .isChecked = isSelectionHidden},
        {.id = "delete",
         .group = Group::Object,
         .label = "Delete",
         .tip = "Delete the selected object, with its children",
         .keys = {{Key::Delete}},
         .run = deleteSelection,
         .isEnabled = hasSelection},
        toolAction("Move", {{Key::M}, {Key::G}}, Tool::Move, kinds::translate()),
        toolAction("Rotate", {{Key::R}, {Key::T}}, Tool::Rotate, kinds::quaternion()),
        toolAction("Scale", {{Key::S}}, Tool::Scale, kinds::scale()),
        {.id = "symbols",
         .group = Group::Symbols,
         .label = "Rename the matrices…",
         .tip = "Call them what your slides call them",
         .run = showing(Page::Symbols)},
    };
}

} // namespace clipspace
