#include "ui/drawing/sheet_painter.h"

#include "scene/triangulate.h"
#include "slides/sheet.h"
#include "ui/drawing/canvas.h"
#include "ui/drawing/imgui_values.h"
#include "ui/drawing/text_direction.h"

#include <imgui.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <string_view>
#include <vector>

namespace clipspace {
namespace {

/// The smallest that need not be enlarged, or else the largest.
Font fontForStamp(const Canvas& canvas, const Stamp& stamp) {
    if (stamp.size > canvas.lineHeight(Font::Body) + 0.5) return stamp.isBold ? Font::LargeBold : Font::Large;
    if (stamp.isBold) return Font::Bold;
    return stamp.size > canvas.lineHeight(Font::Script) + 0.5 ? Font::Body : Font::Script;
}

double measureOn(const Canvas& canvas, std::string_view text, bool isBold) {
    const Font font = isBold ? Font::LargeBold : Font::Large;
    return canvas.widthOf(text, font) / canvas.lineHeight(font);
}

void paintText(const Canvas& canvas, const Stamp& stamp) {
    // Each face rounds its letters' widths in its own way, so the size is nudged to give the width that was measured.
    const Font font = fontForStamp(canvas, stamp);
    const double width = canvas.widthOf(stamp.text, font) / canvas.lineHeight(font);
    if (width == 0) return;
    const double size = stamp.size * std::clamp(measureOn(canvas, stamp.text, stamp.isBold) / width, 0.94, 1.06);
    const Point corner = glm::round(Point(stamp.points[0] - Vec2(0, size / 2)));
    canvas.list().AddText(canvas.faceOf(font).font, static_cast<float>(size), toImGui(corner), packed(stamp.color),
                          inDrawingOrder(stamp.text).c_str());
}

void paintLine(ImDrawList& list, const Stamp& stamp) {
    const auto width = static_cast<float>(stamp.size);
    const double period = 3 + 4.5 * stamp.size;
    double travelled = 0;
    for (size_t i = 1; i < stamp.points.size(); ++i) {
        const Vec2& from = stamp.points[i - 1];
        const Vec2& to = stamp.points[i];
        const double length = glm::distance(from, to);
        const auto draw = [&](double start, double end) {
            if (start >= end) return;
            list.PathLineTo(toImGui(Point(glm::mix(from, to, start / length))));
            list.PathLineTo(toImGui(Point(glm::mix(from, to, end / length))));
            list.PathStroke(packed(stamp.color), 0, width);
        };

        // Each piece is drawn alone, since ImGui makes a sharp corner thin. A little overlap hides the joins.
        const double overlap = stamp.color.a > 0.99F ? 0.3 * stamp.size : 0;
        if (!stamp.isDashed && length > 0) draw(-overlap, length + overlap);
        for (double start = -std::fmod(travelled, period); stamp.isDashed && start < length; start += period) {
            draw(std::max(start, 0.0), std::min(start + 0.58 * period, length));
        }
        travelled += length;
    }
}

/// Rasterisers round a corner to a sixteenth of a pixel or finer, and so disagree about an edge that all but runs
/// through pixels' centres. This is on the coarsest grid, and never at a centre.
Point clearOfCentres(const Vec2& corner) {
    return (glm::floor(8.0 * corner) + 0.5) / 8.0;
}

/// With no smoothing, which would show the seams between neighbours. An outline smooths it.
void paintArea(ImDrawList& list, const Stamp& stamp) {
    std::vector<Vec3> corners;
    for (const Vec2& point : stamp.points) corners.emplace_back(point, 0);
    std::vector<std::uint32_t> triangles;
    triangulate(corners, triangles, {});
    list.PrimReserve(static_cast<int>(triangles.size()), static_cast<int>(triangles.size()));
    for (const std::uint32_t corner : triangles) {
        list.PrimVtx(toImGui(clearOfCentres(stamp.points[corner])), ImGui::GetFontTexUvWhitePixel(),
                     packed(stamp.color));
    }
}

} // namespace

Stationery stationeryOf(const Canvas& canvas) {
    const auto measure = [&canvas](std::string_view text, bool isBold) { return measureOn(canvas, text, isBold); };
    return {canvas.palette, measure, canvas.lineHeight(Font::Body)};
}

void paintSheet(const Canvas& canvas, const Sheet& sheet) {
    for (const Stamp& stamp : sheet.stamps) {
        switch (stamp.kind) {
        case Stamp::Kind::Line: paintLine(canvas.list(), stamp); break;
        case Stamp::Kind::Area: paintArea(canvas.list(), stamp); break;
        case Stamp::Kind::Disc:
            canvas.disc(stamp.points[0], static_cast<float>(stamp.size) / canvas.scale, stamp.color);
            break;
        case Stamp::Kind::Text: paintText(canvas, stamp); break;
        }
    }
}

} // namespace clipspace
