// Lays a slide's figures out in the space that they have, each as large as it can be.
#pragma once

#include "figure/label_placer.h"
#include "scene/scene.h"
#include "slides/drawing/drawing.h"
#include "slides/drawing/inking.h"
#include "slides/maths/scope.h"
#include "slides/sheet.h"

#include <vector>

namespace clipspace {

/// A figure that cannot be worked out is replaced by the reason.
InkedFigures inkFigures(const std::vector<Drawing>& drawings, int clicks, Scope& scope, const PageBox& area,
                        const Stationery& stationery);

/// The values of a grip's parameters that bring it nearest to that place on the page. `parameters` are the scene's.
std::vector<Parameter> draggedTo(const Vec2& place, const Grip& grip, const Drawing& drawing,
                                 const std::vector<Parameter>& parameters, Scope& scope);

} // namespace clipspace
