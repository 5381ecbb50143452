#include "ui/dialogs/lesson_gallery.h"

#include "figure/observer_figure.h"
#include "gl/renderer.h"
#include "io/lesson_file.h"
#include "slides/drawing/drawing.h"
#include "slides/drawing/figures.h"
#include "slides/maths/scope.h"
#include "slides/sheet.h"
#include "slides/slide.h"
#include "ui/drawing/canvas.h"
#include "ui/drawing/imgui_compat.h"
#include "ui/drawing/imgui_values.h"
#include "ui/drawing/sheet_painter.h"
#include "ui/widgets/gui.h"
#include "ui/widgets/scroll_area.h"
#include "workspace/workspace.h"

#include <fmt/format.h>

namespace clipspace {
void LessonGallery::drawCover(const Gui& gui, const LessonEntry& entry, Cover& cover) {
    const Shot& shot = cover.shot;
    Document document(builtInDocument(entry.bytes, entry.name));
    const Lesson& lesson = *document.source().lesson;
    const LessonStep& step = lesson.steps[lesson.cover];
    document.turnTo(lesson.cover + 1);
    document.evaluate();

    const Pipeline& pipeline = document.pipeline();
    if (const Slide& slide = slideOf(step); !slide.figures.empty()) {
        Stationery small = stationeryOf(gui);
        small.textHeight /= 2.2;
        Scope scope(slide.bindings, pipeline, document.focus());
        Drawing figure = slide.figures.back();
        figure.caption = figure.note = figure.band = "";
        cover.sheet = inkFigures({figure}, slide.clicks, scope, {Vec2(0), shot.size}, small).sheet;
        std::erase_if(cover.sheet.stamps, [](const Stamp& stamp) { return stamp.kind == Stamp::Kind::Text; });
        return;
    }
    if (contains(step.pictures, Picture::Camera) && step.pictures[0] == Picture::Camera) {
        renderer_.drawCamera(pipeline, shot, cover.picture);
        return;
    }
    const ObserverCamera camera = observerCameraAt(pipeline, document.view, document.view.stage, shot.size);
    Figure figure = observerFigure({pipeline, document.view, document.focus(), gui.palette, camera});
    figure.picture.reset();
    renderer_.drawFigure(figure, shot, cover.picture, cover.picture);
}

void LessonGallery::showCover(Gui& gui, const LessonEntry& lesson, const Rect& rect) {
    const Shot shot{.size = rect.size(), .samples = 4, .background = gui.palette.observer, .scale = 0.7F * gui.scale};
    Cover& cover = covers_[lesson.name];
    if (cover.shot != shot) {
        if (coversLeftInFrame_ == 0) {
            gui.wakeIn(0);
            return;
        }
        --coversLeftInFrame_;
        cover.shot = shot;
        drawCover(gui, lesson, cover);
    }
    if (!cover.sheet.stamps.empty()) {
        Sheet placed;
        placed.add(cover.sheet, rect.min);
        gui.fill(rect, gui.palette.observer);
        paintSheet(gui, placed);
        return;
    }
    // A texture's first row is its bottom one.
    gui.list().AddImage(compat::textureId(cover.picture.colorTexture()), toImGui(rect.min), toImGui(rect.max), {0, 1},
                        {1, 0});
}

void LessonGallery::draw(Gui& gui, Requests& requests, Rect area, Rect buttons) {
    drawCloseButton(gui, buttons);
    gui.text(area.cutTop(gui.px(24)), "Lessons, in teaching order", gui.palette.text, Font::Bold);
    area.cutTop(gui.px(6));
    coversLeftInFrame_ = 3; // The rest wait for the next frames, so that the gallery opens at once.

    const size_t across = std::max<size_t>(1, static_cast<size_t>(area.width() / gui.px(150)));
    const float width = std::floor((area.width() - gui.px(10)) / static_cast<float>(across));
    const float coverHeight = std::round(0.75F * (width - gui.px(12)));
    ScrollArea list("lessons", area);
    Rect row;
    for (size_t i = 0; i < builtInLessons().size(); ++i) {
        const LessonEntry& lesson = builtInLessons()[i];
        if (i % across == 0) row = list.content.cutTop(coverHeight + gui.px(54));
        Rect card = row.cutLeft(width);
        const Hit hit =
            gui.control("lessons/" + lesson.name, card, fmt::format("{} {} steps.", lesson.summary, lesson.steps));
        if (hit.hovered) gui.fill(card, gui.palette.fieldHovered, 8);
        if (hit.clicked) {
            requests.perform([name = std::string(kLessonPrefix) + lesson.name](Workspace& workspace) {
                workspace.files.startOpening(name);
            });
            close();
        }

        card = card.shrunk(gui.px(6), gui.px(6));
        const Rect cover = card.cutTop(coverHeight);
        showCover(gui, lesson, cover);
        gui.outline(cover, gui.palette.border);
        if (anyOf(solved_, [&](const std::string& key) { return key.starts_with(lesson.title + "/"); })) {
            gui.text(Rect(cover).cutTop(gui.px(22)).shrunk(gui.px(6), 0), "✓", gui.palette.good, Font::Bold,
                     Align::Right);
        }
        card.cutTop(gui.px(4));
        gui.paragraph(card, fmt::format("{}. {}", i + 1, lesson.title), gui.palette.text, Font::Small);
    }
}

} // namespace clipspace
