// The pictures behind the panels. Each is drawn again only when it changes, and large areas are cleared or blitted,
// which a software renderer does far faster than it draws them.
#pragma once

#include "gl/renderer.h"
#include "gl/vertex_probe.h"
#include "ui/widgets/rect.h"
#include "workspace/workspace.h"

namespace clipspace {

class Views {
public:
    /// Without `interactive`, every frame is a still one.
    Views(bool interactive, int samples);

    void fill(const Rect& rect, const Color& color) { backdrops_.push_back({rect, color}); }
    void show(const Rect& rect, const RenderTarget& target) { backdrops_.push_back({rect, {}, &target}); }

    /// With `exact`, the picture has the explained window's own pixels.
    void showCamera(const Rect& rect, const Shot& shot, const CameraExtras& extras, bool exact);
    void showObserver(const Rect& rect, Figure figure, const Shot& shot);

    /// Draws what has changed, then lays the backdrops into the framebuffer. Returns whether a finer frame is due.
    bool compose(const Workspace& work, double now, bool midGesture, GLuint framebuffer, glm::ivec2 size);

    /// The explained window at its own size and one sample, for reading pixels and depths.
    const RenderTarget& exactPicture(const Workspace& work, const Color& background);

    /// The real vertex shader's gl_Position for the picked point.
    Vec4 gpuPosition(const Workspace& work);

    Renderer& renderer() { return renderer_; }

    struct Cover {
        Shot shot;
        RenderTarget target;
    };
    std::map<std::string, Cover> covers; ///< The gallery's, by lesson.

private:
    struct Backdrop {
        Rect rect;
        Color color;
        const RenderTarget* target = nullptr;
    };
    struct CameraJob {
        size_t revision = 0;
        Shot shot;
        CameraExtras extras;
        bool exact = false;
        bool operator==(const CameraJob&) const = default;
    };
    struct ObserverJob {
        Figure figure;
        Shot shot;
        size_t picture = 0;
        bool operator==(const ObserverJob&) const = default;
    };
    /// A picture that has just changed is drawn roughly, and finely once it has been still for a moment.
    template <typename Job>
    struct Slot {
        Job wanted;
        std::optional<Job> drawn;
        RenderTarget target;
        bool rough = false;
        double changedAt = 0;
    };
    template <typename Job>
    bool isDue(Slot<Job>& slot, double now, bool heavy, bool midGesture) const;
    Shot finished(Shot shot, bool rough, bool heavy) const;

    bool interactive_, inSoftware_;
    size_t sketchTriangles_;
    int samples_;
    Renderer renderer_;
    Slot<CameraJob> camera_;
    Slot<ObserverJob> observer_;
    size_t cameraDraws_ = 0;
    std::vector<Backdrop> backdrops_;

    RenderTarget exact_;
    std::optional<std::pair<size_t, Color>> exactFor_;
    std::optional<VertexProbe> probe_;
    std::optional<std::pair<size_t, Pick>> probedFor_;
    Vec4 probed_{0};
};

} // namespace clipspace
