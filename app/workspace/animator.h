// Everything that moves by itself: the clock, the rail's handle, and the change from one lesson step to the next.
#pragma once

#include "workspace/workspace.h"

namespace clipspace {

class Animator {
public:
    explicit Animator(Workspace& workspace) : workspace_(workspace) {}

    void glideTo(double stage);

    /// Plays the change to another scene and view, and ends exactly on them.
    void morphTo(Scene scene, ViewState view, double seconds);

    void advance(double seconds);
    void finish() { advance(glide_ || morph_ ? 1e9 : 0, false); }
    void stop();

    bool isMorphing() const { return morph_.has_value(); }
    /// What a morph will end on, or else what is there now.
    const Pipeline& finalPipeline() const { return morph_ ? morph_->pipeline : workspace_.pipeline(); }
    bool isMoving() const { return glide_ || morph_ || (workspace_.view.playing && workspace_.pipeline().usesTime); }

    /// Where the rail's handle will come to rest.
    double destination() const { return glide_ ? glide_->to : workspace_.view.stage; }

private:
    void advance(double seconds, bool withClock);

    struct Glide {
        double from, to, seconds, elapsed = 0;
    };
    struct Morph {
        Scene from, to;
        Pipeline pipeline;
        size_t spaceLeft;
        Viewpoint viewpointThere; ///< The new step's. The old one's stays until the rail has left that space.
        double seconds, elapsed = 0;
    };
    Workspace& workspace_;
    std::optional<Glide> glide_;
    std::optional<Morph> morph_;
};

/// `to`, with each number that `from` has too a fraction t of the way from there.
Scene blendScenes(const Scene& from, const Scene& to, double t);

} // namespace clipspace
