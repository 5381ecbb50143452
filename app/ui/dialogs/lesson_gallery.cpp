#include "ui/lessons/lesson_parts.h"

#include "figure/framing.h"
#include "io/lesson_file.h"
#include "ui/actions/actions.h"
#include "ui/widgets/views.h"

#include <fmt/core.h>

namespace clipspace {
namespace {

void drawCover(Ui& ui, const std::string& name, const Shot& shot, RenderTarget& target) {
    Progress progress;
    Workspace work(loadDocument("lesson:" + name, MissingModels::Refuse, progress));
    const LessonStep& step = work.document().lesson->steps[work.document().lesson->cover];
    work.startFrom(step.scene, step.view);
    const Pipeline& pipeline = work.pipeline();
    const RailPose pose = poseAt(pipeline, work.view, work.focus().object, work.view.stage);
    Figure figure = observerFigure({pipeline, work.view, work.focus(), pose, ui.palette,
                                    observerCameraAt(pipeline, work.view, work.view.stage, shot.size)});
    figure.picture.reset();
    if (step.pictures[0] == Picture::Camera)
        ui.views.renderer().drawCamera(pipeline, shot, target);
    else
        ui.views.renderer().drawFigure(figure, shot, target, target);
}

} // namespace

void drawLessonGallery(Ui& ui, Rect area) {
    ui.text(area.cutTop(ui.px(24)), "Lessons, in teaching order", ui.palette.text, Font::Bold);
    area.cutTop(ui.px(6));
    const auto across = std::max<size_t>(1, static_cast<size_t>(area.width() / ui.px(150)));
    const float width = std::floor((area.width() - ui.px(10)) / static_cast<float>(across));
    const glm::ivec2 size(width - ui.px(12), std::round((width - ui.px(12)) * 0.75F));
    const Shot shot{size, 4, ui.palette.observer, 0.7F * ui.scale};
    ScrollArea list("lessons", area);
    Rect row;
    int coversLeft = 3; // The rest wait for the next frames, so that the gallery opens at once.
    for (size_t i = 0; i < builtInLessons().size(); ++i) {
        const LessonEntry& lesson = builtInLessons()[i];
        if (i % across == 0) row = list.content.cutTop(static_cast<float>(size.y) + ui.px(54));
        Rect card = row.cutLeft(width);
        const Hit hit =
            hitTest(ui, "lessons/" + lesson.name, card, fmt::format("{} {} steps.", lesson.summary, lesson.steps));
        if (hit.hovered) ui.fill(card, ui.palette.fieldHovered, 8);
        card = card.shrunk(ui.px(6), ui.px(6));
        const Rect picture = card.cutTop(static_cast<float>(size.y));

        Views::Cover& cover = ui.views.covers[lesson.name];
        if (cover.shot != shot && coversLeft-- > 0) drawCover(ui, lesson.name, cover.shot = shot, cover.target);
        if (cover.shot == shot)
            ui.list().AddImage(compat::textureId(cover.target.colorTexture()), {picture.min.x, picture.min.y},
                               {picture.max.x, picture.max.y}, {0, 1}, {1, 0});
        else
            ui.wakeIn(0);
        ui.outline(picture, ui.palette.border);
        card.cutTop(ui.px(4));
        ui.paragraph(card, fmt::format("{}. {}", i + 1, lesson.title), ui.palette.text, Font::Small);
        if (!hit.clicked) continue;
        ui.memory.dialog = {};
        requestOpen(ui, "lesson:" + lesson.name);
    }
}

} // namespace clipspace
