#include "figure/label_placer.h"

#include "base/lists.h"
#include "math/clipping.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

namespace clipspace {
namespace {

// What a place costs. The unit is a gap of one line's height.
constexpr double kCostOfHalfTurn = 0.9;
constexpr double kCostOfSlide = 0.3;
constexpr double kCostOfCrossing = 2;
constexpr int kMostCrossingsCounted = 3;

struct Candidate {
    PageBox box;
    double cost;
};

/// The box lies that way from the anchor, with that much between them.
PageBox boxBeside(const Vec2& anchor, const Vec2& way, double gap, const Vec2& size) {
    const Vec2 toEdge = glm::clamp(2.0 * way, -1.0, 1.0);
    return PageBox::around(anchor + way * gap + toEdge * size / 2.0, size);
}

/// Cheapest first.
std::vector<Candidate> candidatesFor(const LabelWish& wish, double unit) {
    constexpr int kWays = 16;
    const bool isCentred = wish.way == Vec2(0);
    const double heading = isCentred ? 90 : glm::degrees(std::atan2(wish.way.y, wish.way.x));

    std::vector<Candidate> candidates;
    for (const double slide : {0.0, 0.5, -0.5, 1.0, -1.0}) {
        if (slide != 0 && wish.slack == Vec2(0)) break;
        const Vec2 anchor = wish.anchor + slide * wish.slack;
        if (isCentred) candidates.push_back({PageBox::around(anchor, wish.size), kCostOfSlide * std::abs(slide)});
        for (const double gap : {0.22, 0.45, 0.8, 1.3}) {
            for (int step = 0; step < kWays; ++step) {
                const double swing = std::remainder(360.0 * step / kWays, 360.0);
                double turn = std::abs(swing) / 180;
                if (wish.eitherWay) turn = std::min(turn, 1.1 - turn);
                const Vec2 way(cosDegrees(heading + swing), sinDegrees(heading + swing));
                candidates.push_back({boxBeside(anchor, way, gap * unit, wish.size),
                                      gap + kCostOfHalfTurn * turn + kCostOfSlide * std::abs(slide)});
            }
        }
    }
    std::stable_sort(candidates.begin(), candidates.end(),
                     [](const Candidate& a, const Candidate& b) { return a.cost < b.cost; });
    return candidates;
}

} // namespace

std::optional<std::pair<Vec2, Vec2>> PageBox::cut(const Vec2& from, const Vec2& to) const {
    Interval inside;
    for (int axis = 0; axis < 2; ++axis) {
        inside.keepPositive(from[axis] - low[axis], to[axis] - low[axis]);
        inside.keepPositive(high[axis] - from[axis], high[axis] - to[axis]);
    }
    if (inside.empty()) return std::nullopt;
    return std::pair(glm::mix(from, to, inside.from), glm::mix(from, to, inside.to));
}

bool LabelPlacer::isFree(const PageBox& box) const {
    return page_.holds(box) && !anyOf(taken_, [&](const PageBox& other) { return box.overlaps(other); });
}

int LabelPlacer::linesThrough(const PageBox& box) const {
    const PageBox letters = box.grown({0, -0.12 * unit_}); // A line of text has room above and below them.
    int count = 0;
    for (const auto& [from, to] : lines_) {
        const bool isNear = letters.overlaps({glm::min(from, to) - 1.0, glm::max(from, to) + 1.0});
        if (isNear && letters.cut(from, to) && ++count == kMostCrossingsCounted) break;
    }
    return count;
}

std::optional<PageBox> LabelPlacer::place(const LabelWish& wish) {
    std::optional<Candidate> best;
    for (Candidate candidate : candidatesFor(wish, unit_)) {
        if (best && candidate.cost >= best->cost) break;
        if (!isFree(candidate.box)) continue;
        candidate.cost += kCostOfCrossing * linesThrough(candidate.box);
        if (!best || candidate.cost < best->cost) best = candidate;
    }
    if (!best) return std::nullopt;
    reserve(best->box.grown({0.15 * unit_, 0}));
    return best->box;
}

bool LabelPlacer::placeExactly(const PageBox& box) {
    if (!isFree(box)) return false;
    reserve(box.grown({0.3 * unit_, 0}));
    return true;
}

std::optional<PageBox> LabelPlacer::placeStraightOn(const LabelWish& wish) {
    const PageBox box = boxBeside(wish.anchor, glm::normalize(wish.way), 0.3 * unit_, wish.size);
    if (!placeExactly(box)) return std::nullopt;
    return box;
}

} // namespace clipspace
