#include "slides/drawing/strokes.h"

#include "base/text_decoding.h"
#include "figure/label_placer.h"
#include "figure/markup.h"
#include "figure/palette.h"
#include "math/bounds.h"
#include "scene/builtin_meshes.h"
#include "scene/live_text.h"
#include "slides/drawing/drawing.h"
#include "slides/drawing/solids.h"
#include "slides/maths/maths.h"
#include "slides/maths/quantity.h"
#include "slides/maths/scope.h"
#include "slides/sheet.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace clipspace {
namespace {

using ItemKind = DrawingItem::Kind;
using ShapeKind = DrawnShape::Kind;

constexpr size_t kMostStrokes = 20'000;

/// What an item has from the groups that it is in, and from itself.
struct Manner {
    Mat4 planeFromItem{1};
    std::optional<Ink> ink = {};
    double opacity = 1;
    bool isBackdrop = false;
};

/// Works out one item, and the items inside it.
class Draughtsman {
public:
    Draughtsman(Strokes& strokes, size_t& work, int clicks, Scope& scope, const Palette& palette)
        : strokes_(strokes), work_(work), clicks_(clicks), scope_(scope), palette_(palette) {}

    void draw(const DrawingItem& item, const Manner& outer) {
        if (item.click > clicks_) return;
        item_ = &item;
        if (!item.each || item.kind == ItemKind::Curve) {
            drawOnce(outer);
            return;
        }
        const double last = numberOf(item.each->last);
        for (double value = numberOf(item.each->first); value <= last + 1e-9; ++value) {
            scope_.set(item.each->name, value);
            drawOnce(outer);
        }
        scope_.unset(item.each->name);
    }

private:
    double numberOf(const Maths& maths) { return scope_.valueOf(maths).number(); }
    Vec4 pointAt(size_t index) { return scope_.valueOf(item_->points[index]).point(); }
    Vec3 vectorAt(size_t index) { return Vec3(pointAt(index)); }
    Color color() const { return faded(palette_.of(manner_.ink.value_or(Ink::Plain)), manner_.opacity); }

    void countWork() {
        if (++work_ > kMostStrokes) throw MathsError("The limit for a figure is 20,000 strokes.");
    }

    /// Not finite for a point at infinity, or beyond it.
    Vec2 onPlane(const Vec4& point) const {
        const Vec4 placed = manner_.planeFromItem * point;
        return placed.w > 0 ? Vec2(divided(placed)) : Vec2(std::numeric_limits<double>::infinity());
    }
    Vec2 onPlane(const Vec3& point) const { return onPlane(asPoint(point)); }

    std::vector<Vec2> allPoints() {
        std::vector<Vec2> points;
        for (size_t i = 0; i < item_->points.size(); ++i) points.push_back(onPlane(pointAt(i)));
        return points;
    }

    static bool isDrawable(const Vec2& point) {
        return largestMagnitude(Vec3(point, 0)) < 1e9 && isFinite(Vec3(point, 0));
    }

    void add(ShapeKind kind, std::vector<Vec2> points, const Color& color, double weight = 1, int heads = 0) {
        countWork();
        if (!allOf(points, isDrawable)) return;
        strokes_.shapes.push_back({kind, std::move(points), color, weight * item_->weight, item_->isDashed, heads,
                                   manner_.isBackdrop, item_->drags});
    }

    void addLabel(const std::string& text, LabelWish wish, DrawnLabel::Kind kind = DrawnLabel::Kind::Free) {
        if (text.empty() || !isDrawable(wish.anchor) || !isDrawable(wish.way) || manner_.opacity < 0.2) return;
        if (item_->side && kind == DrawnLabel::Kind::Free) {
            wish.way = {cosDegrees(*item_->side), sinDegrees(*item_->side)};
            wish.eitherWay = false;
        }
        strokes_.labels.push_back(
            {scope_.fill(text), manner_.ink.value_or(Ink::Plain), wish, kind, std::min(2 * manner_.opacity, 1.0)});
    }

