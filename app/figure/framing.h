// Keeps the subject in the observer's view at every stage.
#pragma once

#include "figure/observer_camera.h"
#include "figure/rail.h"

namespace clipspace {

/// At a space whose orbit is set, that orbit. Elsewhere a fit to the subject, easing from one space's to the next.
ObserverCamera observerCameraAt(const Pipeline& pipeline, const ViewState& view, double stage, const Vec2& size);

/// The orbit that frames an object and its descendants, or nothing if they have nothing to show.
std::optional<Orbit> orbitFraming(const Pipeline& pipeline, const RailPose& pose, const PlacedObject& object,
                                  const ObserverCamera& camera);

/// Changes the observer between two spaces, by changing its orbit at both alike.
void moveObserver(ViewState& view, const Pipeline& pipeline, const ObserverCamera& from, const Orbit& to);

} // namespace clipspace
