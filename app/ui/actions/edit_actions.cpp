#include "math/step_kinds.h"
#include "scene/object_edits.h"
#include "ui/actions/actions.h"

#include <fmt/core.h>

namespace clipspace {
namespace {

Object* selected(Ui& ui) {
    return findObject(ui.scene, ui.view.selected);
}

/// An object that has no step for the tool gets one, so that the gizmo always appears.
void chooseTool(Ui& ui, Tool tool, const StepKind& kind) {
    ui.view.tool = ui.view.tool == tool ? Tool::None : tool;
    if (ui.view.tool == Tool::None || !selected(ui)) return;
    if (ui.view.stage != 3) ui.app.animator.glideTo(2);
    Steps& steps = selected(ui)->transform;
    if (std::any_of(steps.begin(), steps.end(),
                    [&](const SceneStep& step) { return step.enabled && toolEdits(tool, *step.kind); }))
        return;
    steps.insert(tool == Tool::Move ? steps.begin() : steps.end(), newStep(ui.scene, kind));
}

} // namespace

void selectNew(Ui& ui, Id object) {
    ui.work.refresh();
    select(ui.view, ui.pipeline(), object);
}

void addEditActions(std::vector<Action>& actions) {
    const auto hasSelection = [](Ui& ui) { return selected(ui) != nullptr; };
    actions.push_back({"undo",
                       "Undo",
                       "Undo",
                       "Take back the last gesture",
                       {{GLFW_KEY_Z, kCommand}},
                       [](Ui& ui) { ui.work.undo(); },
                       [](Ui& ui) { return ui.work.canUndo(); }});
    actions.push_back({"redo",
                       "Undo",
                       "Redo",
                       "Do it again",
                       {{GLFW_KEY_Z, kCommand | GLFW_MOD_SHIFT}, {GLFW_KEY_Y, kCommand}},
                       [](Ui& ui) { ui.work.redo(); },
                       [](Ui& ui) { return ui.work.canRedo(); }});
    actions.push_back({"reset",
                       "Undo",
                       "Reset scene",
                       "Go back to the scene as it was opened or saved, or to the lesson's step as it began",
                       {{GLFW_KEY_R, 0}},
                       [](Ui& ui) {
                           ui.app.animator.stop();
                           ui.app.player.lesson() ? ui.app.player.restore() : ui.work.reset();
                           if (!ui.app.player.lesson() && ui.work.canUndo())
                               ui.app.notices.add(Notices::Level::News,
                                                  "The scene is reset. Undo brings your changes back.");
                           ui.easeObserver();
                       }});
    actions.push_back({"rename",
                       "Object",
                       "Rename",
                       "Rename the selected object",
                       {{GLFW_KEY_F2, 0}},
                       [](Ui& ui) {
                           ui.memory.revealedInTree = 0;
                           startTyping(ui, fmt::format("rename/{}", ui.view.selected), selected(ui)->name);
                       },
                       hasSelection});
    actions.push_back({"duplicate",
                       "Object",
                       "Duplicate",
                       "Copy the selected object, with its children",
                       {{GLFW_KEY_D, kCommand}},
                       [](Ui& ui) { selectNew(ui, duplicateObject(ui.scene, ui.view.selected)); },
                       hasSelection});
    actions.push_back({"hide",
                       "Object",
                       "Hide",
                       "Hide or show the selected object",
                       {{GLFW_KEY_H, 0}},
                       [](Ui& ui) { selected(ui)->hidden ^= true; },
                       hasSelection,
                       [](Ui& ui) { return selected(ui) && selected(ui)->hidden; }});
    actions.push_back({"delete",
                       "Object",
                       "Delete",
                       "Delete the selected object, with its children",
                       {{GLFW_KEY_DELETE, 0}},
                       [](Ui& ui) { deleteObject(ui.scene, ui.view.selected); },
                       hasSelection});

    const auto addTool = [&](std::string id, const std::string& verb, int key, Tool tool, const StepKind& kind) {
        actions.push_back({std::move(id),
                           "Tools",
                           verb + " gizmo",
                           verb + " the selected object by dragging in the view",
                           {{key, 0}},
                           [tool, step = &kind](Ui& ui) { chooseTool(ui, tool, *step); },
                           hasSelection,
                           [tool](Ui& ui) { return ui.view.tool == tool; }});
    };
    addTool("move", "Move", GLFW_KEY_M, Tool::Move, kinds::translate());
    addTool("rotate", "Rotate", GLFW_KEY_T, Tool::Rotate, kinds::quaternion());
    addTool("scale", "Scale", GLFW_KEY_S, Tool::Scale, kinds::scale());
    actions.push_back(
        {"symbols", "Symbols", "Rename the matrices…", "Call them what your slides call them", {}, [](Ui& ui) {
             ui.memory.dialog = {Dialog::Kind::Symbols};
         }});
}

} // namespace clipspace
