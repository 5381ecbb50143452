#include "ui/lessons/spoken_lesson.h"

#include "base/json.h"
#include "figure/markup.h"
#include "scene/live_text.h"
#include "slides/maths/scope.h"
#include "slides/maths/typeset.h"
#include "slides/slide.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace clipspace {
namespace {

void addStep(Json& spoken, const LessonPlayer& player, const Document& document) {
    const Slide& slide = slideOf(player.step());
    Scope scope(slide.bindings, document.pipeline(), document.focus());
    const auto plain = [&](const std::string& text) { return plainTextOf(scope.fill(text)); };
    spoken["title"] =
        fmt::format("Step {} of {}: {}", player.index() + 1, player.lesson().steps.size(), plainTextOf(player.title()));
    spoken["hasNext"] = player.hasNext();
    spoken["hasPrevious"] = player.hasPrevious();
    if (player.phase() == LessonPlayer::Phase::Text) {
        std::string text = plain(player.step().text) + spokenBoard(slide.board, player.clicks(), scope);
        if (!player.step().more.empty()) text += "\n" + plain(player.step().more);
        if (slide.challenge && player.showsMore) text += "\nHint: " + plain(slide.challenge->hint);
        spoken["text"] = text;
        return;
    }
    std::string text = plain(player.step().question->text);
    if (player.phase() != LessonPlayer::Phase::Question && player.chosen()) {
        text += "\nYou chose: " + plain(player.step().question->choices[*player.chosen()].text);
    }
    for (const Question::Choice& choice : player.step().question->choices) {
        if (player.phase() == LessonPlayer::Phase::Question) {
            spoken["choices"].push_back(plain(choice.text));
        } else {
            text += fmt::format("\n{}: {} {}", choice.right ? "Right" : "Wrong", plain(choice.text), plain(choice.why));
        }
    }
    spoken["text"] = text;
}

} // namespace

std::string spokenJson(const Workspace& workspace) {
    Json spoken{{"title", workspace.document.source().title()},
                {"text", ""},
                {"choices", Json::array()},
                {"hasNext", false},
                {"hasPrevious", false},
                {"notices", Json::array()}};
    if (workspace.player.hasLesson()) addStep(spoken, workspace.player, workspace.document);
    if (workspace.isChallengeMet()) spoken["notices"].push_back("Solved.");
    for (const Notices::Notice& notice : workspace.notices.list()) spoken["notices"].push_back(notice.text);
    return spoken.dump(-1, ' ', false, Json::error_handler_t::replace);
}

} // namespace clipspace
