#include "slides/drawing/figures.h"

#include "base/words.h"
#include "figure/label_placer.h"
#include "figure/markup.h"
#include "figure/palette.h"
#include "math/bounds.h"
#include "math/number_text.h"
#include "slides/drawing/drawing.h"
#include "slides/drawing/inking.h"
#include "slides/drawing/strokes.h"
#include "slides/maths/maths.h"
#include "slides/maths/scope.h"
#include "slides/maths/type.h"
#include "slides/sheet.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace clipspace {
namespace {

struct Pane {
    const Drawing* drawing;
    Strokes strokes = {};
    Bounds bounds = {};
    PageBox box = {};
};

bool hasTicks(const Strokes& strokes) {
    return anyOf(strokes.labels, [](const DrawnLabel& label) { return label.kind == DrawnLabel::Kind::Tick; });
}

std::vector<Pane> panesOf(const std::vector<Drawing>& drawings, int clicks, Scope& scope, const Palette& palette) {
    std::vector<Pane> panes;
    for (const Drawing& drawing : drawings) {
        Pane pane{.drawing = &drawing, .bounds = drawing.frame};
        try {
            pane.strokes = strokesOf(drawing, clicks, scope, palette);
        } catch (const MathsError& error) {
            pane.strokes.labels.push_back({escapeMarkup(error.what()), Ink::Red, {drawing.frame.center()}});
        }
        const Bounds now = pane.strokes.bounds();
        if (!drawing.hasOwnFrame && !now.empty()) {
            pane.bounds.add(now.low);
            pane.bounds.add(now.high);
        }
        panes.push_back(std::move(pane));
    }

    // Those that share a scale get the bounds of them all. One pass each way carries them along a whole run.
    const auto share = [&](size_t i) {
        if (!drawings[i].sharesScale || panes[i].bounds.empty()) return;
        panes[i - 1].bounds.add(panes[i].bounds.low);
        panes[i - 1].bounds.add(panes[i].bounds.high);
        panes[i].bounds = panes[i - 1].bounds;
    };
    for (size_t i = 1; i < panes.size(); ++i) share(i);
    for (size_t i = panes.size() - 1; i > 0; --i) share(i);
    return panes;
}

class FigureLayout {
public:
    FigureLayout(Scope& scope, const Stationery& stationery)
        : scope_(scope), stationery_(stationery), unit_(stationery.textHeight) {}

    /// In as many columns as make them largest. A diagram reads across, unless the page is upright.
    void arrange(std::vector<Pane>& panes, PageBox area) const {
        const bool isDiagram = anyOf(panes, [](const Pane& pane) { return pane.drawing->block.has_value(); });
        if (anyOf(panes, [](const Pane& pane) { return !pane.drawing->band.empty(); })) area.low.y += 1.5 * unit_;
        const double spareHeight = area.size().y - (area.size().x / static_cast<double>(panes.size()) + 5 * unit_);
        if (isDiagram && spareHeight > 0 && area.size().x > area.size().y) area = area.grown({0, -spareHeight / 2});
        size_t best = panes.size();
        double largest = 0;
        const bool isUpright = area.size().y > 1.25 * area.size().x;
        const bool fitsAcross = !isUpright && area.size().x > 4 * unit_ * static_cast<double>(panes.size());
        for (size_t columns = panes.size(); columns > 0 && !(isDiagram && fitsAcross); --columns) {
            place(panes, area, columns);
            double size = 0;
            for (const Pane& pane : panes) {
                size +=
                    std::sqrt(std::abs(mapFor(pane, pane.box).scale.x * mapFor(pane, pane.box).scale.y) * areaOf(pane));
            }
            if (size <= 1.15 * largest) continue;
            largest = size;
            best = columns;
        }
        place(panes, area, best);
    }

