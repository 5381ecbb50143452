// Lessons and presenting.
#include "ui/actions/action.h"
#include "workspace/authoring.h"
#include "workspace/file_commands.h"

namespace clipspace {
namespace {

bool isPresenting(const Workspace& workspace) {
    return workspace.presentation.isOn;
}

bool isPresentingLesson(const Workspace& workspace) {
    return isPresenting(workspace) && workspace.player.hasLesson();
}

bool hasSomethingNext(const Workspace& workspace) {
    return isPresenting(workspace) || workspace.player.hasLesson();
}

/// What a clicker does. It first brings back a blank screen, and without a lesson it walks the rail.
void click(Workspace& workspace, void (LessonPlayer::*inLesson)(), std::string_view railAction) {
    if (workspace.presentation.isBlank) {
        workspace.presentation.isBlank = false;
    } else if (workspace.player.hasLesson()) {
        std::invoke(inLesson, workspace.player);
        workspace.observer.ease();
    } else {
        findAction(railAction).run(workspace);
    }
}

void clickForward(Workspace& workspace) {
    click(workspace, &LessonPlayer::next, "rail-on");
}

void clickBack(Workspace& workspace) {
    click(workspace, &LessonPlayer::previous, "rail-back");
}

bool hasLesson(const Workspace& workspace) {
    return workspace.player.hasLesson();
}

bool hasStepBefore(const Workspace& workspace) {
    return hasLesson(workspace) && workspace.player.index() > 0;
}

bool hasStepAfter(const Workspace& workspace) {
    return hasLesson(workspace) && workspace.player.index() + 1 < workspace.player.lesson().steps.size();
}

void startPresenting(Workspace& workspace) {
    workspace.presentation = {.isOn = true};
    workspace.player.beginImprovising();
    workspace.notices.clear(); // They are not for the class.
}

Deed flipping(bool Presentation::*setting) {
    return [setting](Workspace& workspace) { workspace.presentation.*setting = !(workspace.presentation.*setting); };
}

} // namespace

std::vector<Action> lessonActions() {
    return {
        {.id = "gallery",
         .group = Group::Lessons,
         .label = "All lessons…",
         .tip = "A whole course, in teaching order",
         .keys = {{Key::L, kControl}},
         .run = showing(Page::Lessons)},
        {.id = "tour",
         .group = Group::Lessons,
         .label = "Start the tour",
         .tip = "One vertex through all six spaces",
         .run = [](Workspace& workspace) { workspace.files.startOpening("lesson:tour"); }},
        {.id = "next",
         .group = Group::Steps,
         .label = "Next step",
         .tip = "Or, with no lesson, the next space",
         .keys = {{Key::PageDown}},
         .run = clickForward},
        {.id = "previous",
         .group = Group::Steps,
         .label = "Previous step",
         .tip = "Or, with no lesson, the space before",
         .keys = {{Key::PageUp}},
         .run = clickBack},
        {.id = "more",
         .group = Group::Steps,
         .label = "More, or a hint",
         .tip = "A few lines more about this step",
         .keys = {{Key::I}},
         .run = [](Workspace& workspace) { workspace.player.showsMore = !workspace.player.showsMore; },
         .isEnabled = hasLesson},
        {.id = "next-by-enter", .keys = {{Key::Enter}}, .run = clickForward, .isEnabled = hasSomethingNext},
        {.id = "next-by-space",
         .keys = {{Key::Space}},
         .run = clickForward,
         .isEnabled =
             [](const Workspace& workspace) {
                 return hasSomethingNext(workspace) && !workspace.document.pipeline().usesTime;
             }},
        // Some clickers send arrows.
        {.id = "next-by-arrow",
         .keys = {{Key::Right}, {Key::Down}},
         .run = clickForward,
         .isEnabled = isPresentingLesson},
        {.id = "previous-by-arrow",
         .keys = {{Key::Left}, {Key::Up}},
         .run = clickBack,
         .isEnabled = isPresentingLesson},
        {.id = "add-step",
         .group = Group::Authoring,
         .label = "Add this as a step",
         .tip = "Write the scene and the view as they are now to the end of a lesson's file",
         .run = addAsStep},
        {.id = "word-step",
         .group = Group::Authoring,
         .label = "Word this step…",
         .tip = "Its title and its text",
         .run = showing(Page::Wording),
         .isEnabled = hasLesson},
        {.id = "replace-step",
         .group = Group::Authoring,
         .label = "Replace this step",
         .tip = "With the scene and the view as they are now. Its words stay",
         .run = replaceStep,
         .isEnabled = hasLesson},
        {.id = "step-earlier",
         .group = Group::Authoring,
         .label = "Move this step earlier",
         .tip = "Every step keeps its own picture",
         .run = [](Workspace& workspace) { moveStep(workspace, -1); },
         .isEnabled = hasStepBefore},
        {.id = "step-later",
         .group = Group::Authoring,
         .label = "Move this step later",
         .tip = "Every step keeps its own picture",
         .run = [](Workspace& workspace) { moveStep(workspace, 1); },
         .isEnabled = hasStepAfter},
        {.id = "delete-step",
         .group = Group::Authoring,
         .label = "Delete this step",
         .tip = "Undo brings it back",
         .run = deleteStep,
         .isEnabled = [](const Workspace& workspace) { return hasStepBefore(workspace) || hasStepAfter(workspace); }},
        {.id = "present",
         .group = Group::Present,
         .label = "Present",
         .tip = "Full screen, with large text and only what the step needs",
         .keys = {{Key::F5}, {Key::F5, kShift}},
         .run = startPresenting,
         .isChecked = isPresenting},
        {.id = "leave",
         .label = "Stop presenting",
         .keys = {{Key::Escape}},
         .run = [](Workspace& workspace) { workspace.presentation = {}; },
         .isEnabled = isPresenting},
        {.id = "blank",
         .label = "Blank the screen",
         .keys = {{Key::Period}, {Key::B}},
         .run = flipping(&Presentation::isBlank),
         .isEnabled = isPresenting},
        {.id = "pointer",
         .group = Group::Present,
         .label = "Highlight the pointer",
         .tip = "A ring that the back row can follow",
         .keys = {{Key::P}},
         .run = flipping(&Presentation::highlightsPointer),
         .isChecked = [](const Workspace& workspace) { return workspace.presentation.highlightsPointer; }},
    };
}

} // namespace clipspace
