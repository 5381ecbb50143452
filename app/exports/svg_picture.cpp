#include "exports/svg_picture.h"

#include "base/input_error.h"
#include "exports/model_shapes.h"
#include "exports/svg_text.h"
#include "figure/camera_models.h"
#include "figure/framing.h"
#include "figure/observer_figure.h"
#include "slides/maths/type.h"
#include "slides/sheet.h"

#include <fmt/format.h>

#include <utility>

namespace clipspace {

namespace {

/// In the order to paint them.
std::vector<Shape> cameraShapes(const Pipeline& pipeline, const Vec2& size, float lineWidth) {
    std::vector<Shape> all;
    for (const Eye& eye : eyesOf(pipeline)) {
        const Pipeline& lens = eye.pipeline ? *eye.pipeline : pipeline;
        const Mat4 windowFromNdc = lens.opaqueViewport ? lens.glWindowFromGlNdc() : viewportMatrix(eye.viewport);
        ModelPage page{wholeWindowFromDisplay(pipeline.window, windowFromNdc), size, Figure::Clipped::cutOff(),
                       pipeline.render, lineWidth};
        if (pipeline.render.cullBackFaces) {
            page.keptWinding = traitsOf(pipeline.convention).handedness == Handedness::Right;
        }
        std::vector<Shape> shapes = shapesOf(modelsSeenBy(pipeline, lens), page);
        if (pipeline.render.depthTest) shapes = inDepthOrder(std::move(shapes));
        append(all, shapes);
    }
    return all;
}

/// The camera's picture, carried onto the near plane corner by corner.
std::string pictureOnPlane(const Pipeline& pipeline, const Figure& figure, const Palette& palette) {
    constexpr double kSide = 1000; // It is drawn on a square page first. Any size would do.
    const Figure::Picture& picture = *figure.picture;
    const Vec2 across = picture.uvs[2] - picture.uvs[0];
    const Mat4 clipFromDisplay = figure.camera.clipFromDisplay();
    std::vector<Shape> shapes = cameraShapes(pipeline, Vec2(kSide), 0.5F);
    std::string svg =
        "<polygon points=\"-9999,-9999 99999,-9999 -9999,99999\"" + svgPaint("fill", palette.picture) + "/>\n";
    for (Shape& shape : shapes) {
        bool inFront = true;
        for (Vec3& corner : shape.corners) {
            const Vec2 at = (Vec2(corner.x, kSide - corner.y) / kSide - picture.uvs[0]) / across;
            const Vec4 onBottomEdge = glm::mix(picture.corners[0], picture.corners[1], at.x);
            const Vec4 onTopEdge = glm::mix(picture.corners[3], picture.corners[2], at.x);
            const Vec4 clip = clipFromDisplay * glm::mix(onBottomEdge, onTopEdge, at.y);
            corner = {figure.camera.pixelOfNdc(Vec2(divided(clip))), 0};
            if (clip.w <= 0 || !isFinite(corner)) inFront = false;
        }
        if (inFront) svg += svgShape(shape);
    }
    return fmt::format("<defs><g id=\"picture\" opacity=\"{:.3f}\">\n{}</g></defs>\n", picture.opacity, svg);
}

void addGuides(std::vector<Shape>& shapes, std::vector<Shape>& throughModels, const Figure& figure, float scale) {
    const auto add = [&](std::vector<Vec3> corners, Stroke stroke) {
        for (Vec3& corner : corners) corner.z = liftedDepth(figure.camera, corner.z);
        if (stroke.xray) throughModels.push_back({corners, {faded(stroke.color, 0.3), stroke.width, stroke.dashed}});
        shapes.push_back({std::move(corners), stroke});
    };
    const FlatShapes flat = flattenShapes(figure, scale);
    for (const FlatPolygon& polygon : flat.polygons) {
        add(polygon.corners, {.color = polygon.color, .xray = polygon.xray});
    }
    for (const FlatLine& line : flat.lines) add({line.from, line.to}, line.stroke);
    if (!figure.picture) return;
    const Figure plane{.camera = figure.camera,
                       .polygons = {{{figure.picture->corners.begin(), figure.picture->corners.end()}, Color(1)}}};
    for (const FlatPolygon& polygon : flattenShapes(plane, scale).polygons) {
        shapes.push_back({polygon.corners, {}, true});
    }
}

std::string annotations(const Figure& figure, const Palette& palette, const Color& background, float scale,
                        float weight) {
    const auto sizeOf = [&](const Figure::Label& label) { return scale * (label.minor ? 12.0 : 14.0); };
    const auto measure = [&](const Figure::Label& label) {
        return Vec2(svgLabelWidth(label.markup, sizeOf(label)) + 4 * scale, 1.22 * sizeOf(label) + scale);
    };
    std::string svg;
    for (const FlatDot& dot : flattenDots(figure, weight)) svg += svgDot(dot, background, scale);
    for (const FlatLabel& flat : placeLabels(figure, weight, measure)) {
        if (background.a > 0) {
            svg += fmt::format("<rect x=\"{:.1f}\" y=\"{:.1f}\" width=\"{:.1f}\" height=\"{:.1f}\" rx=\"4\"{}/>\n",
                               flat.topLeft.x, flat.topLeft.y, flat.size.x, flat.size.y,
                               svgPaint("fill", faded(background, 0.72 * flat.label->color.a)));
        }
        svg += svgLabel(flat.label->markup, flat.topLeft + flat.size / 2.0, sizeOf(*flat.label), flat.label->color,
                        palette, true);
    }
    return svg;
}

/// `id` must be different for each piece.
std::string pieceOfPicture(const Shape& piece, size_t id) {
    return fmt::format(R"(<clipPath id="c{0}"><polygon{1}/></clipPath>)", id, svgPoints(piece.corners)) +
           fmt::format("<use xlink:href=\"#picture\" clip-path=\"url(#c{})\"/>\n", id);
}

void addToSheet(Sheet& sheet, const std::vector<Shape>& shapes) {
    for (const Shape& shape : shapes) {
        const std::vector<Vec2> corners(shape.corners.begin(), shape.corners.end());
        if (corners.size() == 1) sheet.disc(corners[0], shape.stroke.width / 2, shape.stroke.color);
        if (corners.size() == 2) sheet.line(corners, shape.stroke.color, shape.stroke.width, shape.stroke.dashed);
        if (corners.size() > 2) sheet.area(corners, shape.stroke.color);
    }
}

std::string captionSvg(const Caption& caption, const Palette& palette, float scale) {
    const std::string heading = "**" + caption.title + "**";
    const Vec2 start = Vec2(16, 20) * double{scale};
    const Vec2 afterHeading = start + Vec2(svgLabelWidth(heading, 14 * scale) + 12 * scale, 0);
    return svgLabel(heading, start, 14 * scale, palette.text, palette, false) +
           svgLabel(caption.detail, afterHeading, 12 * scale, palette.dim, palette, false);
}

bool needsPixels(const Pipeline& pipeline) {
    return pipeline.stereo.mode == Stereo::Mode::Anaglyph || !pipeline.render.perspectiveCorrect;
}

} // namespace

std::string observerSvg(const Pipeline& pipeline, const ViewState& view, const SvgOptions& options) {
    const Palette& palette = options.palette;
    const Color background = options.transparent ? Color(0) : palette.observer;
    const float weight = options.scale * palette.lineWeight;
    const Focus focus = focusOf(pipeline, view.pick);
    const Observation seen{pipeline, view, focus, palette, observerCameraAt(pipeline, view, view.stage, options.size)};
    const Figure figure = observerFigure(seen);

    const ModelPage page{figure.camera.clipFromDisplay(), options.size, figure.clipped, figure.render, weight};
    std::vector<Shape> shapes = shapesOf(figure.models, page);
    std::vector<Shape> throughModels;
    addGuides(shapes, throughModels, figure, weight);

    std::string body = figure.picture ? pictureOnPlane(pipeline, figure, palette) : "";
    for (const Shape& shape : inDepthOrder(std::move(shapes))) {
        body += shape.isPicture ? pieceOfPicture(shape, body.size()) : svgShape(shape);
    }
    for (const Shape& shape : throughModels) body += svgShape(shape);
    body += annotations(figure, palette, background, options.scale, weight);
    if (options.captioned) body += captionSvg(seen.caption(), palette, options.scale);
    return svgDocument(options.size, options.title, background, body);
}

std::string cameraSvg(const Pipeline& pipeline, const ViewState& view, const SvgOptions& options) {
    if (view.show.depthBuffer || needsPixels(pipeline)) {
        throw InputError("The depth buffer, an anaglyph and uncorrected interpolation exist only pixel by pixel, so "
                         "they have no SVG. Export a PNG.");
    }
    std::string body;
    for (const Shape& shape : cameraShapes(pipeline, options.size, options.scale)) body += svgShape(shape);
    return svgDocument(options.size, options.title, options.transparent ? Color(0) : options.palette.picture, body);
}

Sheet observerSheet(const Pipeline& pipeline, const ViewState& view, const Vec2& size, const Stationery& stationery) {
    const auto weight = static_cast<float>(stationery.textHeight / 17);
    const Focus focus = focusOf(pipeline, view.pick);
    Figure figure =
        observerFigure({pipeline, view, focus, stationery.palette, observerCameraAt(pipeline, view, view.stage, size)});
    figure.picture.reset();
    std::vector<Shape> shapes =
        shapesOf(figure.models, {figure.camera.clipFromDisplay(), size, figure.clipped, figure.render, weight});
    std::vector<Shape> throughModels;
    addGuides(shapes, throughModels, figure, weight);

    Sheet sheet;
    addToSheet(sheet, inDepthOrder(std::move(shapes)));
    addToSheet(sheet, throughModels);
    for (const FlatDot& dot : flattenDots(figure, weight)) {
        sheet.disc(dot.at, (dot.ringed ? 1.6 : 1) * dot.radius, dot.color);
    }
    const auto typeOf = [&](const Figure::Label& label) { return Quill{stationery, label.color}.markup(label.markup); };
    const auto measure = [&](const Figure::Label& label) {
        return stationery.textHeight * Vec2(typeOf(label).width, 1);
    };
    for (const FlatLabel& flat : placeLabels(figure, weight, measure)) {
        sheet.add(typeOf(*flat.label).sheet, flat.topLeft + Vec2(0, flat.size.y / 2), stationery.textHeight);
    }
    return sheet;
}

Sheet cameraSheet(const Pipeline& pipeline, const Vec2& size, const Stationery& stationery) {
    const Vec2 window(pipeline.window);
    const Vec2 fitted = window * std::min(size.x / window.x, size.y / window.y);
    Sheet picture;
    picture.area(outlineOf({Vec2(0), fitted}), stationery.palette.picture);
    addToSheet(picture, cameraShapes(pipeline, fitted, 1));
    if (needsPixels(pipeline) || pipeline.render.depthBits < RenderOptions().depthBits) {
        const Type caution = Quill{stationery, stationery.palette.text}.paragraph(
            "What happens pixel by pixel shows only in the program.", fitted.x / stationery.textHeight - 1);
        picture.add(caution.sheet, Vec2(0.5, 1) * stationery.textHeight, stationery.textHeight);
    }
    Sheet sheet;
    sheet.add(picture, (size - fitted) / 2.0);
    return sheet;
}

} // namespace clipspace