    void draw(InkedFigures& inked, const std::vector<Pane>& panes, size_t index) {
        const Pane& pane = panes[index];
        const Drawing& drawing = *pane.drawing;
        const Quill quill{stationery_, stationery_.palette.text};
        PageBox room = pane.box;
        if (drawing.block) {
            drawBlock(inked.sheet, room, stationery_.palette.of(*drawing.block));
            room = room.grown(Vec2(-0.2 * unit_));
        }

        // A caption and a note stay close to their figure, but in a block they keep to its top.
        const Type caption =
            centredLines(drawing.caption, drawing.block ? quill.inked(*drawing.block) : quill, room, true);
        const Type note = centredLines(drawing.note, quill, room, false);
        const double captionHeight = tallest(panes, &Drawing::caption, room);
        const double noteHeight = tallest(panes, &Drawing::note, room);
        const PageBox whole = room;
        room.low.y += captionHeight;
        room.high.y -= noteHeight;

        const PageMap map = mapFor(pane, room);
        const PageBox frame{map.of({pane.bounds.low.x, pane.bounds.high.y}),
                            map.of({pane.bounds.high.x, pane.bounds.low.y})};
        const bool hugs = !drawing.block && (drawing.isCropped || panes.size() == 1 || drawing.sharesScale ||
                                             (index + 1 < panes.size() && panes[index + 1].drawing->sharesScale));
        if (hugs && (captionHeight > 0 || noteHeight > 0)) {
            const double margin = (drawing.isCropped ? 0.3 : 1.3) * unit_;
            room.low.y = std::max(room.low.y, frame.low.y - margin);
            room.high.y = std::min(room.high.y, frame.high.y + margin);
        }
        inked.sheet.add(caption.sheet, {whole.low.x, room.low.y - captionHeight + unit_ / 2}, unit_);
        inked.sheet.add(note.sheet, {whole.low.x, room.high.y + unit_ / 2}, unit_);

        if (drawing.isCropped) inked.sheet.area(outlineOf(frame), stationery_.palette.observer);
        const size_t gripsBefore = inked.grips.size();
        inkStrokes(inked, pane.strokes, map, drawing.isCropped ? frame : room, room, stationery_);
        for (size_t i = gripsBefore; i < inked.grips.size(); ++i) inked.grips[i].drawing = index;
        if (drawing.isCropped) inked.sheet.line(closed(outlineOf(frame)), stationery_.palette.dim, 0.06 * unit_);
        if (drawing.followsArrow && index > 0) drawArrowBetween(inked.sheet, panes[index - 1].box, pane.box);
    }

    void drawBands(Sheet& sheet, const std::vector<Pane>& panes) const {
        for (size_t first = 0, last = 0; first < panes.size(); first = ++last) {
            const std::string& band = panes[first].drawing->band;
            const double top = panes[first].box.low.y;
            while (last + 1 < panes.size() && panes[last + 1].drawing->band == band &&
                   panes[last + 1].box.low.y == top) {
                ++last;
            }
            if (band.empty() || top != panes[0].box.low.y) continue;
            const double left = panes[first].box.low.x;
            const double right = panes[last].box.high.x;
            const Quill quill{stationery_, stationery_.palette.dim};
            sheet.line({{left, top - 0.2 * unit_},
                        {left, top - 0.45 * unit_},
                        {right, top - 0.45 * unit_},
                        {right, top - 0.2 * unit_}},
                       quill.color, 0.06 * unit_);
            const Type name = quill.markup(band);
            sheet.add(name.sheet, {(left + right - unit_ * name.width) / 2, top - unit_}, unit_);
        }
    }

private:
    static std::vector<Vec2> closed(std::vector<Vec2> points) {
        points.push_back(points.front());
        return points;
    }

    static Vec2 extentOf(const Pane& pane) {
        const Vec2 size(pane.bounds.size());
        return glm::max(size, std::max(1e-3 * std::max(size.x, size.y) * (pane.drawing->isStretched ? 0 : 1), 1e-12));
    }
    static double areaOf(const Pane& pane) { return extentOf(pane).x * extentOf(pane).y; }

    void place(std::vector<Pane>& panes, const PageBox& area, size_t columns) const {
        const bool hasArrows = anyOf(panes, [](const Pane& pane) { return pane.drawing->followsArrow; });
        const double gap = (hasArrows ? 0.85 : 0.4) * unit_;
        const size_t rows = (panes.size() + columns - 1) / columns;
        const Vec2 pitch = (area.size() + gap) / Vec2(columns, rows);
        for (size_t i = 0; i < panes.size(); ++i) {
            const Vec2 corner =
                area.low + pitch * Vec2(i % columns, std::floor(static_cast<double>(i) / static_cast<double>(columns)));
            panes[i].box = {corner, corner + pitch - gap};
        }
    }

    /// It leaves a margin for labels, and more for an axis's numbers.
    PageMap mapFor(const Pane& pane, PageBox room) const {
        const bool isTight = pane.drawing->isCropped || pane.drawing->block;
        room = room.grown(-unit_ * (isTight ? Vec2(0.35) : Vec2(1.3, 1.15)));
        if (hasTicks(pane.strokes) && !isTight) {
            room.low.x += 1.1 * unit_;
            room.high.y -= 0.15 * unit_;
        }
        Vec2 scale = glm::max(room.size(), 1.0) / extentOf(pane);
        if (!pane.drawing->isStretched) scale = Vec2(std::min(scale.x, scale.y));
        scale.y = -scale.y;
        return {room.center() - scale * Vec2(pane.bounds.center()), scale};
    }

