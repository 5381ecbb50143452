#pragma once

#include "gl/render_target.h"
#include "workspace/app_state.h"

namespace clipspace {

class Interface;
class Renderer;

struct PictureOptions {
    PictureOf view = PictureOf::Camera;
    std::optional<glm::ivec2> size;
    int samples = 4;
    bool transparent = false;
};

glm::ivec2 sizeOf(const PictureOptions& options, const Pipeline& pipeline);
/// The size of the text and lines in a picture of the camera's or the observer's view.
float scaleOf(const PictureOptions& options, const Pipeline& pipeline);

/// Takes pictures off screen, with the window's own drawing code. It needs a current OpenGL context.
class Studio {
public:
    Studio(AppState& app, const PictureOptions& options);
    ~Studio();

    /// Of the state as it is now. Throws InputError for a size that the driver cannot make.
    Image take();

private:
    glm::ivec2 size() const { return sizeOf(options_, app_.work.pipeline()); }
    Image takeObserver();

    AppState& app_;
    PictureOptions options_;
    RenderTarget target_, cameraPicture_;
    std::unique_ptr<Renderer> renderer_;
    std::unique_ptr<Interface> interface_;
    double now_ = 0;
};

} // namespace clipspace
