#include "exports/slide_sheet.h"

#include "base/embedded.h"
#include "base/text_decoding.h"
#include "base/words.h"
#include "exports/svg_picture.h"
#include "exports/svg_text.h"
#include "figure/figure.h"
#include "figure/label_placer.h"
#include "figure/markup.h"
#include "figure/palette.h"
#include "scene/lesson.h"
#include "slides/drawing/figures.h"
#include "slides/maths/scope.h"
#include "slides/maths/type.h"
#include "slides/maths/typeset.h"
#include "slides/sheet.h"
#include "slides/slide.h"

#include <stb_truetype.h>

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace clipspace {
namespace {

stbtt_fontinfo builtInFont(std::string_view role) {
    stbtt_fontinfo font{};
    for (const EmbeddedFile& file : embeddedFonts()) {
        if (file.path == role) stbtt_InitFont(&font, reinterpret_cast<const unsigned char*>(file.bytes.data()), 0);
    }
    return font;
}

std::string svgOfStamp(const Stamp& stamp) {
    constexpr double kEmsInLine = 1.21;
    std::vector<Vec3> corners;
    for (const Vec2& point : stamp.points) corners.emplace_back(point, 0);
    const Stroke stroke{.color = stamp.color, .width = static_cast<float>(stamp.size), .dashed = stamp.isDashed};
    switch (stamp.kind) {
    case Stamp::Kind::Line: return svgLine({corners, stroke});
    case Stamp::Kind::Area: return svgShape({corners, stroke});
    case Stamp::Kind::Disc: return svgDot({stamp.points[0], stamp.color, stroke.width}, {}, 1);
    case Stamp::Kind::Text: break;
    }
    if (trimmed(stamp.text).empty()) return "";
    const std::string markup = (stamp.isBold ? "**" : "") + escapeMarkup(stamp.text);
    return svgLabel(markup, stamp.points[0], stamp.size / kEmsInLine, stamp.color, {}, false);
}

} // namespace

Measure builtInMeasure() {
    return [fonts = std::array{builtInFont("TEXT"), builtInFont("BOLD")}](std::string_view text, bool isBold) {
        constexpr double kUnknownLetter = 0.8;
        const stbtt_fontinfo* font = &fonts[isBold ? 1 : 0];
        double width = 0;
        for (const char32_t letter : charactersOf(text)) {
            const int glyph = stbtt_FindGlyphIndex(font, static_cast<int>(letter));
            int advance = 0;
            stbtt_GetGlyphHMetrics(font, glyph, &advance, nullptr);
            width += glyph == 0 ? kUnknownLetter : static_cast<double>(advance) * stbtt_ScaleForPixelHeight(font, 1);
        }
        return width;
    };
}

std::string sheetSvg(const Sheet& sheet, const glm::ivec2& size, const std::string& title, const Color& background) {
    std::string body;
    for (const Stamp& stamp : sheet.stamps) body += svgOfStamp(stamp);
    return svgDocument(size, title, background, body);
}

Sheet picturesSheet(const StepOnShow& shown, const PageBox& area, const Stationery& stationery) {
    const Slide& slide = slideOf(shown.step);
    const size_t count = slide.figures.size() + shown.step.pictures.size();
    const Vec2 each = area.size() / Vec2(std::max<size_t>(count, 1), 1);
    PageBox place{area.low, area.low + each * Vec2(slide.figures.size(), 1)};

    Scope scope(slide.bindings, shown.pipeline, focusOf(shown.pipeline, shown.view.pick));
    Sheet sheet = inkFigures(slide.figures, slide.clicks, scope, place, stationery).sheet;
    for (const Picture picture : shown.step.pictures) {
        const Sheet view = picture == Picture::Observer ? observerSheet(shown.pipeline, shown.view, each, stationery)
                                                        : cameraSheet(shown.pipeline, each, stationery);
        sheet.add(view, {place.high.x, place.low.y});
        place.high.x += each.x;
    }
    return sheet;
}

std::string slideSvg(const StepOnShow& shown, const SvgOptions& options) {
    constexpr double kLinesInHeight = 24.5;
    const Vec2 size(options.size);
    const double unit = std::min(size.y, 0.75 * size.x) / kLinesInHeight;
    const Stationery stationery{options.palette, builtInMeasure(), unit};
    const Slide& slide = slideOf(shown.step);
    Scope scope(slide.bindings, shown.pipeline, focusOf(shown.pipeline, shown.view.pick));

    const Type words =
        Quill{stationery, options.palette.text}.paragraph(scope.fill(shown.step.text), size.x / unit - 1.4);
    const PageBox area{{0, 1.8 * unit}, size - Vec2(0, (words.height() + 1) * unit)};
    const Type board = typesetBoard(slide.board, slide.clicks, slide.inks, scope, stationery);
    const size_t pictures = slide.figures.size() + shown.step.pictures.size();
    const BoardPlace place = placeBoard(
        board, pictures, [](double) { return 0.0; }, area, unit);

    Sheet sheet = picturesSheet(shown, place.pictures, stationery);
    sheet.add(board.sheet, place.corner, place.textHeight);
    sheet.add(Quill{stationery, options.palette.accent}.markup(shown.step.title).sheet, Vec2(0.7, 1) * unit,
              1.24 * unit);
    sheet.line({{0, area.high.y}, {size.x, area.high.y}}, options.palette.border, 1);
    sheet.add(words.sheet, {0.7 * unit, area.high.y + unit}, unit);

    return sheetSvg(sheet, options.size, plainTextOf(shown.step.title),
                    options.transparent ? Color(0) : options.palette.observer);
}

} // namespace clipspace
