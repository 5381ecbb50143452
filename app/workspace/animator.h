// What moves the document by itself: the clock, the rail's handle, and the change from one lesson step to the next.
#pragma once

#include "workspace/document.h"

namespace clipspace {

/// Runs from 0 to 1 in a given time, and slowly at both ends.
struct Easing {
    double seconds = 0;
    double elapsed = 0;

    bool hasEnded() const { return elapsed >= seconds; }
    double fraction() const { return hasEnded() ? 1 : ramp(0, seconds, elapsed); }
};

class Animator {
public:
    explicit Animator(Document& document) : document_(document) {}

    void glideTo(double stage);
    /// Plays the change from that scene and view to the document's own, and ends exactly on them.
    void morphFrom(const SceneAndView& before, double seconds);
    void advance(double seconds);
    /// Jumps to the end of a glide or a morph. The clock stays where it is.
    void finish();
    /// Call it only when the document's scene has been replaced.
    void stop();

    bool isMorphing() const { return morph_.has_value(); }
    bool isMoving() const { return glide_ || morph_ || (document_.view.playing && document_.pipeline().usesTime); }
    /// What a morph will end on, or else what is there now.
    const Pipeline& finalPipeline() const { return morph_ ? morph_->finalPipeline : document_.pipeline(); }
    /// Where the rail's handle will come to rest.
    double destination() const { return glide_ ? glide_->to : document_.view.stage; }

private:
    struct Glide {
        double from;
        double to;
        Easing easing;
    };
    struct Morph {
        Scene from;
        Scene to;
        Pipeline finalPipeline;
        Space spaceLeft;
        Viewpoint viewpointThere; ///< The new step's. The old one's stays until the rail has left that space.
        Easing easing;
    };
    void advanceGlide(double seconds);
    void advanceMorph(double seconds);

    Document& document_;
    std::optional<Glide> glide_;
    std::optional<Morph> morph_;
};

} // namespace clipspace
