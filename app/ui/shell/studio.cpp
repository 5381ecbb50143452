#include "ui/shell/studio.h"

#include "figure/framing.h"
#include "gl/context.h"
#include "ui/shell/interface.h"

namespace clipspace {

glm::ivec2 sizeOf(const PictureOptions& options, const Pipeline& pipeline) {
    return options.size.value_or(
        std::array{pipeline.window, glm::ivec2(1280, 720), glm::ivec2(1600, 900)}[static_cast<size_t>(options.view)]);
}

float scaleOf(const PictureOptions& options, const Pipeline& pipeline) {
    const glm::ivec2 size = sizeOf(options, pipeline);
    if (options.view == PictureOf::Camera)
        return std::max(1.0F, static_cast<float>(size.y) / static_cast<float>(pipeline.window.y));
    return std::clamp(static_cast<float>(std::min(size.x * 3 / 4, size.y)) / 600, 0.75F, 8.0F);
}

Studio::Studio(AppState& app, const PictureOptions& options) : app_(app), options_(options) {
    if (options.view != PictureOf::App) renderer_ = std::make_unique<Renderer>();
    if (options.view != PictureOf::Camera) interface_ = std::make_unique<Interface>(app, false, options.samples);
}

Studio::~Studio() = default;

Image Studio::takeObserver() {
    Workspace& work = app_.work;
    const Palette& palette = paletteOf(app_.settings.theme);
    const float scale = scaleOf(options_, work.pipeline());
    const Color background = options_.transparent ? Color(0) : palette.observer;
    const RailPose pose = poseAt(work.pipeline(), work.view, work.focus().object, work.view.stage);
    const Figure figure = observerFigure({work.pipeline(), work.view, work.focus(), pose, palette,
                                          observerCameraAt(work.pipeline(), work.view, work.view.stage, size())});
    if (figure.picture) {
        const Vec2 window(work.pipeline().window);
        renderer_->drawCamera(work.pipeline(),
                              {glm::max(glm::ivec2(window * (size().y / 2.0 / std::max(window.x, window.y))), 1),
                               options_.samples, palette.picture},
                              cameraPicture_);
    }
    renderer_->drawFigure(figure, {size(), options_.samples, background, scale * palette.lineWeight}, target_,
                          cameraPicture_);
    interface_->frame({target_.framebuffer(), size()}, now_, scale, [&](Ui& ui, const Rect& page) {
        ui.annotate(figure, {0, 0}, background);
        const Caption caption = captionOf(work.pipeline(), work.view, work.focus().object, pose);
        Rect row = page.shrunk(ui.px(16), ui.px(8)).cutTop(ui.px(24));
        row.cutLeft(ui.markup(row, caption.title, palette.text, Font::Bold) + ui.px(12));
        ui.markup(row, caption.detail, palette.dim, Font::Small);
    });
    return target_.read();
}

Image Studio::take() {
    app_.work.refresh();
    const Palette& palette = paletteOf(app_.settings.theme);
    now_ += 10; // Long enough for any glow or easing to have ended.
    Image image;
    if (options_.view == PictureOf::Observer) {
        image = takeObserver();
    } else if (options_.view == PictureOf::Camera) {
        const float lineScale = scaleOf(options_, app_.work.pipeline());
        renderer_->drawCamera(app_.work.pipeline(),
                              {size(), options_.samples, options_.transparent ? Color(0) : palette.picture, lineScale},
                              target_, {app_.work.view.show.depthBuffer});
        image = target_.read();
    } else {
        target_.begin(size(), 1, 24, palette.panel);
        for (int frame = 0; frame < 2; ++frame)
            interface_->frame({target_.framebuffer(), size()}, now_ += 10); // Scroll bars settle in the second.
        image = target_.read();
    }
    checkGlErrors();
    return image;
}

} // namespace clipspace
