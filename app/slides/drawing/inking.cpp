#include "slides/drawing/inking.h"

#include "figure/depth_order.h"
#include "figure/label_placer.h"
#include "figure/palette.h"
#include "math/clipping.h"
#include "slides/drawing/solids.h"
#include "slides/drawing/strokes.h"
#include "slides/maths/type.h"
#include "slides/sheet.h"

#include <algorithm>
#include <optional>
#include <vector>

namespace clipspace {
namespace {

// As shares of the height of a line of text.
constexpr double kLineWidth = 0.085;
constexpr double kDotRadius = 0.2;
constexpr double kRightAngleSide = 0.5;

class Inker {
public:
    Inker(InkedFigures& inked, const PageMap& map, const PageBox& crop, const PageBox& room,
          const Stationery& stationery)
        : inked_(inked), sheet_(inked.sheet), map_(map), crop_(crop), stationery_(stationery),
          unit_(stationery.textHeight), placer_(room, unit_) {}

    void ink(const DrawnShape& shape) {
        std::vector<Vec2> points;
        for (const Vec2& point : shape.points) points.push_back(map_.of(point));
        switch (shape.kind) {
        case DrawnShape::Kind::Path: inkPath(points, shape); break;
        case DrawnShape::Kind::Area: inkArea(points, shape.color); break;
        case DrawnShape::Kind::Dot: inkDot(points[0], shape); break;
        case DrawnShape::Kind::RightAngle: inkRightAngle(points, shape); break;
        case DrawnShape::Kind::Endless: inkEndless(points, shape); break;
        case DrawnShape::Kind::Solids: inkSolids(shape); break;
        }
    }

    void label(const DrawnLabel& label) {
        const Palette& palette = stationery_.palette;
        Quill quill = Quill{stationery_, palette.text}.inked(label.ink);
        quill.color = faded(quill.color, label.opacity);
        const Type type = quill.markup(label.markup);

        LabelWish wish = label.wish;
        wish.anchor = map_.of(wish.anchor);
        wish.way *= Vec2(1, -1);
        wish.slack *= map_.scale;
        wish.size = unit_ * Vec2(type.width, 0.92);
        if (!crop_.grown({1, 1}).holds({wish.anchor, wish.anchor})) return;

        std::optional<PageBox> box;
        if (label.kind == DrawnLabel::Kind::Tick) {
            box = placer_.placeStraightOn(wish);
            sheet_.line({wish.anchor, wish.anchor + 0.2 * unit_ * wish.way}, quill.color, 0.6 * kLineWidth * unit_);
            if (!box) return;
        } else {
            box = PageBox::around(wish.anchor, wish.size);
            if (label.kind != DrawnLabel::Kind::Fixed || !placer_.placeExactly(*box)) box = placer_.place(wish);
        }

        inked_.labels.push_back({label.markup, box, box && placer_.isCrossed(*box)});
        if (!box) return;
        if (inked_.labels.back().isCrossed) {
            sheet_.area(outlineOf(box->grown({0.08 * unit_, 0}), 0.2 * unit_), faded(palette.observer, 0.8));
        }
        sheet_.add(type.sheet, {box->low.x, box->center().y}, unit_);
    }

private:
    /// Each run of it that lies inside the crop.
    std::vector<std::vector<Vec2>> cropped(const std::vector<Vec2>& points) const {
        std::vector<std::vector<Vec2>> runs;
        for (size_t i = 1; i < points.size(); ++i) {
            const auto piece = crop_.cut(points[i - 1], points[i]);
            if (!piece) continue;
            if (runs.empty() || runs.back().back() != piece->first) runs.push_back({piece->first});
            runs.back().push_back(piece->second);
        }
        return runs;
    }

    void inkPath(const std::vector<Vec2>& points, const DrawnShape& shape) {
        const double width = std::max(kLineWidth * unit_ * shape.weight, 1.0);
        const double head = 0.36 * unit_ + 2 * width;
        for (const std::vector<Vec2>& run : cropped(points)) {
            if (shape.heads == 2) {
                const Vec2 middle = (run.front() + run.back()) / 2.0;
                for (const Vec2& end : {run.front(), run.back()}) sheet_.arrow({middle, end}, shape.color, width, head);
            } else if (shape.heads == 1 && run.back() == points.back()) {
                sheet_.arrow(run, shape.color, width, head, shape.isDashed);
            } else {
                sheet_.line(run, shape.color, width, shape.isDashed);
            }
            const bool isFaint = shape.color.a < 0.35F;
            for (size_t i = 1; i < run.size() && !isFaint; ++i) placer_.avoidLine(run[i - 1], run[i]);
            if (shape.heads > 0) {
                avoidCross(run.back() - 0.5 * head * unitOf(run.back() - run[run.size() - 2]), 0.35 * head);
            }
        }
    }

