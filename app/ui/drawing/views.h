// The camera's and the observer's pictures. Each is drawn again only when it changes: roughly at first, where drawing
// is slow, and finely once it has been still for a moment.
#pragma once

#include "gl/renderer.h"
#include "workspace/document.h"

namespace clipspace {

struct Quality {
    int samples = 4;
    bool isInteractive = true; ///< Otherwise every frame is a still one.
};

class Views {
public:
    static constexpr double kSecondsUntilStill = 0.15;

    Views(Renderer& renderer, const Quality& quality);

    // These ask for a picture in this frame. It is there once draw has been called.
    /// With `exact`, the picture has the explained window's own pixels.
    const RenderTarget& camera(const Shot& shot, const CameraExtras& extras, bool exact);
    const RenderTarget& observer(Figure figure, const Shot& shot);

    void draw(const Document& document, double now, bool midGesture);
    /// Whether a finer picture is due.
    bool areRough() const { return camera_.isRough || observer_.isRough; }

private:
    struct CameraOrder {
        size_t revision = 0;
        Shot shot;
        CameraExtras extras;
        bool exact = false;

        bool operator==(const CameraOrder&) const = default;
    };

    struct ObserverOrder {
        Figure figure;
        Shot shot;
        size_t cameraPicture = 0; ///< Which of them is on its near plane.

        bool operator==(const ObserverOrder&) const = default;
    };

    template <typename Order>
    struct Slot {
        std::optional<Order> wanted;
        std::optional<Order> drawn;
        std::optional<Order> drawnBefore; ///< Only until its successor has been drawn, as it may hold a large mesh.
        RenderTarget target;
        bool isRough = false;
        double changedAt = 0;
    };

    struct Moment {
        double now;
        bool midGesture;
        bool hasHeavyMesh;
    };

    template <typename Order>
    bool takeOrder(Slot<Order>& slot, const Moment& moment) const;
    Shot withQuality(Shot shot, bool isRough, const Moment& moment) const;

    Renderer& renderer_;
    Quality quality_;
    bool isInSoftware_;
    size_t sketchTriangles_;
    Slot<CameraOrder> camera_;
    Slot<ObserverOrder> observer_;
    size_t cameraPictures_ = 0;
    Shot observersShot_; ///< That of its last picture.
};

} // namespace clipspace
