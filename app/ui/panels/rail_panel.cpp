#include "ui/panels/rail_panel.h"

#include "lab/substitution/substitute.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/number_field.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

/// Where each stage lies along the rail. An unfolded arrow gets more of its length.
class Track {
public:
    Track(const Document& document, float left, float right) {
        std::array<float, 6> reach{};
        for (const Arrow arrow : kArrows) {
            const size_t i = indexOf(arrow);
            if (document.view.isUnfolded(arrow)) {
                factors_[i] = factorsOf(document.pipeline(), document.view, document.focus().object, arrow);
            }
            reach[i + 1] = reach[i] + std::clamp(0.5F * static_cast<float>(factors_[i].size()), 1.0F, 5.0F);
        }
        for (size_t i = 0; i < reach.size(); ++i) {
            spaces_[i] = std::round(glm::mix(left, right, reach[i] / reach.back()));
        }
    }

    /// Empty while it is folded.
    const std::vector<RailFactor>& factorsShown(Arrow arrow) const { return factors_[indexOf(arrow)]; }

    float xOf(double stage) const {
        const size_t arrow = std::min(static_cast<size_t>(stage - 1), kArrows.size() - 1);
        const double along = stage - stageOf(kSpaces[arrow]);
        return glm::mix(spaces_[arrow], spaces_[arrow + 1], static_cast<float>(along));
    }

    double stageAt(float x) const {
        size_t arrow = 0;
        while (arrow + 1 < kArrows.size() && x > spaces_[arrow + 1]) ++arrow;
        const float along = (x - spaces_[arrow]) / std::max(spaces_[arrow + 1] - spaces_[arrow], 1.0F);
        return stageOf(kSpaces[arrow]) + std::clamp(along, 0.0F, 1.0F);
    }

private:
    std::array<std::vector<RailFactor>, 5> factors_;
    std::array<float, 6> spaces_{};
};

void toggleUnfolded(Edits& edits, Arrow arrow) {
    edits.edit([arrow](Draft& draft) { draft.view.unfolded[indexOf(arrow)] = !draft.view.isUnfolded(arrow); });
    if (arrow == Arrow::Projection) edits.refitObserver(Space::Clip);
    edits.easeObserver();
}

/// On a narrow rail it shrinks, and then goes.
void drawRailLabel(const Gui& gui, const Rect& place, const std::string& label, const Color& color, Font usual) {
    for (const Font font : {usual, Font::Small}) {
        if (gui.widthOfMarkup(label, font) > place.width()) continue;
        gui.markup(place, label, color, font, Align::Center);
        return;
    }
}

void drawRailArrow(const Editor& editor, const Track& track, Arrow arrow, const Rect& labels, float y) {
    Gui& gui = editor.gui;
    const Color& color = gui.palette.of(arrow);
    const double start = stageOf(spaceBefore(arrow));
    const auto above = [&](double from, double to) {
        return Rect{{track.xOf(from), labels.min.y}, {track.xOf(to), labels.max.y}};
    };
    gui.line({track.xOf(start), y}, {track.xOf(start + 1), y}, color, 4);

    const std::vector<RailFactor>& factors = track.factorsShown(arrow);
    const Rect clickable = above(start, start + 1).shrunk(gui.px(8), 0);
    const char* tip = factors.empty() ? "Click to unfold it into its factors"
                                      : "Its factors, in the order that they act. Click to fold them";
    Hit hit;
    if (arrow != Arrow::Divide) hit = gui.control("rail/" + std::string(kArrowKeys[indexOf(arrow)]), clickable, tip);
    if (hit.hovered) gui.fill(clickable, gui.palette.field, 5);
    if (hit.clicked) toggleUnfolded(editor.edits, arrow);

    if (factors.empty()) {
        const std::string label = editor.pipeline().symbolOf(arrow) + (hit.hovered ? " ▸" : "");
        drawRailLabel(gui, above(start, start + 1), label, color, Font::Bold);
        return;
    }
    const double share = 1 / static_cast<double>(factors.size());
    for (size_t i = 0; i < factors.size(); ++i) {
        const double from = start + static_cast<double>(i) * share;
        drawRailLabel(gui, above(from, from + share), symbolOf(factors[i].link.step), color, Font::Body);
        if (i > 0) gui.disc({track.xOf(from), y}, 4.5F, color);
    }
}

