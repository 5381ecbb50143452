// A drawing at one moment: every item worked out, and laid on the plane of the figure. There, y is up.
#pragma once

#include "base/paths.h"
#include "figure/label_placer.h"
#include "figure/palette.h"
#include "math/bounds.h"
#include "slides/drawing/drawing.h"
#include "slides/drawing/solids.h"
#include "slides/maths/scope.h"

#include <string>
#include <vector>

namespace clipspace {

struct DrawnShape {
    enum class Kind { Path, Area, Dot, RightAngle, Endless, Solids };

    Kind kind;
    std::vector<Vec2> points;
    Color color{0};
    double weight = 1;
    bool isDashed = false;
    int heads = 0; ///< An arrow has one, and a dimension line two.
    bool isBackdrop = false;
    std::vector<std::string> drags = {};
    std::vector<Solid> solids = {}; ///< Meshes that follow one another hide one another.
};

struct DrawnLabel {
    /// A fixed one is centred on its anchor if it can be. A tick is left out if its own place is taken.
    enum class Kind { Fixed, Free, Tick };

    std::string markup;
    Ink ink;
    LabelWish wish; ///< With no size yet.
    Kind kind = Kind::Free;
    double opacity = 1;
};

struct Strokes {
    std::vector<DrawnShape> shapes;
    std::vector<DrawnLabel> labels;

    /// Of all but the backdrops.
    Bounds bounds() const;
};

/// Throws MathsError.
Strokes strokesOf(const Drawing& drawing, int clicks, Scope& scope, const Palette& palette);

} // namespace clipspace
