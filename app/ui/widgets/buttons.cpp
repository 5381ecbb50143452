#include "ui/widgets/buttons.h"

namespace clipspace {
namespace {

/// Widths are in units.
struct ButtonStyle {
    Font font;
    float padding;
    float gap; ///< To the next in its row.
};

ButtonStyle styleOf(Look look) {
    if (look == Look::Primary) return {.font = Font::Bold, .padding = 24, .gap = 8};
    if (look == Look::Plain) return {.font = Font::Body, .padding = 24, .gap = 8};
    return {.font = Font::Small, .padding = 13, .gap = 2};
}

struct ButtonColors {
    std::optional<Color> face;
    Color label;
};

ButtonColors colorsOf(const Palette& palette, Look look, bool isHovered) {
    switch (look) {
    case Look::Primary: return {glm::mix(palette.accent, palette.text, isHovered ? 0.2F : 0.0F), palette.onAccent};
    case Look::Selected: return {palette.fieldHovered, palette.text};
    case Look::Plain: return {isHovered ? palette.fieldHovered : palette.field, palette.text};
    case Look::Link: break;
    }
    if (isHovered) return {palette.field, palette.text};
    return {std::nullopt, palette.dim};
}

void drawTick(const Canvas& canvas, const Rect& box) {
    const auto at = [&](float x, float y) { return box.min + box.size() * Point(x, y); };
    canvas.polyline(std::array{at(0.24F, 0.52F), at(0.43F, 0.72F), at(0.77F, 0.3F)}, canvas.palette.onAccent, 2);
}

} // namespace

float buttonWidth(const Canvas& canvas, std::string_view label, Look look) {
    const ButtonStyle style = styleOf(look);
    return std::ceil(canvas.widthOfMarkup(label, style.font)) + canvas.px(style.padding);
}

bool button(Gui& gui, const std::string& id, const Rect& rect, std::string_view label, std::string_view tip,
            Look look) {
    const Hit hit = gui.control(id, rect, tip);
    const ButtonColors colors = colorsOf(gui.palette, look, hit.hovered);
    if (colors.face) gui.fill(rect, *colors.face, 5);
    gui.markup(rect, label, colors.label, styleOf(look).font, Align::Center);
    return (hit.released && hit.hovered) || hit.byKeyboard;
}

bool buttonAtLeft(Gui& gui, const std::string& id, Rect& row, std::string_view label, std::string_view tip, Look look) {
    const Rect rect = row.cutLeft(buttonWidth(gui, label, look));
    row.cutLeft(gui.px(styleOf(look).gap));
    return button(gui, id, rect, label, tip, look);
}

bool buttonAtRight(Gui& gui, const std::string& id, Rect& row, std::string_view label, std::string_view tip,
                   Look look) {
    const Rect rect = row.cutRight(buttonWidth(gui, label, look));
    row.cutRight(gui.px(styleOf(look).gap));
    return button(gui, id, rect, label, tip, look);
}

bool checkbox(Gui& gui, const std::string& id, const Rect& rect, std::string_view label, std::string_view tip,
              bool isChecked) {
    Rect row = rect;
    row.max.x = std::min(row.max.x, row.min.x + gui.px(26) + gui.widthOfMarkup(label));
    const Hit hit = gui.control(id, row, tip);

    const Rect box = Rect::around(row.cutLeft(gui.px(16)).center(), gui.px(16, 16));
    if (isChecked) {
        gui.fill(box, gui.palette.accent, 4);
        drawTick(gui, box);
    } else {
        gui.fill(box, hit.hovered ? gui.palette.fieldHovered : gui.palette.field, 4);
        gui.outline(box, gui.palette.faint, 4);
    }
    row.cutLeft(gui.px(8));
    gui.markup(row, label, gui.palette.text);
    return hit.clicked;
}

std::optional<size_t> segmented(Gui& gui, const std::string& id, Rect& row, const Choices& choices, size_t chosen) {
    std::optional<size_t> clicked;
    for (size_t i = 0; i < choices.size(); ++i) {
        const Choice& choice = choices[i];
        const bool wasClicked =
            buttonAtLeft(gui, id + "/" + choice.label, row, choice.label, choice.tip, linkLook(i == chosen));
        if (wasClicked && i != chosen) clicked = i;
    }
    return clicked;
}

float segmentedWidth(const Canvas& canvas, const Choices& choices) {
    float width = 0;
    for (const Choice& choice : choices) {
        width += buttonWidth(canvas, choice.label, Look::Link) + canvas.px(styleOf(Look::Link).gap);
    }
    return width;
}

} // namespace clipspace
