#include "figure/flat_figure.h"

#include "math/clipping.h"

#include <cmath>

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

/// The top-left corners to try, best first: straight on from the point, then swung round it, then farther out.
std::vector<Vec2> placesFor(const Figure::Label& label, const Vec2& anchor, const Vec2& away, const Vec2& size,
                            float scale) {
    constexpr std::array kSwings{0, 45, -45, 90, -90, 135, -135, 180};
    const std::span<const int> swings = std::span(kSwings).first(label.minor ? 5 : 8);
    const std::vector<float> gaps = label.minor ? std::vector<float>{6} : std::vector<float>{5, 13, 21, 29};
    const double heading = glm::length(away) > 1 ? glm::degrees(std::atan2(away.y, away.x)) : -45;

    std::vector<Vec2> places;
    for (const float gap : gaps) {
        for (const int swing : swings) {
            const Vec2 way(cosDegrees(heading + swing), sinDegrees(heading + swing));
            const Vec2 toEdgeOfSquare = way / largestMagnitude(Vec3(way, 0));
            places.push_back(anchor + way * double(scale * gap) + (toEdgeOfSquare - 1.0) * size / 2.0);
        }
    }
    return places;
}

bool isFree(const Vec2& topLeft, const Vec2& size, const Vec2& page, const std::vector<FlatLabel>& placed) {
    const Vec2 bottomRight = topLeft + size;
    const bool isOnPage = topLeft.x >= 0 && topLeft.y >= 0 && bottomRight.x <= page.x && bottomRight.y <= page.y;
    return isOnPage &&
           !anyOf(placed, [&](const FlatLabel& other) { return overlaps(topLeft, size, other.topLeft, other.size); });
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
    const Vec2 page = figure.camera.lens.size;
    std::vector<FlatLabel> placed;
    for (const FlatDot& dot : flattenDots(figure, scale)) { // Labels keep off the dots too.
        const double reach = dot.radius * (dot.ringed ? 2.4 : 1);
        placed.push_back({dot.at - reach, Vec2(2 * reach)});
    }

    const auto place = [&](const Figure::Label& label) {
        const auto anchor = figure.camera.pixelOf(label.at);
        if (!anchor || !overlaps(*anchor, Vec2(1), Vec2(0), page)) return;
        const Vec2 size = measure(label);
        const Vec2 away = *anchor - figure.camera.pixelOf(label.awayFrom).value_or(*anchor);
        for (const Vec2& topLeft : placesFor(label, *anchor, away, size, scale)) {
            if (!isFree(topLeft, size, page, placed)) continue;
            placed.push_back({topLeft, size, &label});
            return;
        }
    };
    for (const Figure::Label& label : figure.labels) {
        if (!label.minor) place(label);
    }
    for (const Figure::Label& label : figure.labels) {
        if (label.minor) place(label);
    }
    std::erase_if(placed, [](const FlatLabel& flat) { return flat.label == nullptr; });
    return placed;
}

} // namespace clipspace
