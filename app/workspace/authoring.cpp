#include "workspace/authoring.h"

#include "io/lesson_writer.h"
#include "workspace/file_commands.h"
#include "workspace/workspace.h"

#include <algorithm>
#include <functional>
#include <numeric>
#include <string>
#include <utility>

namespace clipspace {
namespace {

using ChangeOfSteps = std::function<size_t(LessonChanges& changes, const Workspace& workspace)>;

/// `change` returns the index of the step to show afterwards.
void changeSteps(Workspace& workspace, const std::string& news, const ChangeOfSteps& change) {
    const auto write = [=](Workspace& later, const Path& path) {
        LessonChanges changes = later.document.lessonChanges();
        changes.order.resize(later.player.hasLesson() ? later.player.lesson().steps.size() : 0);
        std::iota(changes.order.begin(), changes.order.end(), 1);
        const size_t indexBefore = later.player.index();
        const size_t index = change(changes, later);
        later.files.rewriteLesson(path, changes, indexBefore, index, news);
    };
    const Path path = workspace.document.source().path;
    if (workspace.player.hasLesson() && !path.empty()) {
        write(workspace, path);
    } else {
        chooseFileToSave(workspace,
                         workspace.player.hasLesson() ? "Save your copy of this lesson" : "Save the new lesson",
                         "lesson.json", write);
    }
}

} // namespace

void addAsStep(Workspace& workspace) {
    changeSteps(workspace, "Added a step. Lessons ▸ Word this step gives it its text.",
                [](LessonChanges& changes, const Workspace& now) {
                    changes.pages.erase(now.document.page()); // Its edits become the new step.
                    changes.newLastStep = {now.document.scene, now.document.view};
                    return changes.order.size();
                });
}

void rewordStep(Workspace& workspace, const StepWords& words) {
    changeSteps(workspace, "Reworded the step.", [words](LessonChanges& changes, const Workspace& now) {
        changes.words[now.player.index() + 1] = words;
        return now.player.index();
    });
}

void replaceStep(Workspace& workspace) {
    changeSteps(workspace, "The step now has this scene and view.", [](LessonChanges& changes, const Workspace& now) {
        changes.pages.erase(now.document.page());
        changes.pages[now.player.index() + 1] = {now.document.scene, now.document.view};
        return now.player.index();
    });
}

void moveStep(Workspace& workspace, int way) {
    changeSteps(workspace, "Moved the step.", [way](LessonChanges& changes, const Workspace& now) {
        const size_t index = now.player.index();
        const size_t other = way < 0 ? index - 1 : index + 1;
        std::swap(changes.order.at(index), changes.order.at(other));
        return other;
    });
}

void deleteStep(Workspace& workspace) {
    changeSteps(workspace, "Deleted the step. Undo brings it back.", [](LessonChanges& changes, const Workspace& now) {
        std::erase(changes.order, now.player.index() + 1);
        return std::min(now.player.index(), changes.order.size() - 1);
    });
}

bool canUndo(const Workspace& workspace) {
    return workspace.document.canUndo() || workspace.files.canStepBack();
}

bool canRedo(const Workspace& workspace) {
    return workspace.document.canRedo() || workspace.files.canStepForward();
}

void undo(Workspace& workspace) {
    if (workspace.document.canUndo()) {
        workspace.document.undo();
    } else if (workspace.files.canStepBack()) {
        workspace.files.stepBack(workspace.player.index());
    }
}

void redo(Workspace& workspace) {
    if (workspace.document.canRedo()) {
        workspace.document.redo();
    } else if (workspace.files.canStepForward()) {
        workspace.files.stepForward(workspace.player.index());
    }
}

} // namespace clipspace
