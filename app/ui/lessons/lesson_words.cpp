#include "ui/lessons/lesson_words.h"

#include "scene/live_text.h"
#include "slides/maths/scope.h"
#include "slides/slide.h"
#include "ui/widgets/buttons.h"
#include "workspace/workspace.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

using Phase = LessonPlayer::Phase;

/// The words with their live numbers filled in, and their places.
struct PlacedWords {
    struct ChoiceRow {
        std::string markup;
        Rect row;
        Rect mark;
        Rect text;
    };

    std::string lead; ///< The text, or the question.
    std::vector<ChoiceRow> choices;
    float height = 0;
};

PlacedWords placeWords(const Editor& editor, const LessonPlayer& player, const Rect& box) {
    const Gui& gui = editor.gui;
    const Slide& slide = slideOf(player.step());
    Scope scope(slide.bindings, editor.pipeline(), editor.focus());
    const auto live = [&](const std::string& text) { return scope.fill(text); };
    PlacedWords words;
    if (player.phase() == Phase::Text) {
        words.lead = live(player.step().text);
        if (player.showsMore) {
            words.lead += "\n" + live(slide.challenge ? "**Hint.** " + slide.challenge->hint : player.step().more);
        }
        words.height = gui.sizeOfParagraph(words.lead, box.width()).y;
        return words;
    }

    const Question& question = *player.step().question;
    const bool isAsking = player.phase() == Phase::Question;
    const float padding = gui.px(gui.isPresenting ? 1 : 6);
    const float indent = gui.px(gui.isPresenting ? 22 : 28);
    Rect column = box;
    if (isAsking || !gui.isPresenting) { // On a projector, the reasons need the question's room.
        words.lead = live(question.text);
        column.cutTop(gui.sizeOfParagraph(words.lead, box.width()).y + 2 * padding);
    }
    for (const Question::Choice& choice : question.choices) {
        const std::string markup =
            isAsking ? live(choice.text) : fmt::format("**{}** {}", live(choice.text), live(choice.why));
        const Rect row = column.cutTop(gui.sizeOfParagraph(markup, box.width() - indent - padding).y + 2 * padding);
        column.cutTop(padding);
        Rect text = row.shrunk(0, padding);
        const Rect mark = text.cutLeft(indent).cutTop(gui.linePitch());
        text.cutRight(padding);
        words.choices.push_back({markup, row, mark, text});
    }
    words.height = column.min.y - box.min.y;
    return words;
}

void drawOpenChoice(Gui& gui, Edits& edits, const PlacedWords::ChoiceRow& place, size_t index) {
    const Hit hit = gui.control(fmt::format("lesson/choice/{}", index), place.row, "Choose it, and see");
    if (hit.clicked) edits.choose(index);
    if (hit.hovered || !gui.isPresenting) {
        gui.fill(place.row, hit.hovered ? gui.palette.fieldHovered : gui.palette.field, 6);
    }
    gui.text(place.mark, std::string(1, static_cast<char>('A' + index)), gui.palette.accent, Font::Bold, Align::Center);
    gui.paragraph(place.text, place.markup, gui.palette.text);
}

void drawRevealedChoice(const Canvas& canvas, const PlacedWords::ChoiceRow& place, bool isRight, bool wasChosen) {
    const Palette& palette = canvas.palette;
    if (wasChosen) canvas.fill(place.row, palette.field, 6);
    const char* const mark = isRight ? "✓" : "✗";
    canvas.text(place.mark, mark, isRight ? palette.good : palette.error, Font::Bold, Align::Center);
    canvas.paragraph(place.text, place.markup, isRight ? palette.text : palette.dim);
}

} // namespace

float heightOfStepWords(const Editor& editor, const LessonPlayer& player, float width) {
    return placeWords(editor, player, Rect::at({0, 0}, {width, 0})).height;
}

float drawStepWords(const Editor& editor, const LessonPlayer& player, const Rect& box) {
    const PlacedWords words = placeWords(editor, player, box);
    editor.gui.paragraph(box, words.lead, editor.gui.palette.text);
    for (size_t i = 0; i < words.choices.size(); ++i) {
        if (player.phase() == Phase::Question) {
            drawOpenChoice(editor.gui, editor.edits, words.choices[i], i);
        } else {
            drawRevealedChoice(editor.gui, words.choices[i], player.step().question->choices[i].right,
                               player.chosen() == i);
        }
    }
    return words.height;
}

void drawMoreButton(const Editor& editor, const LessonPlayer& player, Rect& row) {
    const bool isChallenge = slideOf(player.step()).challenge.has_value();
    if (player.phase() != Phase::Text || (!isChallenge && player.step().more.empty())) return;
    const char* tip = isChallenge ? "A push in the right direction" : "A few lines more";
    if (buttonAtRight(editor.gui, "lesson/explain", row, isChallenge ? "Hint" : "More", tip,
                      linkLook(player.showsMore))) {
        editor.edits.showMore(!player.showsMore);
    }
}

void drawChallengeState(const Canvas& canvas, const ChallengeState& state, Rect& row) {
    if (!state.isMet && !state.wasMet) return;
    const std::string_view words = state.isMet ? "✓ Solved" : "✓ Solved before";
    const Rect place = row.cutRight(canvas.widthOf(words, Font::Bold) + canvas.px(16));
    if (state.isMet) canvas.fill(place, canvas.palette.good, 5);
    canvas.text(place, words, state.isMet ? canvas.palette.onAccent : canvas.palette.good, Font::Bold, Align::Center);
    row.cutRight(canvas.px(6));
}

ChallengeState challengeStateOf(const Workspace& workspace) {
    return {workspace.isChallengeMet(), workspace.settings.solved.contains(workspace.player.challengeKey())};
}

} // namespace clipspace
