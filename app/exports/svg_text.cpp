#include "exports/svg_text.h"

#include "base/text_decoding.h"
#include "base/words.h"
#include "figure/markup.h"

#include <fmt/format.h>

#include <cmath>

namespace clipspace {

namespace {

constexpr double kScriptSize = 0.75;

std::string coordinate(double value) {
    return fmt::format("{}", std::round(100 * value) / 100 + 0.0);
}

bool isOpaque(const Color& color) {
    return color.a >= 0.995F;
}

std::string svgPolygon(const Shape& polygon) {
    const Color& color = polygon.stroke.color;
    std::string attributes = svgPoints(polygon.corners) + svgPaint("fill", color);
    // A thin outline in its own colour closes the seams that smoothing leaves between neighbours.
    if (isOpaque(color)) attributes += svgPaint("stroke", color);
    return "<polygon" + attributes + "/>\n";
}

/// In ems.
double guessedWidth(char c, bool bold) {
    if (continuesCharacter(c)) return 0;
    if (isOneOf(c, " .,:;()iljt'")) return 0.33;
    return bold ? 0.68 : 0.62;
}

/// How far below the baseline it stands, in ems.
double dropOf(Span::Script script) {
    if (script == Span::Script::None) return 0;
    return script == Span::Script::Sub ? 0.22 : -0.36;
}

} // namespace

std::string xmlText(std::string_view text) {
    std::string allowed = validUtf8(text);
    for (const std::string_view forbidden : {"\uFFFE", "\uFFFF"}) allowed = replacedAll(allowed, forbidden, "");

    std::string escaped;
    for (const char c : allowed) {
        switch (c) {
        case '&': escaped += "&amp;"; break;
        case '<': escaped += "&lt;"; break;
        case '>': escaped += "&gt;"; break;
        case '"': escaped += "&quot;"; break;
        case '\n': escaped += c; break;
        default: escaped += isControl(c) ? ' ' : c;
        }
    }
    return escaped;
}

std::string svgPoints(const std::vector<Vec3>& corners) {
    std::vector<std::string> points;
    for (const Vec3& corner : corners) points.push_back(coordinate(corner.x) + "," + coordinate(corner.y));
    return " points=\"" + joined(points, " ") + "\"";
}

std::string svgPaint(std::string_view attribute, const Color& color) {
    const glm::ivec3 bytes(glm::round(glm::clamp(glm::vec3(color), 0.0F, 1.0F) * 255.0F));
    std::string paint = fmt::format(R"( {}="#{:02x}{:02x}{:02x}")", attribute, bytes.r, bytes.g, bytes.b);
    if (!isOpaque(color)) paint += fmt::format(R"( {}-opacity="{:.3f}")", attribute, color.a);
    return paint;
}

std::string svgLine(const Shape& line) {
    const Stroke& stroke = line.stroke;
    std::string attributes = svgPoints(line.corners) + svgPaint("stroke", stroke.color);
    attributes += " stroke-width=\"" + coordinate(stroke.width) + "\"";
    if (stroke.dashed) {
        const double period = stroke.dashPeriod();
        attributes += fmt::format(R"( stroke-dasharray="{} {}")", coordinate(0.55 * period), coordinate(0.45 * period));
    }
    return "<polyline" + attributes + "/>\n";
}

std::string svgShape(const Shape& shape) {
    if (shape.corners.size() == 1) {
        return svgDot({Vec2(shape.corners[0]), shape.stroke.color, shape.stroke.width / 2}, {}, 1);
    }
    return shape.corners.size() == 2 ? svgLine(shape) : svgPolygon(shape);
}

std::string svgDot(const FlatDot& dot, const Color& background, float scale) {
    const auto circle = [&](double radius, const std::string& paint) {
        return fmt::format("<circle cx=\"{}\" cy=\"{}\" r=\"{}\"{}/>\n", coordinate(dot.at.x), coordinate(dot.at.y),
                           coordinate(radius), paint);
    };
    const auto ring = [&](const Color& color, double width) {
        return circle(2.6 * dot.radius,
                      svgPaint("stroke", color) + " stroke-width=\"" + coordinate(width * scale) + "\"");
    };
    return (dot.ringed ? ring(faded(background, 0.55 * dot.color.a), 3.6) + ring(dot.color, 1.6) : "") +
           circle(dot.radius, svgPaint("fill", dot.color));
}

double svgLabelWidth(std::string_view markup, double size) {
    double width = 0;
    for (const Span& span : parseMarkup(markup)) {
        const double scale = span.script == Span::Script::None ? 1 : kScriptSize;
        for (const char c : span.text) width += guessedWidth(c, span.bold) * size * scale;
    }
    return width;
}

std::string svgLabel(std::string_view markup, const Vec2& at, double size, const Color& color, const Palette& palette,
                     bool centered) {
    std::string spans;
    double dropBefore = 0;
    for (const Span& span : parseMarkup(markup)) {
        const double drop = size * dropOf(span.script);
        std::string attributes;
        if (drop != dropBefore) attributes += " dy=\"" + coordinate(drop - dropBefore) + "\"";
        if (span.script != Span::Script::None) attributes += " font-size=\"" + coordinate(kScriptSize * size) + "\"";
        if (span.bold || span.ink) attributes += " font-weight=\"600\"";
        if (span.ink) attributes += svgPaint("fill", palette.of(*span.ink));
        spans +=
            attributes.empty() ? xmlText(span.text) : "<tspan" + attributes + ">" + xmlText(span.text) + "</tspan>";
        dropBefore = drop;
    }
    const double baseline = at.y + 0.35 * size;
    return fmt::format("<text x=\"{}\" y=\"{}\" font-size=\"{}\"{}{} xml:space=\"preserve\">{}</text>\n",
                       coordinate(at.x), coordinate(baseline), coordinate(size),
                       centered ? " text-anchor=\"middle\"" : "", svgPaint("fill", color), spans);
}

std::string svgDocument(const glm::ivec2& size, const std::string& title, const Color& background,
                        const std::string& body) {
    return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="{0}" height="{1}" viewBox="0 0 {0} {1}">
<title>{2}</title>
{3}<g fill="none" stroke-width="0.6" stroke-linejoin="round" font-family="Inter, Helvetica, Arial, sans-serif">
{4}</g>
</svg>
)",
                       size.x, size.y, xmlText(title),
                       background.a > 0 ? fmt::format("<rect width=\"{}\" height=\"{}\"{}/>\n", size.x, size.y,
                                                      svgPaint("fill", background))
                                        : "",
                       body);
}

} // namespace clipspace
