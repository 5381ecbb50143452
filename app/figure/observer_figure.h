#pragma once

#include "figure/figure.h"
#include "figure/rail.h"

namespace clipspace {

/// All that the observer's picture is made from.
struct Observation {
    const Pipeline& pipeline;
    const ViewState& view;
    const Focus& focus;
    const RailPose& pose;
    const Palette& palette;
    ObserverCamera camera;
};

Figure observerFigure(const Observation& observation);

// Its parts, a file each.
void addSpaceGuides(Figure& figure, const Observation& observation);
void addCameraGuides(Figure& figure, const Observation& observation);
void addVertexGuides(Figure& figure, const Observation& observation);

/// 1, 2 or 5 times a power of ten, and no more than `limit`.
double roundStep(double limit);

} // namespace clipspace