void drawRailSpace(const Editor& editor, const Point& stop, const Rect& names, Space space, bool goesWrongHere) {
    Gui& gui = editor.gui;
    const size_t index = indexOf(space);
    std::string title = (goesWrongHere ? "✗ " : "") + std::string(kSpaceTitles[index]);
    if (space == Space::Clip && isDrawnDivided(editor.pipeline(), editor.view())) title += " ÷ w";
    const Rect place =
        Rect::around({stop.x, names.center().y}, {gui.widthOf(title, Font::Bold) + gui.px(8), names.height()});
    const Hit hit = gui.control(fmt::format("rail/{}-space", kSpaceKeys[index]), place,
                                fmt::format("Glide to this space ({})", index + 1));
    if (hit.clicked) editor.edits.glideTo(stageOf(space));

    const bool isHere = editor.view().stage == stageOf(space);
    Color color = isHere || hit.hovered ? gui.palette.text : gui.palette.dim;
    if (goesWrongHere) color = gui.palette.error;
    const Font font = isHere ? Font::Bold : Font::Body;
    gui.text(place, title, color, gui.isOnPhone ? Font::Small : font, Align::Center);
    gui.disc(stop, 6.5F, gui.palette.text);
    gui.disc(stop, 4.7F, gui.palette.rail);
}

/// It snaps to a stop that is near.
double stageUnderPointer(const Editor& editor, const Track& track) {
    const float x = editor.gui.pointer().x;
    double stage = track.stageAt(x);
    for (const double stop : railStops(editor.pipeline(), editor.view(), editor.focus().object)) {
        if (std::abs(track.xOf(stop) - x) < editor.gui.px(7)) stage = stop;
    }
    return stage;
}

void drawRailHandle(const Editor& editor, const Track& track, const Rect& band, float y) {
    Gui& gui = editor.gui;
    const Hit hit = gui.hitTest("rail", band, "Drag to carry the scene through the pipeline. ← and → go stop by stop");
    if (hit.dragging || hit.clicked) {
        const double stage = stageUnderPointer(editor, track);
        if (hit.dragging) editor.edits.set(&ViewState::stage, stage);
        editor.edits.glideTo(stage);
        gui.userHasDragged = true;
    }
    const Point handle(track.xOf(editor.view().stage), y);
    gui.disc(handle, hit.isPointedAt() ? 11 : 10, gui.palette.text);
    gui.places["rail/handle"] = Rect::around(handle, gui.px(20, 20));
}

void drawPlayOrPause(const Canvas& canvas, const Point& center, bool isPlaying) {
    const float size = canvas.px(5);
    const auto at = [&](float x, float y) { return center + size * Point(x, y); };
    if (isPlaying) {
        for (const Point& bar : {at(-0.6F, 0), at(0.6F, 0)}) {
            canvas.fill(Rect::around(bar, {canvas.px(3), 2 * size}), canvas.palette.text);
        }
    } else {
        canvas.triangle(at(1.2F, 0), at(-0.7F, 1), at(-0.7F, -1), canvas.palette.text);
    }
}

void drawClock(const Editor& editor, Rect row) {
    Gui& gui = editor.gui;
    const Rect key = row.cutLeft(gui.px(30));
    if (button(gui, "clock/play", key, "", "Play or pause the clock (Space)")) editor.edits.flip(&ViewState::playing);
    drawPlayOrPause(gui, glm::round(key.center()), editor.view().playing);
    if (gui.isOnPhone) return;

    gui.text(row.cutLeft(gui.widthOf("time", Font::Small) + gui.px(12)), "time", gui.palette.dim, Font::Small,
             Align::Center);
    const FieldLook look{.accent = gui.palette.accent, .help = "The clock, in seconds. Any field can use time"};
    if (const auto time = valueField(editor, "clock/time", row, editor.view().time, look)) {
        editor.edits.set(&ViewState::time, *time);
        editor.edits.set(&ViewState::playing, false);
    }
}

} // namespace

void drawRail(const Editor& editor, const Rect& rect) {
    Gui& gui = editor.gui;
    gui.backdrops.fill(rect, gui.palette.rail);
    Rect area = rect.shrunk(gui.px(14), gui.px(2));
    if (editor.pipeline().usesTime) {
        const Point size = gui.px(gui.isOnPhone ? 30 : 138, 25);
        drawClock(editor, Rect::around(area.cutRight(size.x).center(), size));
    }

    const float margin = std::max(gui.px(gui.isOnPhone ? 14 : 32), area.width() / 22);
    const Track track(editor.document, area.min.x + margin, area.max.x - margin - gui.px(8));
    const float textHeight = std::round(area.height() * 0.35F);
    const Rect labels = area.cutTop(textHeight);
    const Rect names = area.cutBottom(textHeight);
    const float y = std::round(area.center().y);

    for (const Arrow arrow : kArrows) drawRailArrow(editor, track, arrow, labels, y);
    const std::optional<Space> wrong = firstWrongSpace(editor.pipeline(), editor.focus().object, editor.focus().point);
    for (const Space space : kSpaces) {
        drawRailSpace(editor, {track.xOf(stageOf(space)), y}, names, space, wrong == space);
    }
    drawRailHandle(editor, track, area, y);
}

} // namespace clipspace
