#include "figure/flat_figure.h"

#include "figure/label_placer.h"
#include "math/clipping.h"

#include <cmath>
#include <utility>

namespace clipspace {
namespace {

Vec3 onPage(const ObserverCamera& camera, const Vec4& clip) {
    return {camera.pixelOfNdc(Vec2(divided(clip))), clip.z / clip.w};
}

void addArrowhead(FlatShapes& shapes, FlatLine& line, float scale) {
    const Vec3 shaft = line.to - line.from;
    const double length = glm::length(Vec2(shaft));
    const double size = std::min<double>(2.4 * line.stroke.width + 4 * scale, 0.6 * length);
    if (length < 1) return;
    const Vec3 base = line.to - shaft * (size / length);
    const Vec3 side = Vec3(-shaft.y, shaft.x, 0) * (0.4 * size / length);
    shapes.polygons.push_back({{line.to, base + side, base - side}, line.stroke.color, line.stroke.xray});
    line.to = base;
}

bool overlaps(const Vec2& aLow, const Vec2& aSize, const Vec2& bLow, const Vec2& bSize) {
    return glm::all(glm::lessThan(aLow, bLow + bSize)) && glm::all(glm::lessThan(bLow, aLow + aSize));
}

} // namespace

double liftedDepth(const ObserverCamera& camera, double depth) {
    const double share = 6 / camera.lens.size.y;
    const double lift =
        camera.lens.orthographic ? share / 60 : share * tanDegrees(camera.lens.halfAngle) * (1.001 - depth);
    return std::max(depth - lift, -1.0);
}

FlatShapes flattenShapes(const Figure& figure, float scale) {
    const Mat4 clipFromDisplay = figure.camera.clipFromDisplay();
    FlatShapes shapes;
    for (const Figure::Polygon& polygon : figure.polygons) {
        std::vector<Vec4> corners = clipPolygon(polygon.corners, {0, 0, 0, 1});
        for (Vec4& corner : corners) corner = clipFromDisplay * corner;
        for (size_t plane = 0; plane < 6; ++plane) corners = clipPolygon(corners, clipPlane(plane));
        FlatPolygon flat{{}, polygon.color};
        for (const Vec4& corner : corners) flat.corners.push_back(onPage(figure.camera, corner));
        if (!corners.empty() && std::all_of(flat.corners.begin(), flat.corners.end(), isFinite)) {
            shapes.polygons.push_back(std::move(flat));
        }
    }
    for (const Figure::Line& line : figure.lines) {
        const Vec4 from = clipFromDisplay * line.from;
        const Vec4 to = clipFromDisplay * line.to;
        Interval kept = insideInterval(from, to);
        kept.keepPositive(line.from.w, line.to.w);
        if (kept.empty()) continue;
        FlatLine flat{onPage(figure.camera, kept.of(from, to).first), onPage(figure.camera, kept.of(from, to).second),
                      line.stroke};
        if (!isFinite(flat.from) || !isFinite(flat.to)) continue;
        flat.stroke.width *= scale;
        if (line.stroke.arrow && kept.to == 1) addArrowhead(shapes, flat, scale);
        shapes.lines.push_back(flat);
    }
    return shapes;
}

std::vector<FlatDot> flattenDots(const Figure& figure, float scale) {
    std::vector<FlatDot> dots;
    for (const Figure::Dot& dot : figure.dots) {
        const auto pixel = figure.camera.pixelOf(dot.at);
        if (pixel && overlaps(*pixel, Vec2(1), Vec2(0), figure.camera.lens.size)) {
            dots.push_back({*pixel, dot.color, dot.radius * scale, dot.ringed});
        }
    }
    return dots;
}

std::vector<FlatLabel> placeLabels(const Figure& figure, float scale,
                                   const std::function<Vec2(const Figure::Label&)>& measure) {
    constexpr double kLineOfText = 17;
    const PageBox page{Vec2(0), figure.camera.lens.size};
    LabelPlacer placer(page, kLineOfText * scale);
    for (const FlatDot& dot : flattenDots(figure, scale)) {
        placer.reserve(PageBox::around(dot.at, Vec2(2 * dot.radius * (dot.ringed ? 2.4 : 1))));
    }
    for (const FlatLine& line : flattenShapes(figure, scale).lines) {
        if (line.stroke.color.a > 0.5F) placer.avoidLine(line.from, line.to);
    }

    std::vector<FlatLabel> placed;
    const auto place = [&](const Figure::Label& label) {
        const auto anchor = figure.camera.pixelOf(label.at);
        if (!anchor || !page.holds({*anchor, *anchor})) return;
        const Vec2 away = *anchor - figure.camera.pixelOf(label.awayFrom).value_or(*anchor);
        const LabelWish wish{*anchor, measure(label), glm::length(away) > 1 ? glm::normalize(away) : Vec2(1, -1)};
        const std::optional<PageBox> box = label.minor ? placer.placeStraightOn(wish) : placer.place(wish);
        if (box) placed.push_back({box->low, box->size(), &label});
    };
    for (const Figure::Label& label : figure.labels) {
        if (!label.minor) place(label);
    }
    for (const Figure::Label& label : figure.labels) {
        if (label.minor) place(label);
    }
    return placed;
}

} // namespace clipspace
