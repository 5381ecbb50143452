#include "lab/pictures/promise_sheet.h"

namespace clipspace {
namespace {

/// Carries a diagram's points to the page.
class DiagramFit {
public:
    DiagramFit(const Diagram& diagram, const PageBox& area) : middle_((area.low + area.high) / 2.0) {
        // A wild answer may not shrink the rest to a dot, so it is drawn no further off than this.
        constexpr double kReachInSizes = 1.25;
        const Bounds core = boundsOf(diagram, false);
        reach_ = {core.low - kReachInSizes * largestMagnitude(core.size()),
                  core.high + kReachInSizes * largestMagnitude(core.size())};

        const Bounds all = boundsOf(diagram, true);
        const Vec2 scales = area.size() / glm::max(Vec2(all.size()), 1e-9);
        scale_ = std::max(0.0, std::min(scales.x, scales.y));
        center_ = Vec2(all.center());
    }

    Vec2 onPage(const Vec2& point) const { return middle_ + scale_ * Vec2(1, -1) * (inReach(point) - center_); }

private:
    Vec2 inReach(const Vec2& point) const {
        return reach_.empty() ? point : glm::clamp(point, Vec2(reach_.low), Vec2(reach_.high));
    }

    Bounds boundsOf(const Diagram& diagram, bool withAnswer) const {
        Bounds bounds;
        for (const Diagram::Item& item : diagram.items) {
            if (item.role == Diagram::Role::Got && !withAnswer) continue;
            for (const Vec2& point : item.points) {
                if (isFinite(Vec3(point, 0))) bounds.add(Vec3(inReach(point), 0));
            }
        }
        return bounds;
    }

    Vec2 middle_;
    Bounds reach_;
    Vec2 center_{0};
    double scale_ = 1;
};

/// Puts each label where it covers least, among some places round its point.
class DiagramLabeller {
public:
    DiagramLabeller(const PageBox& area, const Stationery& stationery) : area_(area), stationery_(stationery) {}

    void keepClear(const std::vector<Vec2>& points) {
        inked_.push_back(points[0]);
        for (size_t i = 1; i < points.size(); ++i) {
            const int pieces =
                1 + static_cast<int>(3 * glm::distance(points[i - 1], points[i]) / stationery_.textHeight);
            for (int piece = 1; piece <= pieces; ++piece) {
                inked_.push_back(glm::mix(points[i - 1], points[i], 1.0 * piece / pieces));
            }
        }
    }

    Stamp place(const std::string& text, const Vec2& point, const Color& color) {
        const double height = stationery_.textHeight;
        const Vec2 half = height * Vec2(stationery_.measure(text, false), 1) / 2.0;
        const Vec2 lowest = area_.low + half;
        const Vec2 highest = glm::max(lowest, area_.high - half);

        PageBox best;
        double leastCost = std::numeric_limits<double>::infinity();
        for (const double gap : {0.45, 1.3}) {
            for (const Vec2& side : {Vec2(1, 0), Vec2(0, -1), Vec2(0, 1), Vec2(-1, 0), Vec2(1, -1), Vec2(-1, -1),
                                     Vec2(1, 1), Vec2(-1, 1)}) {
                const Vec2 middle = glm::clamp(point + side * (half + gap * height), lowest, highest);
                const PageBox box{middle - half, middle + half};
                const double cost = costOf(box) + 2 * gap;
                if (cost >= leastCost) continue;
                leastCost = cost;
                best = box;
            }
        }
        labels_.push_back(best);
        return {.kind = Stamp::Kind::Text,
                .points = {{best.low.x, best.low.y + half.y}},
                .color = color,
                .size = height,
                .text = text};
    }

private:
    double costOf(const PageBox& box) const {
        constexpr double kCostOfCoveringLabel = 1000;
        const PageBox padded = box.grown(Vec2(0.25 * stationery_.textHeight));
        const auto touches = [&](const Vec2& low, const Vec2& high) {
            return glm::all(glm::lessThan(low, padded.high)) && glm::all(glm::greaterThan(high, padded.low));
        };
        double cost = 0;
        for (const Vec2& point : inked_) cost += touches(point, point) ? 1 : 0;
        for (const PageBox& label : labels_) cost += touches(label.low, label.high) ? kCostOfCoveringLabel : 0;
        return cost;
    }

    PageBox area_;
    const Stationery& stationery_;
    std::vector<Vec2> inked_;
    std::vector<PageBox> labels_;
};

const Color& colorOfRole(Diagram::Role role, const Palette& palette) {
    if (role == Diagram::Role::Frame) return palette.dim;
    return role == Diagram::Role::Due ? palette.good : palette.error;
}

void stampItem(Sheet& sheet, const Diagram::Item& item, const Stationery& stationery) {
    const double unit = stationery.textHeight;
    const Color& color = colorOfRole(item.role, stationery.palette);
    const bool isFrame = item.role == Diagram::Role::Frame;
    const bool isDue = item.role == Diagram::Role::Due;
    switch (item.shape) {
    case Diagram::Shape::Line: sheet.line(item.points, color, 0.08 * unit, isDue); break;
    case Diagram::Shape::Arrow: {
        const double width = isFrame ? 0.07 : 0.15;
        const double head = isFrame ? 0.45 : 0.65;
        sheet.arrow(item.points, color, width * unit, head * unit, isDue);
        break;
    }
    case Diagram::Shape::Dot:
        sheet.disc(item.points[0], (isDue ? 0.42 : 0.26) * unit, color);
        if (isDue) sheet.disc(item.points[0], 0.3 * unit, stationery.palette.observer);
        break;
    case Diagram::Shape::Label: break;
    }
}

} // namespace

Sheet promiseSheet(const Diagram& diagram, const PageBox& area, const Stationery& stationery) {
    const DiagramFit fit(diagram, area.grown(-stationery.textHeight * Vec2(2, 1.5)));
    DiagramLabeller labeller(area, stationery);
    Sheet sheet;
    std::vector<Diagram::Item> drawn;
    for (Diagram::Item item : diagram.items) {
        if (!allOf(item.points, [](const Vec2& point) { return isFinite(Vec3(point, 0)); })) continue;
        for (Vec2& point : item.points) point = fit.onPage(point);
        stampItem(sheet, item, stationery);
        labeller.keepClear(item.points);
        drawn.push_back(item);
    }

    // From the last, so that the answer's own label gets the best place.
    for (auto item = drawn.rbegin(); item != drawn.rend(); ++item) {
        if (item->label.empty()) continue;
        sheet.stamps.push_back(
            labeller.place(item->label, item->points.back(), colorOfRole(item->role, stationery.palette)));
    }
    return sheet;
}

} // namespace clipspace
