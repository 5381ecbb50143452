// Takes pictures off screen, with the window's own drawing code.
#pragma once

#include "ui/shell/interface.h"

#include <optional>

namespace clipspace {

struct PictureOptions {
    PictureOf view = PictureOf::Camera;
    std::optional<glm::ivec2> size;
    int samples = 4;
    bool transparent = false;
};

glm::ivec2 sizeOf(const PictureOptions& options, const Pipeline& pipeline);
/// The size of the text and lines in a picture of the camera's or the observer's view.
float scaleOf(const PictureOptions& options, const Pipeline& pipeline);

/// For a picture of a slide. Throws InputError if there is no lesson.
const LessonStep& stepToShow(const Workspace& workspace);

/// It needs a current OpenGL context.
class Studio {
public:
    Studio(Workspace& workspace, const PictureOptions& options) : workspace_(workspace), options_(options) {}

    /// Of the workspace as it is now. Throws InputError for a size that the driver cannot make.
    Image take();

    /// As the last picture of the whole interface left it.
    const Gui& gui() const { return interface_->gui(); }

private:
    Shot shotOn(const Color& background) const;
    void drawCamera();
    void drawObserver();
    void drawApp();

    Workspace& workspace_;
    PictureOptions options_;
    RenderTarget target_;
    RenderTarget cameraPicture_;
    // Each view makes only what it needs.
    std::optional<Renderer> renderer_;
    std::optional<Easel> easel_;
    std::optional<Interface> interface_;
    double now_ = 0;
};

} // namespace clipspace
