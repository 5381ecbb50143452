#include "ui/panels/camera/problem_card.h"

#include "figure/markup.h"
#include "ui/widgets/buttons.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

/// In a lab, the scene may be right and a student's matrix wrong.
bool onlyWrongMatrixHides(const Pipeline& pipeline, Id object) {
    const Pipeline* right = pipeline.reference.get();
    return right && problemsOf(*right, *right->find(object)).empty();
}

void requestFix(Edits& edits, Id object, const Problem& problem) {
    const bool aimsCamera = problem.fix == Problem::Fix::AimCamera;
    edits.edit([=](Draft& draft) {
        const Steps projectionBefore = draft.scene.projection;
        applyFix(draft.scene, draft.pipeline, *draft.pipeline.find(object), problem);
        if (!aimsCamera) return;
        draft.view.viewpoints = {};
        if (draft.scene.projection != projectionBefore) {
            draft.notices.news("The camera is aimed, and near and far are moved to suit.");
        }
    });
    if (aimsCamera) edits.easeObserver();
}

void requestRemedy(Edits& edits, const Remedy& remedy) {
    edits.edit([remedy](Draft& draft) {
        applyRemedy(draft.scene, remedy);
        draft.view.viewpoints = {};
    });
    edits.easeObserver();
}

} // namespace

void drawProblemCard(const Editor& editor, const Rect& area) {
    Gui& gui = editor.gui;
    const PlacedObject* object = editor.pipeline().find(editor.view().selected);
    if (!object || editor.document.problems().empty()) return;
    Problem problem = editor.document.problems().front();
    if (onlyWrongMatrixHides(editor.pipeline(), object->id)) {
        problem.message = "A matrix is wrong: the right ones would show it. The ✗ on the rail marks where to look.";
        problem.fix = Problem::Fix::None;
    }

    std::string fix = fixLabel(problem);
    // A faulty matrix is the cause, and the problem only its effect.
    const Remedy* remedy = editor.document.remedies().empty() ? nullptr : &editor.document.remedies().front();
    if (remedy) {
        problem.message = remedy->isSuggestion ? problem.message + " " + remedy->message : remedy->message;
        fix = remedy->label;
    }

    const std::string text =
        fmt::format("**Why can't I see {}?**\n{}", escapeMarkup(object->name), escapeMarkup(problem.message));

    const float padding = gui.px(10);
    const float width = std::min(area.width() - gui.px(16), gui.px(360));
    float height = gui.sizeOfParagraph(text, width - 2 * padding).y + 2 * padding;
    if (!fix.empty()) height += gui.px(34);

    const Rect box = Rect::around({area.center().x, area.max.y - height / 2 - gui.px(8)}, {width, height});
    gui.card(box, gui.palette.warning, 8);
    gui.keepClear(box);
    Rect inside = box.shrunk(padding, padding);
    gui.paragraph(inside, text, gui.palette.text);
    Rect row = inside.cutBottom(gui.px(27));
    if (fix.empty() || !buttonAtLeft(gui, "fix", row, fix, "It can be undone", Look::Primary)) return;
    if (remedy) {
        requestRemedy(editor.edits, *remedy);
    } else {
        requestFix(editor.edits, object->id, problem);
    }
}

} // namespace clipspace
