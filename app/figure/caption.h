// The words above the observer's picture.
#pragma once

#include "figure/rail.h"

namespace clipspace {

/// A heading and a line about what is shown, in markup.
struct Caption {
    std::string title;
    std::string detail;
};

Caption captionOf(const Pipeline& pipeline, const ViewState& view, const PlacedObject* focus, const RailPose& pose);

} // namespace clipspace