    /// A line's text is beside its middle, and an arrow's beyond its tip.
    void addPath(const std::vector<Vec2>& points, int heads, double usualPlace, double weight = 1) {
        add(ShapeKind::Path, points, color(), weight, heads);
        const double share = item_->at.value_or(usualPlace);
        const double along = share * static_cast<double>(points.size() - 1);
        const size_t piece = std::min(static_cast<size_t>(along), points.size() - 2);
        const Vec2 run = points[piece + 1] - points[piece];
        const Vec2 anchor = points[piece] + (along - static_cast<double>(piece)) * run;
        if (share == 0 || share == 1) {
            addLabel(item_->text, {.anchor = anchor, .way = share == 0 ? -run : run});
        } else {
            addLabel(item_->text, {.anchor = anchor, .way = {-run.y, run.x}, .eitherWay = true, .slack = 0.25 * run});
        }
    }

    void addArea(std::vector<Vec2> corners, const Color& inside, DrawnLabel::Kind labelKind) {
        add(ShapeKind::Area, corners, inside);
        const Vec2 middle =
            std::accumulate(corners.begin(), corners.end(), Vec2(0)) / static_cast<double>(corners.size());
        const auto reach = [&](const Vec2& a, const Vec2& b) {
            const Vec2 way(cosDegrees(*item_->side), sinDegrees(*item_->side));
            return glm::dot(a, way) < glm::dot(b, way);
        };
        std::vector<Vec2> middlesOfSides;
        corners.push_back(corners.front());
        for (size_t i = 1; i < corners.size(); ++i) middlesOfSides.push_back((corners[i - 1] + corners[i]) / 2.0);
        if (item_->weight > 0) add(ShapeKind::Path, corners, color(), 0.75);
        addLabel(item_->text,
                 {item_->side ? *std::max_element(middlesOfSides.begin(), middlesOfSides.end(), reach) : middle},
                 labelKind);
    }

    Color insideColor() {
        if (!item_->color) return faded(color(), 0.15);
        return {glm::clamp(scope_.valueOf(*item_->color).vector(), 0.0, 1.0), manner_.opacity};
    }

    std::vector<Vec2> rectangle(const Vec3& low, const Vec3& high) const {
        return {onPlane(low), onPlane(Vec3(high.x, low.y, low.z)), onPlane(high), onPlane(Vec3(low.x, high.y, low.z))};
    }

    void addBox() {
        const Bounds box{vectorAt(0), vectorAt(1)};
        if (box.low.z == box.high.z) {
            addArea(rectangle(box.low, box.high), item_->color ? insideColor() : faded(color(), 0.07),
                    DrawnLabel::Kind::Free);
            return;
        }
        const auto corners = box.corners();
        for (size_t corner = 0; corner < 8; ++corner) {
            for (const size_t bit : {1U, 2U, 4U}) {
                if ((corner & bit) == 0) {
                    add(ShapeKind::Path, {onPlane(corners[corner]), onPlane(corners[corner | bit])}, color(), 0.75);
                }
            }
        }
        addLabel(item_->text, {onPlane(Vec3(box.center().x, box.high.y, box.low.z)), {}, {0, 1}});
    }

    /// It starts at its second point, and turns about the first.
    void addArc() {
        const Vec3 centre = vectorAt(0);
        const Vec3 start = vectorAt(1) - centre;
        const Vec3 axis =
            unit(item_->axis ? scope_.valueOf(*item_->axis).vector() : axisVector(2)).value_or(axisVector(2));
        const double angle = item_->angle ? std::clamp(numberOf(*item_->angle), -720.0, 720.0) : 360;
        if (!(std::abs(angle) > 0.5)) return;
        const auto pointAfter = [&](double turn) { return onPlane(centre + Mat3(rotationAbout(axis, turn)) * start); };

        const int pieces = 2 + static_cast<int>(std::abs(angle) / 4);
        std::vector<Vec2> points;
        for (int i = 0; i <= pieces; ++i) points.push_back(pointAfter(angle * i / pieces));
        add(ShapeKind::Path, points, color(), 1, item_->hasHead ? 1 : 0);
        const Vec2 anchor = pointAfter(angle * item_->at.value_or(0.5));
        addLabel(item_->text, {.anchor = anchor, .way = anchor - onPlane(centre)});
    }