    Type centredLines(const std::string& text, Quill quill, const PageBox& room, bool isBold) {
        quill.isBold = quill.isBold || isBold;
        Type lines{.above = 0.5, .below = -0.5};
        const double width = room.size().x / unit_;
        for (const std::string& line : text.empty() ? std::vector<std::string>() : split(scope_.fill(text), '\n')) {
            const Type words = quill.paragraph(line, width);
            const double shrink = std::min(width / words.width, 1.0); // For one long word.
            lines.put(words, {(width - shrink * words.width) / 2, lines.below + 0.56}, shrink);
        }
        return lines;
    }

    /// So that figures side by side are level.
    double tallest(const std::vector<Pane>& panes, std::string Drawing::*words, const PageBox& room) {
        double height = 0;
        for (const Pane& pane : panes) {
            height = std::max(
                height,
                centredLines(pane.drawing->*words, {stationery_, {}}, room, words == &Drawing::caption).height());
        }
        return unit_ * height;
    }

    void drawBlock(Sheet& sheet, const PageBox& box, const Color& color) const {
        const std::vector<Vec2> outline = outlineOf(box, 0.3 * unit_);
        sheet.area(outline, tintOf(color, stationery_.palette, 0.12F));
        sheet.line(closed(outline), color, 0.06 * unit_);
    }

    void drawArrowBetween(Sheet& sheet, const PageBox& from, const PageBox& to) const {
        const bool isAcross = from.low.y == to.low.y;
        if (!isAcross && from.low.x != to.low.x) return;
        const Vec2 start = isAcross ? Vec2(from.high.x, from.center().y) : Vec2(from.center().x, from.high.y);
        const Vec2 end = isAcross ? Vec2(to.low.x, to.center().y) : Vec2(to.center().x, to.low.y);
        sheet.arrow({start, end}, stationery_.palette.text, 0.1 * unit_, 0.5 * unit_);
    }

    Scope& scope_;
    const Stationery& stationery_;
    double unit_;
};

std::optional<Vec2> placeOfGrip(const Grip& grip, const Drawing& drawing, Scope& scope) {
    try {
        for (const DrawnShape& shape :
             strokesOf(drawing, std::numeric_limits<int>::max(), scope, paletteOf(Theme::Light)).shapes) {
            if (shape.drags == grip.parameters) return grip.map.of(shape.points[0]);
        }
    } catch (const MathsError&) { // It has no place at these values.
    }
    return std::nullopt;
}

} // namespace

InkedFigures inkFigures(const std::vector<Drawing>& drawings, int clicks, Scope& scope, const PageBox& area,
                        const Stationery& stationery) {
    InkedFigures inked;
    if (drawings.empty()) return inked;
    std::vector<Pane> panes = panesOf(drawings, clicks, scope, stationery.palette);
    FigureLayout layout(scope, stationery);
    layout.arrange(panes, area);
    for (size_t i = 0; i < panes.size(); ++i) layout.draw(inked, panes, i);
    layout.drawBands(inked.sheet, panes);
    return inked;
}

/// Each parameter in turn slides the dot along its own path, to the point of that path's tangent nearest the pointer.
std::vector<Parameter> draggedTo(const Vec2& place, const Grip& grip, const Drawing& drawing,
                                 const std::vector<Parameter>& parameters, Scope& scope) {
    constexpr int kRounds = 4;
    std::vector<Parameter> moved;
    std::copy_if(parameters.begin(), parameters.end(), std::back_inserter(moved),
                 [&](const Parameter& parameter) { return contains(grip.parameters, parameter.name); });
    for (int round = 0; round < kRounds; ++round) {
        for (Parameter& parameter : moved) {
            const double range = parameter.max - parameter.min;
            const double nudge = 1e-4 * range;
            scope.set(parameter.name, parameter.value + nudge);
            const std::optional<Vec2> beside = placeOfGrip(grip, drawing, scope);
            scope.set(parameter.name, parameter.value);
            const std::optional<Vec2> now = placeOfGrip(grip, drawing, scope);
            if (!now || !beside || *now == *beside) continue;

            const Vec2 speed = (*beside - *now) / nudge;
            const double change =
                std::clamp(glm::dot(place - *now, speed) / glm::dot(speed, speed), -range / 4, range / 4);
            const double grain = roundStep(range / 100);
            parameter.value = std::clamp(roundedTo(std::round((parameter.value + change) / grain) * grain, 9),
                                         parameter.min, parameter.max);
            scope.set(parameter.name, parameter.value);
        }
    }
    return moved;
}

} // namespace clipspace
