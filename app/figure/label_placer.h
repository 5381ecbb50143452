// Finds each label a place beside its point: on the page, clear of every other, and off the lines if it can be.
#pragma once

#include "math/matrix.h"

#include <optional>
#include <utility>
#include <vector>

namespace clipspace {

/// In pixels from the top left.
struct PageBox {
    Vec2 low{0};
    Vec2 high{0};

    static PageBox around(const Vec2& middle, const Vec2& size) { return {middle - size / 2.0, middle + size / 2.0}; }
    Vec2 size() const { return high - low; }
    Vec2 center() const { return (low + high) / 2.0; }
    PageBox grown(const Vec2& by) const { return {low - by, high + by}; }
    bool holds(const PageBox& other) const {
        return glm::max(low, other.low) == other.low && glm::min(high, other.high) == other.high;
    }
    bool overlaps(const PageBox& other) const {
        return glm::all(glm::lessThan(low, other.high)) && glm::all(glm::lessThan(other.low, high));
    }

    /// The part of the segment that lies inside.
    std::optional<std::pair<Vec2, Vec2>> cut(const Vec2& from, const Vec2& to) const;
};

struct LabelWish {
    Vec2 anchor{0};
    Vec2 size{0};
    Vec2 way{0};            ///< From the anchor. With none, it would rather be centred there.
    bool eitherWay = false; ///< The opposite way is as good, as it is beside a line.
    Vec2 slack{0};          ///< How far the anchor may slide each way, as it may along a line.
};

class LabelPlacer {
public:
    /// `unit` is the height of a line of text.
    LabelPlacer(const PageBox& page, double unit) : page_(page), unit_(unit) {}

    void avoidLine(const Vec2& from, const Vec2& to) { lines_.emplace_back(from, to); }

    /// No label will touch it.
    void reserve(const PageBox& box) { taken_.push_back(box); }

    /// Empty if there is no free place near.
    std::optional<PageBox> place(const LabelWish& wish);

    /// For a tick's number, which is left out sooner than moved.
    std::optional<PageBox> placeStraightOn(const LabelWish& wish);
    bool placeExactly(const PageBox& box);

    bool isCrossed(const PageBox& box) const { return linesThrough(box) > 0; }

private:
    bool isFree(const PageBox& box) const;
    int linesThrough(const PageBox& box) const;

    PageBox page_;
    double unit_;
    std::vector<std::pair<Vec2, Vec2>> lines_;
    std::vector<PageBox> taken_;
};

} // namespace clipspace
