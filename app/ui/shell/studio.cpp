#include "ui/shell/studio.h"

#include "gl/gl_errors.h"

namespace clipspace {
namespace {

constexpr double kLongerThanAnyGlow = 10;

void drawCaptionOnPage(const Canvas& canvas, const Caption& caption) {
    Rect row = canvas.screen.shrunk(canvas.px(16), canvas.px(8)).cutTop(canvas.px(24));
    row.cutLeft(canvas.markup(row, caption.title, canvas.palette.text, Font::Bold) + canvas.px(12));
    canvas.markup(row, caption.detail, canvas.palette.dim, Font::Small);
}

} // namespace

glm::ivec2 sizeOf(const PictureOptions& options, const Pipeline& pipeline) {
    if (options.size) return *options.size;
    if (options.view == PictureOf::Camera) return pipeline.window;
    return options.view == PictureOf::App ? glm::ivec2(1600, 900) : glm::ivec2(1280, 720);
}

float scaleOf(const PictureOptions& options, const Pipeline& pipeline) {
    const glm::ivec2 size = sizeOf(options, pipeline);
    if (options.view == PictureOf::Camera) {
        return std::max(1.0F, static_cast<float>(size.y) / static_cast<float>(pipeline.window.y));
    }

    constexpr float kHeightAtScaleOne = 600;
    const int height = std::min(size.x * 3 / 4, size.y);
    return std::clamp(static_cast<float>(height) / kHeightAtScaleOne, 0.75F, 8.0F);
}

const LessonStep& stepToShow(const Workspace& workspace) {
    if (workspace.player.hasLesson()) return workspace.player.step();
    throw InputError(workspace.document.source().name + ": It is not a lesson, so it has no slide.");
}

Shot Studio::shotOn(const Color& background) const {
    const Pipeline& pipeline = workspace_.document.pipeline();
    return {.size = sizeOf(options_, pipeline),
            .samples = options_.samples,
            .background = options_.transparent ? Color(0) : background,
            .scale = scaleOf(options_, pipeline)};
}

void Studio::drawCamera() {
    if (!renderer_) renderer_.emplace();
    const Document& document = workspace_.document;
    renderer_->drawCamera(document.pipeline(), shotOn(workspace_.palette().picture), target_,
                          {.showDepth = document.view.show.depthBuffer});
}

void Studio::drawObserver() {
    if (!renderer_) renderer_.emplace();
    if (!easel_) easel_.emplace(workspace_.host.system);
    const Document& document = workspace_.document;
    const Pipeline& pipeline = document.pipeline();
    const Palette& palette = workspace_.palette();
    Shot shot = shotOn(palette.observer);
    const float textScale = shot.scale;
    shot.scale *= palette.lineWeight;

    const ObserverCamera camera = observerCameraAt(pipeline, document.view, document.view.stage, shot.size);
    const Observation observation{pipeline, document.view, document.focus(), palette, camera};
    const Figure figure = observerFigure(observation);
    if (figure.picture) { // On the near plane it is never more than half the page high.
        const Vec2 window(pipeline.window);
        const glm::ivec2 size(window * (shot.size.y / 2.0 / std::max(window.x, window.y)));
        renderer_->drawCamera(pipeline,
                              {.size = glm::max(size, 1), .samples = shot.samples, .background = palette.picture},
                              cameraPicture_);
    }
    renderer_->drawFigure(figure, shot, target_, cameraPicture_);

    const Surface surface{target_.framebuffer(), shot.size};
    const Canvas canvas = easel_->begin(surface, {palette, textScale}, now_);
    canvas.annotate(figure, {0, 0}, shot.background);
    drawCaptionOnPage(canvas, observation.caption());
    drawOn(surface.framebuffer, easel_->finish());
    if (easel_->awaitsNewCharacters()) drawObserver();
}

void Studio::drawApp() {
    if (!interface_) interface_.emplace(workspace_, Quality{.samples = options_.samples, .isInteractive = false});
    const glm::ivec2 size = sizeOf(options_, workspace_.document.pipeline());
    target_.begin(size, 1, 24, workspace_.palette().panel);
    // The first frame tells the scroll bars and the observer how much room there is.
    for (int frame = 0; frame < 2 || interface_->awaitsNewCharacters(); ++frame) {
        now_ += kLongerThanAnyGlow;
        interface_->frame({target_.framebuffer(), size}, now_);
    }
}

Image Studio::take() {
    workspace_.document.evaluate();
    switch (options_.view) {
    case PictureOf::Camera: drawCamera(); break;
    case PictureOf::Observer: drawObserver(); break;
    case PictureOf::App: drawApp(); break;
    case PictureOf::Slide:
        stepToShow(workspace_);
        workspace_.presentation = {.isOn = true, .isForExport = true};
        drawApp();
        break;
    }
    Image image = target_.read();
    checkGlErrors();
    return image;
}

} // namespace clipspace
