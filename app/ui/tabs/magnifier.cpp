#include "ui/tabs/magnifier.h"

namespace clipspace {
namespace {

std::array<Vec4, 3> pickedTriangleInClip(const Document& document) {
    const Focus& focus = document.focus();
    const Mat4 clipFromObject = document.pipeline().glClipFromWorld() * focus.object->worldFromObject;
    return focus.object->mesh->triangle(static_cast<size_t>(focus.triangle), clipFromObject);
}

/// Where the picked vertex lands. A corner's own pixel is seldom covered, so this is a little way into its triangle.
Vec2 placeNearPick(const Document& document) {
    constexpr double kPixelsInward = 4;
    const Trace traced = document.traceOfPick();
    if (!traced.ndc) return Vec2(0);
    const Vec2 place = document.pipeline().glPixelOf(traced.glClip);
    if (document.focus().vertex < 0 || document.focus().triangle < 0) return place;

    const std::array<Vec4, 3> corners = pickedTriangleInClip(document);
    const Vec2 toMiddle = document.pipeline().glPixelOf(corners[0] + corners[1] + corners[2]) - place;
    const double distance = glm::length(toMiddle);
    if (!std::isfinite(distance)) return place;
    return distance > kPixelsInward ? place + toMiddle * (kPixelsInward / distance) : place + toMiddle;
}

/// The pixels that there is room for, and where they are drawn.
struct PixelGrid {
    glm::ivec2 first;
    glm::ivec2 count;
    float side;
    Rect rect;

    Point screenOf(const Vec2& place) const {
        return rect.bottomLeft() + Point(place - Vec2(first)) * Point(side, -side);
    }
    Rect squareOf(const glm::ivec2& pixel) const { return Rect::at(screenOf(Vec2(pixel.x, pixel.y + 1)), Point(side)); }
    glm::ivec2 pixelAt(const Point& screen) const {
        const glm::ivec2 offset((screen - rect.bottomLeft()) / Point(side, -side));
        return first + glm::clamp(offset, glm::ivec2(0), count - 1);
    }
};

PixelGrid gridAround(const glm::ivec2& middle, const glm::ivec2& window, const Rect& rect, float side) {
    const glm::ivec2 count = glm::clamp(glm::ivec2(rect.size() / side), glm::ivec2(1), window);
    return {.first = glm::clamp(middle - count / 2, glm::ivec2(0), window - count),
            .count = count,
            .side = side,
            .rect = Rect::around(rect.center(), Point(count) * side)};
}

void drawPixels(const Canvas& canvas, const Document& document, const PixelGrid& grid, const Image& image) {
    const Palette& palette = canvas.palette;
    canvas.fill(grid.rect.grown(1, 1), glm::mix(palette.picture, palette.grid, 0.45F));
    for (int row = 0; row < image.height; ++row) {
        for (int column = 0; column < image.width; ++column) {
            const glm::ivec2 pixel = grid.first + glm::ivec2(column, image.height - 1 - row);
            const Rect square = grid.squareOf(pixel);
            const std::uint8_t* rgb = &image.pixels[4 * static_cast<size_t>(row * image.width + column)];
            canvas.fill({square.min, square.max - 1.0F}, Color(rgb[0], rgb[1], rgb[2], 255) / 255.0F);
            if (pickedFragmentAt(document, pixel)) {
                canvas.disc(square.center(), 3.6F, palette.observer);
                canvas.disc(square.center(), 2.5F, palette.vertex);
            } else {
                canvas.fill(Rect::around(square.center(), canvas.px(2, 2)), faded(palette.grid, 0.8));
            }
        }
    }
}

} // namespace

bool canMagnify(const Pipeline& pipeline) {
    constexpr double kMostPixels = 4096 * 4096;
    return 1.0 * pipeline.window.x * pipeline.window.y <= kMostPixels;
}

glm::ivec2 magnifiedPixel(const Document& document) {
    const Vec2 wanted = document.view.pixel ? Vec2(*document.view.pixel) : glm::floor(placeNearPick(document));
    return glm::clamp(wanted, Vec2(0), Vec2(document.pipeline().window - 1));
}

std::optional<Fragment> pickedFragmentAt(const Document& document, const glm::ivec2& pixel) {
    if (document.focus().triangle < 0) return std::nullopt;
    const Viewport viewport = document.pipeline().viewportForGl();
    const Vec2 center = Vec2(pixel) + 0.5;
    const Vec2 ndc = (center - Vec2(viewport.x, viewport.y)) / Vec2(viewport.width, viewport.height) * 2.0 - 1.0;
    if (std::abs(ndc.x) > 1 || std::abs(ndc.y) > 1) return std::nullopt;
    const std::optional<Fragment> fragment = fragmentAt(pickedTriangleInClip(document), ndc);
    return fragment && std::abs(fragment->ndcDepth) <= 1 ? fragment : std::nullopt;
}

std::vector<std::pair<Vec2, Vec2>> edgesOfPickedTriangle(const Document& document) {
    const Focus& focus = document.focus();
    if (focus.triangle < 0) return {};
    const Pipeline& pipeline = document.pipeline();
    const ClipPolygon kept = clipTriangle(pipeline, *focus.object, static_cast<size_t>(focus.triangle)).back();
    std::vector<std::pair<Vec2, Vec2>> edges;
    for (size_t i = 0; i < kept.size(); ++i) {
        const Vec4& from = kept[i].clip;
        const Vec4& to = kept[(i + 1) % kept.size()].clip;
        if (from.w > 0 && to.w > 0) edges.emplace_back(pipeline.glPixelOf(from), pipeline.glPixelOf(to));
    }
    return edges;
}

glm::ivec2 drawMagnifier(const Editor& editor, GpuReadings& gpu, const Rect& rect) {
    Gui& gui = editor.gui;
    const Document& document = editor.document;
    glm::ivec2 pixel = magnifiedPixel(document);
    if (!canMagnify(document.pipeline())) return pixel;

    const PixelGrid grid = gridAround(pixel, document.pipeline().window, rect, std::max(gui.px(15), 2.0F));
    const Hit hit = gui.hitTest("pixels/magnifier", grid.rect);
    if (hit.hovered) pixel = grid.pixelAt(gui.pointer());
    if (hit.clicked) editor.edits.set(&ViewState::pixel, pixel);

    drawPixels(gui, document, grid, gpu.exactPicture(document, gui.palette.picture).read(grid.first, grid.count));
    gui.pushClip(grid.rect);
    for (const auto& edge : edgesOfPickedTriangle(document)) {
        gui.line(grid.screenOf(edge.first), grid.screenOf(edge.second), gui.palette.vertex, 1.5F);
    }
    gui.outline(grid.squareOf(pixel), gui.palette.accent, 0, 2);
    gui.popClip();
    return pixel;
}

} // namespace clipspace
