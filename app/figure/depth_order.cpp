#include "figure/depth_order.h"

#include "scene/triangulate.h"

#include <cmath>
#include <iterator>

namespace clipspace {

namespace {

constexpr size_t kMostShapesToCut = 40'000, kMostComparisons = 60'000'000;
constexpr double kThickness = 1e-5;

double areaOnPage(const Shape& shape) {
    return shape.corners.size() < 3 ? 0 : std::abs(areaVector(shape.corners).z);
}

/// Null if none is large enough to give a plane.
const Shape* largestPolygonOf(const std::vector<Shape>& shapes) {
    const Shape* largest = nullptr;
    double largestArea = 1e-3;
    for (const Shape& shape : shapes) {
        const double area = areaOnPage(shape);
        if (area <= largestArea) continue;
        largest = &shape;
        largestArea = area;
    }
    return largest;
}

void sortByMiddles(std::vector<Shape>& shapes) {
    const auto depthOf = [](const Shape& shape) {
        double sum = 0;
        for (const Vec3& corner : shape.corners) sum += corner.z;
        return sum / static_cast<double>(shape.corners.size());
    };
    std::stable_sort(shapes.begin(), shapes.end(),
                     [&](const Shape& a, const Shape& b) { return depthOf(a) > depthOf(b); });
}

/// Makes depths about as large as pixels, so that one thickness suits every plane.
void stretchDepths(std::vector<Shape>& shapes) {
    Bounds bounds;
    for (const Shape& shape : shapes) {
        for (const Vec3& corner : shape.corners) bounds.add(corner);
    }
    for (Shape& shape : shapes) {
        for (Vec3& corner : shape.corners) {
            corner.z = 1000 * (corner.z - bounds.low.z) / std::max(bounds.size().z, 1e-9);
        }
    }
}

Shape partOf(const Shape& shape, const Vec4& plane) {
    Shape part{{}, shape.stroke, shape.isPicture};
    const size_t count = shape.corners.size();
    for (size_t i = 0; i < count; ++i) {
        const Vec3& a = shape.corners[i];
        const Vec3& b = shape.corners[(i + 1) % count];
        const double atA = glm::dot(plane, asPoint(a));
        const double atB = glm::dot(plane, asPoint(b));
        if (atA >= 0) part.corners.push_back(a);
        const bool isEdge = count > 2 || i == 0; // A line has no edge that leads back.
        if (isEdge && (atA >= 0) != (atB >= 0)) part.corners.push_back(glm::mix(a, b, atA / (atA - atB)));
    }
    return part;
}

struct Sides {
    std::vector<Shape> behind, within, before;
};

Sides splitBy(const Shape& polygon, std::vector<Shape>& shapes) {
    const Vec3 area = areaVector(polygon.corners);
    const Vec3 normal = glm::normalize(area.z > 0 ? area : -area);
    const Vec4 plane(normal, -glm::dot(normal, polygon.corners[0]));
    Sides sides;
    for (Shape& shape : shapes) {
        bool behind = false;
        bool before = false;
        for (const Vec3& corner : shape.corners) {
            const double distance = &shape == &polygon ? 0 : glm::dot(plane, asPoint(corner));
            if (distance > kThickness) behind = true;
            if (distance < -kThickness) before = true;
        }
        if (behind && before) {
            sides.behind.push_back(partOf(shape, plane));
            sides.before.push_back(partOf(shape, -plane));
        } else if (behind) {
            sides.behind.push_back(std::move(shape));
        } else if (before) {
            sides.before.push_back(std::move(shape));
        } else {
            sides.within.push_back(std::move(shape));
        }
    }
    return sides;
}

} // namespace

// A binary space partition, walked as it is built. The largest polygon splits the rest, and so stays whole.
std::vector<Shape> inDepthOrder(std::vector<Shape> shapes) {
    stretchDepths(shapes);
    const bool areFewEnoughToCut = shapes.size() <= kMostShapesToCut;
    size_t comparisons = 0;

    struct Pile {
        std::vector<Shape> shapes;
        bool ordered = false;
    };
    std::vector<Shape> ordered;
    std::vector<Pile> piles; // The farthest is on top.
    piles.push_back({std::move(shapes)});
    while (!piles.empty()) {
        Pile pile = std::move(piles.back());
        piles.pop_back();
        const bool mayCut =
            areFewEnoughToCut && comparisons < kMostComparisons && !pile.ordered && pile.shapes.size() > 1;
        const Shape* largest = mayCut ? largestPolygonOf(pile.shapes) : nullptr;
        if (!largest) {
            if (!pile.ordered) sortByMiddles(pile.shapes);
            std::move(pile.shapes.begin(), pile.shapes.end(), std::back_inserter(ordered));
            continue;
        }
        comparisons += pile.shapes.size();
        Sides sides = splitBy(*largest, pile.shapes);
        piles.push_back({std::move(sides.before)});
        piles.push_back({.shapes = std::move(sides.within), .ordered = true});
        piles.push_back({std::move(sides.behind)});
    }
    return ordered;
}

} // namespace clipspace
