// Gizmos: things to drag in the observer's view. Each edits one step, in the frame that the step acts in.
#pragma once

#include "figure/observer_figure.h"

namespace clipspace {

struct Handle {
    enum class Shape { Arrow, Box, Ring, Knob };
    enum class Effect { Slide, Carry, Turn, Stretch };

    std::string name, help;
    Shape shape = Shape::Knob;
    Effect effect = Effect::Slide;
    Color color{1};
    Mat4 displayFromFrame{1};
    Vec3 origin{0};
    Vec3 axis{0};      ///< In the frame. Slide moves one of it for each unit of the field.
    double size = 0;   ///< How many of the axis it is drawn long, or the ring's radius.
    Link link;         ///< The step as it was when the handle was made.
    FieldRange fields; ///< The ones that it sets.
};

/// The selected object's gizmo for the chosen tool, and the camera's knobs. `reach` is a gizmo's size in pixels.
std::vector<Handle> handlesOf(const Observation& observation, double reach);

bool toolEdits(Tool tool, const StepKind& kind);

/// Its line on the page: a point for a knob, two for an arrow, a loop for a ring.
std::vector<Vec2> outlineOf(const Handle& handle, const ObserverCamera& camera);
double pixelsTo(const Handle& handle, const ObserverCamera& camera, const Vec2& pixel);

} // namespace clipspace
