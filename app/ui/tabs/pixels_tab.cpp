// A magnifier on the camera's real pixels, with the picked triangle's fragments.
#include "math/number_text.h"
#include "math/raster.h"
#include "ui/panels/panels.h"
#include "ui/widgets/views.h"

#include <fmt/core.h>

namespace clipspace {
namespace {

bool canMagnify(const Pipeline& pipeline) {
    return 1.0 * pipeline.window.x * pipeline.window.y <= 4096 * 4096;
}

std::optional<Fragment> fragmentOf(const Ui& ui, const glm::ivec2& pixel) {
    const Pipeline& pipeline = ui.pipeline();
    const Focus& focus = ui.work.focus();
    const Viewport v = pipeline.viewportForGl();
    const Vec2 ndc = (Vec2(pixel) + 0.5 - Vec2(v.x, v.y)) / Vec2(v.width, v.height) * 2.0 - 1.0;
    if (focus.triangle < 0 || largestMagnitude(Vec3(ndc, 0)) > 1) return std::nullopt;
    const auto fragment =
        fragmentAt(focus.object->mesh->triangle(static_cast<size_t>(focus.triangle),
                                                pipeline.glClipFromWorld() * focus.object->worldFromObject),
                   ndc);
    return fragment && std::abs(fragment->ndcDepth) <= 1 ? fragment : std::nullopt;
}

std::string describePixel(Ui& ui, const glm::ivec2& pixel) {
    const Pipeline& pipeline = ui.pipeline();
    const RenderTarget& picture = ui.views.exactPicture(ui.work, ui.palette.picture);
    const Vec4 center =
        *inverseOf(glWindowFromWindow(pipeline.convention, pipeline.window.y)) * Vec4(Vec2(pixel) + 0.5, 0, 1);
    const float stored = picture.depthAt(pixel);
    std::string text =
        fmt::format("**Pixel ({}, {})**, centred at ({}, {}). The depth buffer holds {}.\n", std::floor(center.x),
                    std::floor(center.y), exactText(center.x), exactText(center.y), fixedText(stored, 5));
    const auto fragment = fragmentOf(ui, pixel);
    if (!fragment) return text + "The picked triangle misses its centre, so it leaves no fragment here.";

    const Mesh& mesh = *ui.work.focus().object->mesh;
    const Vec3 weights = pipeline.render.perspectiveCorrect ? fragment->weights : fragment->screenWeights;
    Vec3 position(0);
    for (size_t i = 0; i < 3; ++i)
        position += weights[static_cast<int>(i)] *
                    mesh.positions[mesh.cornerOf(static_cast<size_t>(ui.work.focus().triangle), i)];
    const double depth = (pipeline.glWindowFromGlNdc() * Vec4(0, 0, fragment->ndcDepth, 1)).z;
    const auto three = [](const Vec3& v) {
        return fmt::format("{}, {}, {}", fixedText(v.x, 3), fixedText(v.y, 3), fixedText(v.z, 3));
    };
    text +=
        fmt::format("Its fragment has depth {}{}.\n", fixedText(depth, 5),
                    pipeline.render.depthTest && depth > stored + 1e-4 ? ", and is hidden by something nearer" : "");
    text += fmt::format("Weights of A, B, C on screen: {}\nWith perspective correction: {}\n",
                        three(fragment->screenWeights), three(fragment->weights));
    return text + fmt::format("Interpolated object position: ({})", three(position));
}

} // namespace

glm::ivec2 magnifiedPixel(const Ui& ui) {
    const Pipeline& pipeline = ui.pipeline();
    const Trace traced = trace(pipeline, ui.work.focus().object, ui.work.focus().point);
    Vec2 at = traced.ndc ? pipeline.glPixelOf(traced.glClip) : Vec2(0);
    if (const Focus& focus = ui.work.focus(); traced.ndc && focus.vertex >= 0 && focus.triangle >= 0) {
        // A corner's own pixel is seldom covered, so start a few pixels inside the triangle.
        const auto corners = focus.object->mesh->triangle(static_cast<size_t>(focus.triangle),
                                                          pipeline.glClipFromWorld() * focus.object->worldFromObject);
        const Vec2 inward = pipeline.glPixelOf(corners[0] + corners[1] + corners[2]) - at;
        if (isFinite(Vec3(inward, 0))) at += inward * std::min(1.0, 4 / std::max(glm::length(inward), 1e-9));
    }
    return glm::clamp(ui.view.pixel ? Vec2(*ui.view.pixel) : glm::floor(at), Vec2(0), Vec2(pipeline.window - 1));
}

void drawMagnifier(Ui& ui, const Rect& rect, glm::ivec2& hovered) {
    const Pipeline& pipeline = ui.pipeline();
    if (!canMagnify(pipeline)) return;
    const float side = std::max(ui.px(15), 2.0F);
    const glm::ivec2 count = glm::clamp(glm::ivec2(rect.size() / side), glm::ivec2(1), pipeline.window);
    const glm::ivec2 first = glm::clamp(magnifiedPixel(ui) - count / 2, glm::ivec2(0), pipeline.window - count);
    const Rect grid = Rect::around(rect.center(), Point(count) * side);
    const auto screenOf = [&](const Vec2& pixel) {
        return Point(grid.min.x, grid.max.y) + Point(pixel - Vec2(first)) * Point(side, -side);
    };

    const Hit hit = hitTest(ui, "pixels/magnifier", grid);
    if (hit.hovered)
        hovered =
            glm::clamp(first + glm::ivec2(Point(mousePosition().x - grid.min.x, grid.max.y - mousePosition().y) / side),
                       first, first + count - 1);
    if (hit.clicked) ui.view.pixel = hovered;

    const Image image = ui.views.exactPicture(ui.work, ui.palette.picture).read(first, count);
    ui.fill(grid.shrunk(-1, -1), glm::mix(ui.palette.picture, ui.palette.grid, 0.45F));
    for (int i = 0; i < count.x * count.y; ++i) {
        const glm::ivec2 pixel = first + glm::ivec2(i % count.x, count.y - 1 - i / count.x);
        const std::uint8_t* rgb = &image.pixels[4 * static_cast<size_t>(i)];
        const Rect cell = Rect::at(screenOf(Vec2(pixel) + Vec2(0, 1)), Point(side));
        ui.fill({cell.min, cell.max - 1.0F}, Color(rgb[0], rgb[1], rgb[2], 255) / 255.0F);
        if (!fragmentOf(ui, pixel)) {
            ui.fill(Rect::around(cell.center(), Point(ui.px(2))), faded(ui.palette.grid, 0.8));
            continue;
        }
        ui.disc(cell.center(), 3.6F, ui.palette.observer);
        ui.disc(cell.center(), 2.5F, ui.palette.vertex);
    }
    ui.pushClip(grid);
    const Focus& focus = ui.work.focus();
    const ClipPolygon edges = focus.triangle >= 0
                                  ? clipTriangle(pipeline, *focus.object, static_cast<size_t>(focus.triangle)).back()
                                  : ClipPolygon();
    const auto corner = [&](size_t i) { return divided(pipeline.glWindowFromGlNdc() * edges[i % edges.size()].clip); };
    for (size_t i = 0; i < edges.size(); ++i) {
        if (isFinite(corner(i)) && isFinite(corner(i + 1)))
            ui.line(screenOf(Vec2(corner(i))), screenOf(Vec2(corner(i + 1))), ui.palette.vertex, 1.5F);
    }
    ui.outline(Rect::at(screenOf(Vec2(hovered) + Vec2(0, 1)), Point(side)), ui.palette.accent, 0, 2);
    ui.popClip();
}

void drawPixelsTab(Ui& ui, const Rect& rect) {
    Rect area = rect;
    Rect switches = area.cutRight(ui.px(176)).shrunk(0, ui.px(4));
    const Rect words = area.cutRight(std::min(ui.px(560), std::round(area.width() * 0.6F))).shrunk(ui.px(18), ui.px(6));
    glm::ivec2 pixel = magnifiedPixel(ui);
    drawMagnifier(ui, area.shrunk(0, ui.px(3)), pixel);
    ui.paragraph(words,
                 canMagnify(ui.pipeline()) ? describePixel(ui, pixel)
                                           : "The magnifier needs a window of at most 4096 × 4096 pixels.",
                 ui.palette.text);

    RenderOptions& render = ui.scene.render;
    const auto next = [&] { return switches.cutTop(ui.px(27)); };
    checkbox(ui, "pixels/perspective", next(), "Perspective-correct",
             "Off, values are interpolated evenly across the screen, and textures bend", render.perspectiveCorrect);
    checkbox(ui, "pixels/depth-test", next(), "Depth test", "Off, whatever is drawn last wins", render.depthTest);
    checkbox(ui, "pixels/cull", next(), "Cull back faces", "Drop the triangles that wind the other way on screen",
             render.cullBackFaces);
    checkbox(ui, "pixels/cpu", next(), "CPU wireframe",
             "Every edge, worked out on the CPU with one combined matrix, laid over the GPU's picture. Meshes past "
             "20,000 triangles are left out",
             ui.view.show.cpuWireframe);
    if (ui.view.pixel &&
        button(ui, "pixels/follow", next(), "Follow the vertex", "Keep the magnifier on the picked vertex"))
        ui.view.pixel.reset();
}

} // namespace clipspace
