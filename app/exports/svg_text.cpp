#include "exports/svg_text.h"

#include "base/text_decoding.h"
#include "base/words.h"
#include "figure/markup.h"

#include <fmt/core.h>

namespace clipspace {

namespace {

constexpr double kScriptSize = 0.75;

std::string coordinate(double value) {
    return fmt::format("{}", std::round(100 * value) / 100 + 0.0);
}

} // namespace

std::string xmlText(std::string_view text) {
    std::string escaped;
    for (const char c : replacedAll(replacedAll(validUtf8(text), "\xEF\xBF\xBE", ""), "\xEF\xBF\xBF", "")) {
        const bool isControl = static_cast<unsigned char>(c) < 32 && c != '\n';
        escaped += c == '&'   ? "&amp;"
                   : c == '<' ? "&lt;"
                   : c == '>' ? "&gt;"
                   : c == '"' ? "&quot;"
                              : std::string(1, isControl ? ' ' : c);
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
    return fmt::format(R"( {}="#{:02x}{:02x}{:02x}")", attribute, bytes.r, bytes.g, bytes.b) +
           (color.a < 0.995F ? fmt::format(R"( {}-opacity="{:.3f}")", attribute, color.a) : "");
}

std::string svgShape(const Shape& shape) {
    const Stroke& stroke = shape.stroke;
    if (shape.corners.size() == 1) return svgDot({Vec2(shape.corners[0]), stroke.color, stroke.width / 2}, {}, 1);
    if (shape.corners.size() == 2) {
        const double period = 5 + 3 * stroke.width;
        return fmt::format("<polyline{}{} stroke-width=\"{}\"{}/>\n", svgPoints(shape.corners),
                           svgPaint("stroke", stroke.color), coordinate(stroke.width),
                           stroke.dashed ? fmt::format(R"( stroke-dasharray="{} {}")", coordinate(0.55 * period),
                                                       coordinate(0.45 * period))
                                         : "");
    }
    // A thin outline in its own colour closes the seams that smoothing leaves between neighbours.
    return fmt::format("<polygon{}{}{}/>\n", svgPoints(shape.corners), svgPaint("fill", stroke.color),
                       stroke.color.a > 0.995F ? svgPaint("stroke", stroke.color) : "");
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
        for (const char c : span.text) {
            const bool narrow = std::string_view(" .,:;()iljt'").find(c) != std::string_view::npos,
                       continues = (c & 0xC0) == 0x80;
            width += continues ? 0
                               : (narrow      ? 0.33
                                  : span.bold ? 0.68
                                              : 0.62) *
                                     size * (span.script == Span::Script::None ? 1 : kScriptSize);
        }
    }
    return width;
}

std::string svgLabel(std::string_view markup, const Vec2& at, double size, const Color& color, bool centered) {
    std::string spans;
    double drop = 0;
    for (const Span& span : parseMarkup(markup)) {
        const double wanted = size * (span.script == Span::Script::Sub     ? 0.22
                                      : span.script == Span::Script::Super ? -0.36
                                                                           : 0);
        const std::string attributes = (wanted != drop ? " dy=\"" + coordinate(wanted - drop) + "\"" : "") +
                                       (wanted != 0 ? " font-size=\"" + coordinate(kScriptSize * size) + "\"" : "") +
                                       (span.bold ? " font-weight=\"600\"" : "");
        spans +=
            attributes.empty() ? xmlText(span.text) : "<tspan" + attributes + ">" + xmlText(span.text) + "</tspan>";
        drop = wanted;
    }
    return fmt::format("<text x=\"{}\" y=\"{}\" font-size=\"{}\"{}{} xml:space=\"preserve\">{}</text>\n",
                       coordinate(at.x), coordinate(at.y + 0.35 * size), coordinate(size),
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
