#include "ui/lessons/lesson_parts.h"

#include "scene/live_text.h"

#include <fmt/core.h>

namespace clipspace {

float drawStepWords(Ui& ui, const Rect& box, bool draw) {
    LessonPlayer& player = ui.app.player;
    const auto live = [&](const std::string& text) { return fillLiveText(text, ui.pipeline(), ui.work.focus()); };
    Rect column = box;
    const auto paragraph = [&](const Rect& place, const std::string& markup, const Color& color) {
        return draw ? ui.paragraph(place, markup, color) : ui.sizeOfParagraph(markup, place.width()).y;
    };
    if (player.phase() == LessonPlayer::Phase::Text)
        return paragraph(column, live(player.step().text), ui.palette.text);

    const Question& question = *player.step().question;
    const bool asking = player.phase() == LessonPlayer::Phase::Question;
    const float padding = ui.px(ui.presenting() ? 1 : 6), indent = ui.px(ui.presenting() ? 22 : 28);
    if (asking || !ui.presenting())
        column.cutTop(paragraph(column, live(question.text), ui.palette.text) + 2 * padding);
    std::optional<size_t> clicked;
    for (size_t i = 0; i < question.choices.size(); ++i) {
        const Question::Choice& choice = question.choices[i];
        const std::string markup =
            asking ? live(choice.text) : fmt::format("**{}** {}", live(choice.text), live(choice.why));
        Rect row = column.cutTop(ui.sizeOfParagraph(markup, column.width() - indent - padding).y + 2 * padding);
        column.cutTop(padding);
        if (!draw) continue;
        const Hit hit = asking ? hitTest(ui, fmt::format("lesson/choice/{}", i), row, "Choose it, and see") : Hit{};
        if (hit.clicked) clicked = i;
        if (hit.hovered || (asking && !ui.presenting()) || player.chosen() == i)
            ui.fill(row, hit.hovered ? ui.palette.fieldHovered : ui.palette.field, 6);
        row = row.shrunk(0, padding);
        const Color& color = asking ? ui.palette.accent : choice.right ? ui.palette.good : ui.palette.error;
        ui.text(row.cutLeft(indent).cutTop(std::round(ui.lineHeight() * 1.14F)),
                asking         ? std::string(1, "ABCD"[i])
                : choice.right ? "✓"
                               : "✗",
                color, Font::Bold, Align::Center);
        row.cutRight(padding);
        ui.paragraph(row, markup, asking || choice.right ? ui.palette.text : ui.palette.dim);
    }
    if (clicked) {
        player.choose(*clicked);
        ui.easeObserver();
    }
    return column.min.y - box.min.y;
}

} // namespace clipspace
