#pragma once

#include "figure/caption.h"
#include "figure/figure.h"

namespace clipspace {

/// All that the observer's picture is made from.
struct Observation {
    const Pipeline& pipeline;
    const ViewState& view;
    const Focus& focus;
    const Palette& palette;
    ObserverCamera camera;
    RailPose pose = poseAt(pipeline, view, focus.object, view.stage);

    Caption caption() const { return captionOf(pipeline, view, focus.object, pose); }
};

Figure observerFigure(const Observation& observation);

// Its parts, a file each. They fade in and out by `ramp`s over the rail's stage, where 1 is object space, 2 world,
// 3 view, 4 clip, 5 NDC and 6 window.
void addSpaceGuides(Figure& figure, const Observation& observation);
void addCameraGuides(Figure& figure, const Observation& observation);
void addVertexGuides(Figure& figure, const Observation& observation);

} // namespace clipspace
