#include "figure/figure_change.h"

#include "figure/lighting.h"

namespace clipspace {
namespace {

/// Grows to hold things as they are drawn on the page.
class Cover {
public:
    Cover(const ObserverCamera& camera, double scale)
        : camera_(camera), clipFromDisplay_(camera.clipFromDisplay()), scale_(scale) {}

    void add(const Figure::Model& model) {
        const double halfWidth = std::max(kModelLineWidth, pointWidthOf(*model.mesh)) / 2;
        for (const Vec3& corner : model.mesh->bounds.corners()) {
            addPoint(model.displayFromObject * asPoint(corner), halfWidth);
        }
    }

    void add(const Figure::Line& line) {
        const double halfOfArrowhead = line.stroke.width + 2;
        addPoint(line.from, halfOfArrowhead);
        addPoint(line.to, halfOfArrowhead);
    }

    void add(const Figure::Polygon& polygon) {
        for (const Vec4& corner : polygon.corners) addPoint(corner, 0);
    }

    void add(const Figure::Picture& picture) {
        for (const Vec4& corner : picture.corners) addPoint(corner, 0);
    }

    /// Those of either list that the other does not have in the same place.
    template <typename Thing>
    void addDifferences(const std::vector<Thing>& before, const std::vector<Thing>& after) {
        for (size_t i = 0; i < std::max(before.size(), after.size()); ++i) {
            if (i < before.size() && i < after.size() && before[i] == after[i]) continue;
            if (i < before.size()) add(before[i]);
            if (i < after.size()) add(after[i]);
        }
    }

    PageBox box() const {
        if (pixels_.empty()) return {};
        const auto onPage = [&](const Vec2& pixel) { return glm::clamp(pixel, Vec2(0), camera_.lens.size); };
        return {onPage(glm::floor(Vec2(pixels_.low))), onPage(glm::ceil(Vec2(pixels_.high)))};
    }

private:
    void addPoint(const Vec4& display, double halfWidth) {
        const Vec4 clip = clipFromDisplay_ * display;
        const Vec3 pixel(camera_.pixelOfNdc(Vec2(divided(clip))), 0);
        if (display.w > 0 && clip.w > 0 && isFinite(pixel)) {
            const double reach = halfWidth * scale_ + 1; // Edges are smoothed over one more pixel.
            pixels_.add(pixel - reach);
            pixels_.add(pixel + reach);
        } else { // What it is a corner of goes through infinity, and may be anywhere.
            pixels_.add(Vec3(0));
            pixels_.add(Vec3(camera_.lens.size, 0));
        }
    }

    const ObserverCamera& camera_;
    Mat4 clipFromDisplay_;
    double scale_;
    Bounds pixels_;
};

} // namespace

PageBox changedPart(const Figure& before, const Figure& after, double scale) {
    const bool isDrawnAlike =
        before.camera == after.camera && before.clipped == after.clipped && before.render == after.render;
    const bool modelsKeepToTheirBounds = !after.render.divideBeforeClipping;
    if (!isDrawnAlike || !modelsKeepToTheirBounds) return {Vec2(0), after.camera.lens.size};

    Cover cover(after.camera, scale);
    cover.addDifferences(before.models, after.models);
    cover.addDifferences(before.lines, after.lines);
    cover.addDifferences(before.polygons, after.polygons);
    if (before.picture) cover.add(*before.picture);
    if (after.picture) cover.add(*after.picture);
    return cover.box();
}

} // namespace clipspace