    void addCurve() {
        constexpr int kPieces = 120;
        const DrawingItem::Counter& counter = *item_->each;
        const double first = numberOf(counter.first);
        const double last = numberOf(counter.last);
        std::vector<Vec2> points;
        for (int i = 0; i <= kPieces; ++i) {
            scope_.set(counter.name, glm::mix(first, last, static_cast<double>(i) / kPieces));
            const Vec2 point = onPlane(pointAt(0));
            if (isDrawable(point)) points.push_back(point);
        }
        scope_.unset(counter.name);
        if (points.size() > 1) addPath(points, item_->hasHead ? 1 : 0, 0.5);
    }

    /// The multiples of the step along one axis, between two corners.
    std::vector<double> marksAlong(int axis, const Bounds& box, double usualStep) {
        const Quantity steps = item_->step ? scope_.valueOf(*item_->step) : usualStep;
        const double step = steps.isNumber() ? steps.number() : steps.vector()[axis];
        std::vector<double> marks;
        for (double i = std::ceil(box.low[axis] / step - 1e-9); step > 0 && i * step <= box.high[axis] + 1e-9 * step;
             ++i) {
            countWork();
            marks.push_back(i * step);
        }
        return marks;
    }

    void addGrid() {
        const Bounds box{vectorAt(0), vectorAt(1)};
        const Color faint =
            faded(palette_.of(manner_.ink.value_or(Ink::Grey)), (manner_.ink ? 0.32 : 0.2) * manner_.opacity);
        for (int axis = 0; axis < 3; ++axis) {
            if (box.size()[axis] == 0) continue;
            for (const double mark : marksAlong(axis, box, 1)) {
                Bounds line = box;
                line.low[axis] = line.high[axis] = mark;
                add(ShapeKind::Path, {onPlane(line.low), onPlane(line.high)}, faint, 0.45);
            }
        }
    }

    void addAxes() {
        const Bounds box{vectorAt(0), vectorAt(1)};
        const Vec3 origin = glm::clamp(Vec3(0), glm::min(box.low, box.high), glm::max(box.low, box.high));
        if (!manner_.ink) manner_.ink = Ink::Grey;
        for (int axis = 0; axis < 3; ++axis) {
            if (box.size()[axis] == 0) continue;
            const auto pointAlong = [&](double mark) {
                return onPlane(origin + (mark - origin[axis]) * axisVector(axis));
            };
            const Vec2 from = pointAlong(box.low[axis]);
            const Vec2 to = pointAlong(box.high[axis]);
            add(ShapeKind::Path, {from, to}, color(), 0.65, 1);

            const auto index = static_cast<size_t>(axis);
            const bool isTitled = index < item_->titles.size();
            const std::string title = isTitled ? item_->titles[index] : axisName(axis);
            const bool isLong = charactersOf(plainTextOf(title)).size() > 2;
            const Vec2 wayOfLongTitle = axis == 0 ? Vec2(-0.5, 1) : Vec2(1, 0.2);
            addLabel(title, {.anchor = to, .way = isLong ? wayOfLongTitle * glm::distance(from, to) : to - from});
            const int otherAxis = axis == 0 ? 1 : 0;
            for (const double mark : marksAlong(axis, box, 0)) {
                const bool isCrossed = mark == origin[axis] && box.low[otherAxis] < origin[otherAxis];
                if (!isCrossed) {
                    addLabel(proseNumber(mark),
                             {.anchor = pointAlong(mark), .way = axis == 1 ? Vec2(-1, 0) : Vec2(0, -1)},
                             DrawnLabel::Kind::Tick);
                }
            }
        }
    }

    void addMesh() {
        countWork();
        Solid solid{builtInMesh(item_->mesh), manner_.planeFromItem, std::nullopt, manner_.opacity, item_->isDashed};
        if (manner_.ink) solid.ink = palette_.of(*manner_.ink);
        std::vector<Vec2> corners;
        for (const Vec3& position : solid.mesh->positions) {
            if (isDrawable(onPlane(position))) corners.push_back(onPlane(position));
        }
        if (corners.empty()) return;

        const Vec2 way(cosDegrees(item_->side.value_or(90)), sinDegrees(item_->side.value_or(90)));
        const Vec2 middle = onPlane(solid.mesh->bounds.center());
        double reach = 0;
        for (const Vec2& corner : corners) reach = std::max(reach, glm::dot(corner - middle, way));
        addLabel(item_->text, {.anchor = middle + reach * way, .way = way});

        std::vector<DrawnShape>& shapes = strokes_.shapes;
        const bool joinsLast = !shapes.empty() && shapes.back().kind == ShapeKind::Solids &&
                               shapes.back().isBackdrop == manner_.isBackdrop &&
                               shapes.back().solids.back().isOutline == solid.isOutline;
        if (!joinsLast) shapes.push_back({.kind = ShapeKind::Solids, .isBackdrop = manner_.isBackdrop});
        append(shapes.back().points, corners);
        shapes.back().solids.push_back(std::move(solid));
    }

