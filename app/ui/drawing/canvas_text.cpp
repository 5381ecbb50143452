// The canvas's text: lines of plain text or markup, and paragraphs.
#include "base/words.h"
#include "figure/markup.h"
#include "ui/drawing/canvas.h"
#include "ui/drawing/imgui_values.h"
#include "ui/drawing/text_direction.h"

#include <cfloat>

namespace clipspace {
namespace {

Font fontOfSpan(const Span& span, Font font) {
    if (span.script != Span::Script::None) return font == Font::Large ? Font::Body : Font::Script;
    if (!span.bold && !span.ink) return font;
    return font == Font::Large ? Font::LargeBold : Font::Bold;
}

/// As a share of the line's height.
float dropOf(Span::Script script) {
    if (script == Span::Script::Sub) return 0.26F;
    if (script == Span::Script::Super) return -0.24F;
    return 0;
}

float alignedLeft(const Rect& box, float width, Align align) {
    if (align == Align::Left) return box.min.x;
    if (align == Align::Right) return box.max.x - width;
    return box.center().x - width / 2;
}

/// The first character of the markup, or the mark that it starts with.
std::string_view firstPieceOf(std::string_view markup) {
    const bool isEscape = markup[0] == '\\' && markup.size() > 1 && markup[1] > ' ';
    if (isEscape || markup.starts_with("**")) return markup.substr(0, 2);
    if (!inkMarkOf(markup).empty()) return inkMarkOf(markup);
    size_t length = 1;
    while (length < markup.size() && continuesCharacter(markup[length])) ++length;
    return markup.substr(0, length);
}

/// Breaks markup into words, each of them markup too, and finds each a place.
class WrappedText {
public:
    struct Word {
        std::string markup;
        Rect place; ///< From the paragraph's top left.
    };

    WrappedText(const Canvas& canvas, std::string_view markup, float width, Font font)
        : canvas_(canvas), width_(width), font_(font) {
        if (!markup.empty()) size.y = canvas.linePitch(font);
        while (!markup.empty()) {
            const std::string_view piece = firstPieceOf(markup);
            markup.remove_prefix(piece.size());
            add(piece);
        }
        if (!word_.empty()) endWord();
    }

    std::vector<Word> words;
    Point size{0};

private:
    void add(std::string_view piece) {
        if (piece == "**") isBold_ = !isBold_;
        if (!inkMarkOf(piece).empty()) inkMark_ = piece;
        if (piece == "]") inkMark_.clear();
        if (piece == "{") isInBraces_ = true;
        if (piece == "}") isInBraces_ = false;

        if (piece == "\n") {
            endWord();
            endLine();
        } else if (piece == " " && !isInBraces_) {
            endWord();
        } else {
            if (wouldOutgrowLine(piece)) {
                endWord();
                endLine();
            }
            word_ += piece;
        }
    }

    /// As a long path does. Short words are not measured for every letter.
    bool wouldOutgrowLine(std::string_view piece) const {
        constexpr size_t kLongWord = 16;
        return word_.size() > kLongWord && canvas_.widthOfMarkup(word_ + std::string(piece), font_) > width_;
    }

    void endWord() {
        const Point extent(canvas_.widthOfMarkup(word_, font_), canvas_.linePitch(font_));
        if (pen_.x > 0 && pen_.x + extent.x > width_ + 0.5F) endLine();
        // Words that are read from right to left stay in one piece, so that they are reversed together.
        const bool joinsRun = holdsRightToLeft(word_) && pen_.x > 0 && holdsRightToLeft(words.back().markup);
        if (joinsRun) {
            words.back().markup += " " + word_.substr(carriedMarks_);
            words.back().place.max.x = pen_.x + extent.x;
        } else {
            words.push_back({word_, Rect::at(pen_, extent)});
        }
        size = glm::max(size, pen_ + extent);
        pen_.x += extent.x + canvas_.widthOf(" ", font_);
        word_ = (isBold_ ? "**" : "") + inkMark_;
        carriedMarks_ = word_.size();
    }

    void endLine() { pen_ = {0, pen_.y + canvas_.linePitch(font_)}; }

    const Canvas& canvas_;
    float width_;
    Font font_;
    Point pen_{0};
    std::string word_;
    bool isBold_ = false;
    std::string inkMark_;
    size_t carriedMarks_ = 0; ///< The length of those that the word has been given, to carry on from the last.
    bool isInBraces_ = false;
};

} // namespace

float Canvas::widthOf(std::string_view text, Font font) const {
    if (text.empty()) return 0;
    fonts->need(text);
    const Fonts::Face& face = faceOf(font);
    return face.font->CalcTextSizeA(face.size, FLT_MAX, 0, text.data(), text.data() + text.size()).x;
}

float Canvas::widthOfMarkup(std::string_view markup, Font font) const {
    float width = 0;
    for (const Span& span : parseMarkup(markup)) width += widthOf(span.text, fontOfSpan(span, font));
    return width;
}

void Canvas::put(const Point& at, std::string_view text, const Color& color, Font font) const {
    if (text.empty()) return;
    const Fonts::Face& face = faceOf(font);
    list().AddText(face.font, face.size, toImGui(glm::round(at)), packed(color), inDrawingOrder(text).c_str());
}

std::string Canvas::shortened(std::string_view text, float width, Font font) const {
    text = text.substr(0, text.find('\n'));
    if (widthOf(text, font) <= width + 1) return std::string(text);

    const float room = width - widthOf("…", font);
    if (room <= 0) return "";
    const char* endOfWhatFits = text.data();
    faceOf(font).font->CalcTextSizeA(faceOf(font).size, room, 0, text.data(), text.data() + text.size(),
                                     &endOfWhatFits);
    return std::string(text.data(), endOfWhatFits) + "…";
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
        const Font face = fontOfSpan(span, font);
        const float top = box.center().y - lineHeight(face) / 2 + lineHeight(font) * dropOf(span.script);
        const std::string shown = shortened(span.text, box.max.x - x, face);
        put({x, top}, shown, span.ink ? faded(palette.of(*span.ink), color.a) : color, face);
        x += widthOf(shown, face);
        if (shown != span.text) break;
    }
    return x - start;
}

float Canvas::paragraph(const Rect& box, std::string_view markup, const Color& color, Font font) const {
    const WrappedText wrapped(*this, markup, box.width(), font);
    const Point slack(2, 0); // So that rounding never cuts a word short.
    for (const WrappedText::Word& word : wrapped.words) {
        this->markup(Rect::at(box.min + word.place.min, word.place.size() + slack), word.markup, color, font);
    }
    return wrapped.size.y;
}

Point Canvas::sizeOfParagraph(std::string_view markup, float width, Font font) const {
    return WrappedText(*this, markup, width, font).size;
}

} // namespace clipspace
