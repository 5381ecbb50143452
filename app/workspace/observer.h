// Where the observer is in this frame. It holds still while the scene is edited, and eases when it has to move.
#pragma once

#include "figure/observer_camera.h"
#include "workspace/animator.h"

namespace clipspace {

class Observer {
public:
    /// The panel says how large its view is. Until it has, there is no observer.
    void resize(const Vec2& size) { size_ = size; }
    /// Makes it ease, and not jump, to wherever it is next.
    void ease();
    void stopEasing() { easesFrom_.reset(); }
    bool isEasing() const { return easesFrom_.has_value(); }
    void advance(double seconds);

    /// Call it after the document has been evaluated.
    void follow(Document& document, const Animator& animator);
    const std::optional<ObserverCamera>& camera() const { return camera_; }

private:
    void holdOrbits(ViewState& view, const Animator& animator) const;

    std::optional<Vec2> size_;
    std::optional<ObserverCamera> camera_;
    std::optional<Orbit> easesFrom_;
    Easing easing_;
};

} // namespace clipspace
