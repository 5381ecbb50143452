// Where everything is drawn, for any position of the rail's handle.
//
// "Display" coordinates are the right-handed ones that the observer looks at. A left-handed space is drawn with z
// reversed, so that nothing turns inside out on the way, and the matrices are OpenGL's in every convention.
#pragma once

#include "scene/view_state.h"

#include <optional>
#include <vector>

namespace clipspace {

struct RailFactor {
    Link link;
    int owner = -1; ///< For a model's step, the index of its object.
};

/// An arrow's factors in the order that they act, which is the reverse of the order written.
std::vector<RailFactor> factorsOf(const Pipeline& pipeline, const ViewState& view, const PlacedObject* focus,
                                  Arrow arrow);

/// Where the rail's handle can rest: the spaces, and the factors of the unfolded arrows.
std::vector<double> railStops(const Pipeline& pipeline, const ViewState& view, const PlacedObject* focus);

/// An unfolded perspective is drawn after the divide, since only then does the warp make a box.
inline bool isDrawnDivided(const Pipeline& pipeline, const ViewState& view) {
    return view.isUnfolded(Arrow::Projection) && !isAffine(pipeline.glProjection);
}

struct RailPose {
    double stage = 2;
    Arrow arrow = Arrow::Model;
    double along = 1;                 ///< How much of the arrow is done.
    std::optional<RailFactor> factor; ///< The one under way, where the arrow is unfolded.
    double startStage = 1;            ///< Where that factor, or the arrow, began.

    std::vector<Mat4> worldFromObject; ///< As far as the model's steps have come.
    std::vector<double> presence;      ///< Objects fade in as the steps reach the space that they share.

    Mat4 displayFromWorld{1};
    Mat4 rigidFromWorld{1};    ///< The same without the projection, for lighting.
    Mat4 displayFromGlView{1}; ///< From view space on. Before it, where the view's axes are headed.
    Mat4 displayFromGlNdc{1};
    Mat4 displayFromGlWindow{1};
    double divided = 0; ///< How far the divide by w has gone.

    Mat4 displayFromObject(size_t index) const { return displayFromWorld * worldFromObject[index]; }
};

RailPose poseAt(const Pipeline& pipeline, const ViewState& view, const PlacedObject* focus, double stage);

} // namespace clipspace
