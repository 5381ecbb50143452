// A broken promise as a flat drawing: what came out, what was due, and what to measure them against.
#pragma once

#include "math/convention.h"

#include <string>
#include <utility>
#include <vector>

namespace clipspace {

struct Diagram {
    enum class Role { Frame, Due, Got };
    enum class Shape { Line, Arrow, Dot, Label };

    struct Item {
        Role role;
        Shape shape;
        std::vector<Vec2> points; ///< y runs upward, and the units are any. They need not be finite.
        std::string label = {};   ///< It goes near the last point.
    };

    std::vector<Item> items;

    void add(Role role, Shape shape, std::vector<Vec2> points, std::string label = "") {
        items.push_back({role, shape, std::move(points), std::move(label)});
    }
};

/// What came out and what was due, and each as text.
template <typename Value>
struct Contrast {
    Value got;
    Value due;
    std::string gotText;
    std::string dueText;
};

/// Two arrows along a ruler.
Diagram rulerDiagram(const std::string& name, const Contrast<double>& value);

/// Two directions that should be at right angles.
Diagram angleDiagram(const std::string& first, const std::string& second, const Contrast<double>& degrees);

/// Two points among the three axes.
Diagram pointDiagram(const Contrast<Vec3>& point, Convention convention);

/// Two points and the NDC cube: from the side for axis 2, and else from the front.
Diagram cubeDiagram(const Contrast<Vec3>& ndc, int axis, Convention convention);

/// Two outlines in the window, with their first corners marked.
Diagram outlineDiagram(const Contrast<std::vector<Vec2>>& corners, Convention convention);

} // namespace clipspace
