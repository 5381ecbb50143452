#include "figure/figure.h"

namespace clipspace {

void Pen::line(const Vec4& from, const Vec4& to, Stroke stroke) const {
    stroke.color = clipspace::faded(stroke.color, opacity_);
    if (stroke.color.a > 0.01F) figure_->lines.push_back({matrix_ * from, matrix_ * to, stroke});
}

void Pen::loop(std::span<const Vec4> corners, const Stroke& stroke) const {
    for (size_t i = 0; i < corners.size(); ++i) line(corners[i], corners[(i + 1) % corners.size()], stroke);
}

void Pen::box(const Bounds& bounds, const Stroke& stroke) const {
    const auto corners = bounds.corners();
    for (size_t corner = 0; corner < 8; ++corner) {
        for (const size_t bit : {1U, 2U, 4U}) {
            if ((corner & bit) == 0) line(corners[corner], corners[corner | bit], stroke);
        }
    }
}

void Pen::polygon(std::span<const Vec4> corners, const Color& color) const {
    if (!shows()) return;
    Figure::Polygon& added = figure_->polygons.emplace_back(Figure::Polygon{{}, clipspace::faded(color, opacity_)});
    for (const Vec4& corner : corners) added.corners.push_back(matrix_ * corner);
}

void Pen::dot(const Vec4& at, const Color& color, float radius, bool ringed) const {
    if (shows()) figure_->dots.push_back({matrix_ * at, clipspace::faded(color, opacity_), radius, ringed});
}

void Pen::label(const Vec4& at, const Vec4& awayFrom, std::string markup, const Color& color, bool minor) const {
    if (opacity_ < 0.2 || markup.empty()) return;
    figure_->labels.push_back(
        {matrix_ * at, matrix_ * awayFrom, std::move(markup), clipspace::faded(color, opacity_), minor});
}

void Pen::arrow(const Vec3& from, const Vec3& to, std::string markup, const Color& color, float width) const {
    line(from, to, {.color = color, .width = width, .arrow = true, .xray = true});
    label(asPoint(to), asPoint(from), std::move(markup), color);
}

} // namespace clipspace