    void drawOnce(const Manner& outer) {
        const DrawingItem& item = *item_;
        countWork();
        if (item.condition && !scope_.holds(*item.condition)) return;
        manner_ = outer;
        if (item.by) manner_.planeFromItem *= scope_.valueOf(*item.by).matrix();
        if (item.ink) manner_.ink = item.ink;
        if (item.opacity) manner_.opacity *= std::clamp(numberOf(*item.opacity), 0.0, 1.0);
        if (item.isBackdrop) manner_.isBackdrop = true;
        if (!(manner_.opacity > 0.01)) return;

        switch (item.kind) {
        case ItemKind::Line: addPath(allPoints(), item.hasHead ? 1 : 0, 0.5); break;
        case ItemKind::Arrow: addPath(allPoints(), 1, 1, 1.6); break;
        case ItemKind::Span: addPath(allPoints(), 2, 0.5, 0.75); break;
        case ItemKind::Fill: addArea(allPoints(), insideColor(), DrawnLabel::Kind::Free); break;
        case ItemKind::Card:
            addArea(rectangle(vectorAt(0), vectorAt(1)), tintOf(color(), palette_, 0.13F), DrawnLabel::Kind::Fixed);
            break;
        case ItemKind::RightAngle: add(ShapeKind::RightAngle, allPoints(), color(), 0.7); break;
        case ItemKind::Label:
            addLabel(item.text, {onPlane(pointAt(0))}, item.side ? DrawnLabel::Kind::Free : DrawnLabel::Kind::Fixed);
            break;
        case ItemKind::Dot:
            add(ShapeKind::Dot, allPoints(), item.color ? insideColor() : color());
            addLabel(item.text, {.anchor = onPlane(pointAt(0)), .way = {1, 1}, .eitherWay = true});
            break;
        case ItemKind::Through:
            add(ShapeKind::Endless, allPoints(), color(), 0.75);
            addLabel(item.text, {.anchor = onPlane(pointAt(1)), .way = {0, 1}});
            break;
        case ItemKind::Arc: addArc(); break;
        case ItemKind::Curve: addCurve(); break;
        case ItemKind::Box: addBox(); break;
        case ItemKind::Grid: addGrid(); break;
        case ItemKind::Axes: addAxes(); break;
        case ItemKind::Mesh: addMesh(); break;
        case ItemKind::Group:
            for (const DrawingItem& inside : item.items) Draughtsman(*this).draw(inside, manner_);
            break;
        }
    }

    Strokes& strokes_;
    size_t& work_;
    int clicks_;
    Scope& scope_;
    const Palette& palette_;
    const DrawingItem* item_ = nullptr;
    Manner manner_;
};

} // namespace

Bounds Strokes::bounds() const {
    Bounds all;
    for (const DrawnShape& shape : shapes) {
        if (shape.isBackdrop || shape.kind == ShapeKind::Endless || shape.kind == ShapeKind::RightAngle) continue;
        for (const Vec2& point : shape.points) all.add(Vec3(point, 0));
    }
    for (const DrawnLabel& label : labels) all.add(Vec3(label.wish.anchor, 0));
    return all;
}

Strokes strokesOf(const Drawing& drawing, int clicks, Scope& scope, const Palette& palette) {
    const Manner seen{.planeFromItem = rotationX(drawing.view.y) * rotationY(-drawing.view.x)};
    Strokes strokes;
    size_t work = 0;
    for (const DrawingItem& item : drawing.items) Draughtsman(strokes, work, clicks, scope, palette).draw(item, seen);
    return strokes;
}

} // namespace clipspace
