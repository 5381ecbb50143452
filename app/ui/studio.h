#pragma once

#include "gl/render_target.h"
#include "workspace/app_state.h"

namespace clipspace {

class Interface;
class Renderer;

enum class PictureOf { Camera, Observer, App };

struct PictureOptions {
    PictureOf view = PictureOf::Camera;
    std::optional<glm::ivec2> size;
    int samples = 4;
    bool transparent = false;
};

/// Takes pictures off screen, with the window's own drawing code. It needs a current OpenGL context.
class Studio {
public:
    Studio(AppState& app, const PictureOptions& options);
    ~Studio();

    glm::ivec2 size() const;

    /// Of the state as it is now. Throws InputError for a size that the driver cannot make.
    Image take();

private:
    Image takeObserver();

    AppState& app_;
    PictureOptions options_;
    RenderTarget target_, cameraPicture_;
    std::unique_ptr<Renderer> renderer_;
    std::unique_ptr<Interface> interface_;
    double now_ = 0;
};

/// The size of the text and lines in an observer's picture of this size.
float figureScale(const glm::ivec2& size);

} // namespace clipspace
