#include "ui/widgets/canvas.h"

#include "figure/markup.h"
#include "ui/widgets/imgui_compat.h"

#include <cfloat>

namespace clipspace {
namespace {

ImVec2 im(const Point& p) {
    return {p.x, p.y};
}
ImU32 packed(const Color& c) {
    return ImGui::ColorConvertFloat4ToU32({c.r, c.g, c.b, c.a});
}

Font fontOf(const Span& span, Font font) {
    if (span.script != Span::Script::None) return font == Font::Large ? Font::Body : Font::Script;
    return span.bold ? Font::Bold : font;
}

float alignedLeft(const Rect& box, float width, Align align) {
    return align == Align::Left ? box.min.x : align == Align::Right ? box.max.x - width : box.center().x - width / 2;
}

size_t lengthOfCharacter(std::string_view text) {
    size_t length = 1;
    while (length < text.size() && (text[length] & 0xC0) == 0x80) ++length;
    return length;
}

} // namespace

ImDrawList& Canvas::list() const {
    return foreground_ ? *ImGui::GetForegroundDrawList() : *ImGui::GetWindowDrawList();
}

void Canvas::fill(const Rect& rect, const Color& color, float rounding) const {
    list().AddRectFilled(im(rect.min), im(rect.max), packed(color), px(rounding));
}

void Canvas::outline(const Rect& rect, const Color& color, float rounding, float width) const {
    list().AddRect(im(rect.min), im(rect.max), packed(color), px(rounding), 0, width * scale);
}

void Canvas::line(const Point& from, const Point& to, const Color& color, float width) const {
    list().AddLine(im(from), im(to), packed(color), width * scale);
}

void Canvas::polyline(std::span<const Point> points, const Color& color, float width) const {
    for (const Point& point : points) list().PathLineTo(im(point));
    list().PathStroke(packed(color), 0, width * scale);
}

void Canvas::triangle(const Point& a, const Point& b, const Point& c, const Color& color) const {
    list().AddTriangleFilled(im(a), im(b), im(c), packed(color));
}

void Canvas::disc(const Point& center, float radius, const Color& color) const {
    list().AddCircleFilled(im(center), radius * scale, packed(color), 20);
}

void Canvas::circle(const Point& center, float radius, const Color& color, float width) const {
    list().AddCircle(im(center), radius * scale, packed(color), 32, width * scale);
}

void Canvas::dot(const FlatDot& flat, const Point& origin) const {
    const Point center = origin + Point(flat.at);
    const float radius = flat.radius / scale;
    if (flat.ringed) { // Outlined, so that it shows on a model of its own colour.
        circle(center, 2.6F * radius, faded(palette.observer, 0.55 * flat.color.a), 3.6F);
        circle(center, 2.6F * radius, flat.color, 1.6F);
        disc(center, radius + 1, faded(palette.observer, 0.55 * flat.color.a));
    }
    disc(center, radius, flat.color);
}

void Canvas::pushClip(const Rect& rect) const {
    ImGui::PushClipRect(im(rect.min), im(rect.max), true);
}

void Canvas::popClip() const {
    ImGui::PopClipRect();
}

float Canvas::widthOf(std::string_view text, Font font) const {
    return text.empty()
               ? 0
               : fonts_[font]
                     .font->CalcTextSizeA(fonts_[font].size, FLT_MAX, 0, text.data(), text.data() + text.size())
                     .x;
}

float Canvas::widthOfMarkup(std::string_view markup, Font font) const {
    float width = 0;
    for (const Span& span : parseMarkup(markup)) width += widthOf(span.text, fontOf(span, font));
    return width;
}

void Canvas::put(const Point& at, std::string_view text, const Color& color, Font font) const {
    if (!text.empty())
        list().AddText(fonts_[font].font, fonts_[font].size, im(glm::round(at)), packed(color), text.data(),
                       text.data() + text.size());
}

std::string Canvas::shortened(std::string_view text, float width, Font font) const {
    text = text.substr(0, text.find('\n'));
    if (widthOf(text, font) <= width + 1) return std::string(text);
    const char* end = text.data();
    const float room = width - widthOf("…", font);
    if (room <= 0) return "";
    fonts_[font].font->CalcTextSizeA(fonts_[font].size, room, 0, text.data(), text.data() + text.size(), &end);
    return std::string(text.data(), end) + "…";
}

float Canvas::text(const Rect& box, std::string_view text, const Color& color, Font font, Align align) const {
    const std::string shown = shortened(text, box.width(), font);
    const float width = widthOf(shown, font);
    put({alignedLeft(box, width, align), box.center().y - lineHeight(font) / 2}, shown, color, font);
    return width;
}

float Canvas::markup(const Rect& box, std::string_view markup, const Color& color, Font font, Align align) const {
    const float start = alignedLeft(box, std::min(widthOfMarkup(markup, font), box.width()), align);
    float x = start;
    for (const Span& span : parseMarkup(markup)) {
        const Font face = fontOf(span, font);
        const float shift = lineHeight(font) * (span.script == Span::Script::Sub     ? 0.26F
                                                : span.script == Span::Script::Super ? -0.24F
                                                                                     : 0);
        const std::string shown = shortened(span.text, box.max.x - x, face);
        put({x, box.center().y - lineHeight(face) / 2 + shift}, shown, color, face);
        x += widthOf(shown, face);
        if (shown != span.text) break;
    }
    return x - start;
}

Point Canvas::layOutParagraph(const Rect& box, std::string_view text, const Color* color, Font font) const {
    const float pitch = std::round(lineHeight(font) * 1.14F), space = widthOf(" ", font);
    Point pen(0), size(0, text.empty() ? 0 : pitch);
    std::string word;
    const auto flush = [&](bool newLineAfter) {
        const float width = widthOfMarkup(word, font);
        if (pen.x > 0 && pen.x + width > box.width() + 0.5F) pen = {0, pen.y + pitch};
        if (color) markup(Rect::at(box.min + pen, {width + 2, pitch}), word, *color, font);
        size = glm::max(size, pen + Point(width, pitch));
        pen = newLineAfter ? Point(0, pen.y + pitch) : pen + Point(width + space, 0);
    };
    bool bold = false, inBraces = false;
    while (!text.empty()) {
        const std::string_view piece =
            text.substr(0, text.starts_with("**") || (text[0] == '\\' && text.size() > 1 && text[1] > ' ')
                               ? 2
                               : lengthOfCharacter(text));
        text.remove_prefix(piece.size());
        bold ^= piece == "**";
        inBraces = piece == "{" || (inBraces && piece != "}");
        const bool separates = (piece == " " && !inBraces) || piece == "\n";
        const bool overflows = !separates && word.size() > 16 &&
                               widthOfMarkup(word + std::string(piece), font) > box.width(); // A long path.
        if (separates || overflows) {
            flush(piece == "\n" || overflows);
            word = bold ? "**" : "";
        }
        if (!separates) word += piece;
    }
    if (!word.empty()) flush(false);
    return size;
}

float Canvas::paragraph(const Rect& box, std::string_view markup, const Color& color, Font font) const {
    return layOutParagraph(box, markup, &color, font).y;
}

Point Canvas::sizeOfParagraph(std::string_view markup, float width, Font font) const {
    return layOutParagraph({{0, 0}, {width, 0}}, markup, nullptr, font);
}

void Canvas::annotate(const Figure& figure, const Point& origin, const Color& background) const {
    const float weight = scale * palette.lineWeight;
    const auto fontFor = [](const Figure::Label& label) { return label.minor ? Font::Small : Font::Body; };
    for (const FlatDot& flat : flattenDots(figure, weight)) dot(flat, origin);
    const auto measure = [&](const Figure::Label& label) {
        return Vec2(widthOfMarkup(label.markup, fontFor(label)) + px(4), lineHeight(fontFor(label)) + px(1));
    };
    for (const FlatLabel& flat : placeLabels(figure, weight, measure)) {
        const Rect box = Rect::at(origin + Point(flat.topLeft), flat.size);
        fill(box, faded(background, 0.72 * flat.label->color.a), 4); // Keeps it legible over a model.
        markup(box, flat.label->markup, flat.label->color, fontFor(*flat.label), Align::Center);
    }
}

} // namespace clipspace