    static Vec2 unitOf(const Vec2& way) { return Vec2(unit(Vec3(way, 0)).value_or(Vec3(0))); }

    void avoidCross(const Vec2& middle, double reach) {
        for (const Vec2& arm : {Vec2(reach, reach), Vec2(reach, -reach)}) placer_.avoidLine(middle - arm, middle + arm);
    }

    void inkArea(const std::vector<Vec2>& points, const Color& color) {
        std::vector<Vec4> corners;
        for (const Vec2& point : points) corners.emplace_back(point, 0, 1);
        for (const Vec4& side : {Vec4(1, 0, 0, -crop_.low.x), Vec4(-1, 0, 0, crop_.high.x), Vec4(0, 1, 0, -crop_.low.y),
                                 Vec4(0, -1, 0, crop_.high.y)}) {
            corners = clipPolygon(corners, side);
        }
        if (corners.size() > 2) sheet_.area({corners.begin(), corners.end()}, color);
    }

    void inkDot(const Vec2& place, const DrawnShape& shape) {
        if (!crop_.grown({1, 1}).holds({place, place})) return;
        double radius = kDotRadius * unit_ * shape.weight;
        if (!shape.drags.empty()) {
            sheet_.disc(place, 2 * radius, faded(shape.color, 0.22));
            inked_.grips.push_back({.place = place, .map = map_, .parameters = shape.drags});
        }
        sheet_.disc(place, radius, shape.color);
        if (!shape.drags.empty()) radius *= 1.5;
        if (!shape.isBackdrop) {
            placer_.reserve(PageBox::around(place, Vec2(std::max(1.8 * radius, 2.4 * radius - 0.15 * unit_))));
        }
    }

    /// Its sides are the same length on the page, whatever the scale.
    void inkRightAngle(const std::vector<Vec2>& points, const DrawnShape& shape) {
        const Vec2 first = kRightAngleSide * unit_ * unitOf(points[1] - points[0]);
        const Vec2 second = kRightAngleSide * unit_ * unitOf(points[2] - points[0]);
        inkPath({points[0] + first, points[0] + first + second, points[0] + second}, shape);
    }

    void inkEndless(const std::vector<Vec2>& points, const DrawnShape& shape) {
        const Vec2 reach =
            unitOf(points[1] - points[0]) * (glm::distance(points[0], crop_.center()) + glm::length(crop_.size()));
        inkPath({points[0] - reach, points[0] + reach}, shape);
    }

    void inkSolids(const DrawnShape& shape) {
        const Mat4 pageFromPlane = translation(Vec3(map_.origin, 0)) * scaling(Vec3(map_.scale, -map_.scale.x));
        for (const Shape& part : shapesOfSolids(shape.solids, pageFromPlane, stationery_.palette)) {
            const std::vector<Vec2> corners(part.corners.begin(), part.corners.end());
            if (corners.size() == 2) {
                inkPath(corners, {.kind = DrawnShape::Kind::Path,
                                  .color = part.stroke.color,
                                  .weight = part.stroke.width,
                                  .isDashed = part.stroke.dashed});
                continue;
            }
            inkArea(corners, part.stroke.color);
            for (size_t i = 2; i < corners.size() && !shape.isBackdrop; ++i) placer_.avoidLine(corners[0], corners[i]);
        }
    }

    InkedFigures& inked_;
    Sheet& sheet_;
    PageMap map_;
    PageBox crop_;
    const Stationery& stationery_;
    double unit_;
    LabelPlacer placer_;
};

} // namespace

void inkStrokes(InkedFigures& inked, const Strokes& strokes, const PageMap& map, const PageBox& crop,
                const PageBox& room, const Stationery& stationery) {
    Inker inker(inked, map, crop, room, stationery);
    for (const DrawnShape& shape : strokes.shapes) inker.ink(shape);
    for (const DrawnLabel::Kind kind : {DrawnLabel::Kind::Fixed, DrawnLabel::Kind::Free, DrawnLabel::Kind::Tick}) {
        for (const DrawnLabel& label : strokes.labels) {
            if (label.kind == kind) inker.label(label);
        }
    }
}

} // namespace clipspace
