// Lessons and presenting.
#include "io/lesson_file.h"
#include "ui/actions/actions.h"

namespace clipspace {
namespace {

bool inLesson(Ui& ui) {
    return ui.app.player.lesson() != nullptr;
}

bool isPresenting(Ui& ui) {
    return ui.presenting();
}

/// Without a lesson, a clicker walks the rail.
void clickOn(Ui& ui, int way) {
    if (std::exchange(ui.app.presentation.blank, false)) return;
    if (!inLesson(ui)) return runAction(ui, way > 0 ? "rail-on" : "rail-back");
    way > 0 ? ui.app.player.next() : ui.app.player.previous();
    ui.easeObserver();
}

void writeStep(Ui& ui, const Path& path) {
    ui.app.animator.finish();
    if (ui.app.files.addLessonStep(path)) ui.app.player.goTo(ui.app.player.lesson()->steps.size() - 1);
}

void addAsStep(Ui& ui) {
    const Path path = ui.work.document().path;
    if (inLesson(ui) && !path.empty()) return writeStep(ui, path);
    browse(ui, Dialog::Kind::SaveFile, inLesson(ui) ? "Save your copy of this lesson" : "Save the new lesson",
           {".json"}, writeStep);
    ui.memory.dialog.name = "lesson.json";
}

} // namespace

void addLessonActions(std::vector<Action>& actions) {
    const auto add = [&](Action action) -> Action& { return actions.emplace_back(std::move(action)); };
    add({"gallery",
         "Lessons",
         "All lessons…",
         "A whole course, in teaching order",
         {{GLFW_KEY_L, kCommand}},
         [](Ui& ui) { ui.memory.dialog = {Dialog::Kind::Lessons}; }});
    add({"tour", "Lessons", "Start the tour", "One vertex through all six spaces", {}, [](Ui& ui) {
             requestOpen(ui, "lesson:tour");
         }});
    add({"next", "Steps", "Next step", "Or, with no lesson, the next space", {{GLFW_KEY_PAGE_DOWN, 0}}, [](Ui& ui) {
             clickOn(ui, 1);
         }});
    add({"previous",
         "Steps",
         "Previous step",
         "Or, with no lesson, the space before",
         {{GLFW_KEY_PAGE_UP, 0}},
         [](Ui& ui) { clickOn(ui, -1); }});
    const auto presentingLesson = [](Ui& ui) { return ui.presenting() && inLesson(ui); }; // Some clickers send arrows.
    add({"next-by-arrow",
         "",
         "",
         "",
         {{GLFW_KEY_RIGHT, 0}, {GLFW_KEY_DOWN, 0}},
         [](Ui& ui) { clickOn(ui, 1); },
         presentingLesson});
    add({"previous-by-arrow",
         "",
         "",
         "",
         {{GLFW_KEY_LEFT, 0}, {GLFW_KEY_UP, 0}},
         [](Ui& ui) { clickOn(ui, -1); },
         presentingLesson});
    add({"add-step",
         "Authoring",
         "Add this as a step",
         "Write the scene and the view as they are now to the end of a lesson's file",
         {},
         addAsStep});

    add({"present",
         "Present",
         "Present",
         "Full screen, with large text and only what the step needs",
         {{GLFW_KEY_F5, 0}, {GLFW_KEY_F5, GLFW_MOD_SHIFT}},
         [](Ui& ui) {
             ui.app.presentation = {true};
             ui.app.notices.age(1e9); // Old news is not for the class.
         }})
        .checked = isPresenting;
    add({"leave",
         "",
         "Stop presenting",
         "",
         {{GLFW_KEY_ESCAPE, 0}},
         [](Ui& ui) { ui.app.presentation = {}; },
         isPresenting});
    add({"blank",
         "",
         "Blank the screen",
         "",
         {{GLFW_KEY_PERIOD, 0}, {GLFW_KEY_B, 0}},
         [](Ui& ui) { ui.app.presentation.blank ^= true; },
         isPresenting});
    add({"pointer",
         "Present",
         "Highlight the pointer",
         "A ring that the back row can follow",
         {{GLFW_KEY_P, 0}},
         [](Ui& ui) { ui.app.presentation.pointer ^= true; }})
        .checked = [](Ui& ui) { return ui.app.presentation.pointer; };
}

} // namespace clipspace
