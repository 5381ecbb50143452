// Why can't I see it?
#pragma once

#include "scene/pipeline.h"

namespace clipspace {

struct Problem {
    enum class Fix { None, Show, AimCamera, MoveNear, MoveFar, ResetScale, ResetViewport, StopCulling };
    std::string id;
    std::string message;
    Fix fix = Fix::None;
    double distance = 0; ///< For MoveNear and MoveFar.
};

/// Why none of the object shows in the camera's picture. A group stands for its descendants.
std::vector<Problem> problemsOf(const Pipeline& pipeline, const PlacedObject& object);

std::string fixLabel(const Problem& problem);
void applyFix(Scene& scene, const Pipeline& pipeline, const PlacedObject& object, const Problem& problem);

} // namespace clipspace
