// object → world → view → clip → NDC → window, with a handle that scrubs the observer through them, and the clock.
#include "scene/substitute.h"
#include "ui/panels/panels.h"
#include "ui/widgets/views.h"

#include <fmt/core.h>

namespace clipspace {
namespace {

/// An unfolded arrow gets more of the rail's length.
class Track {
public:
    Track(const Ui& ui, float left, float right) {
        std::array<float, 6> reach{};
        for (const Arrow arrow : kArrows) {
            const size_t i = indexOf(arrow);
            if (ui.view.unfolded[i]) factors[i] = factorsOf(ui.pipeline(), ui.view, ui.work.focus().object, arrow);
            reach[i + 1] = reach[i] + std::clamp(0.5F * static_cast<float>(factors[i].size()), 1.0F, 5.0F);
        }
        for (size_t i = 0; i < 6; ++i) stops_[i] = std::round(glm::mix(left, right, reach[i] / reach[5]));
    }

    float xOf(double stage) const {
        const auto i = static_cast<size_t>(std::min(stage - 1, 4.0));
        return glm::mix(stops_[i], stops_[i + 1], static_cast<float>(stage - 1 - static_cast<double>(i)));
    }

    double stageAt(float x) const {
        size_t i = 0;
        while (i < 4 && x > stops_[i + 1]) ++i;
        return static_cast<double>(i + 1) +
               std::clamp((x - stops_[i]) / std::max(stops_[i + 1] - stops_[i], 1.0F), 0.0F, 1.0F);
    }

    std::array<std::vector<RailFactor>, 5> factors;

private:
    std::array<float, 6> stops_{};
};

void toggleUnfolded(Ui& ui, Arrow arrow) {
    ui.view.unfolded[indexOf(arrow)] ^= true;
    if (arrow == Arrow::Projection) ui.view.viewpoints[indexOf(Space::Clip)] = {};
    ui.easeObserver();
}

void drawArrow(Ui& ui, const Track& track, Arrow arrow, const Rect& labels, float y) {
    const double start = static_cast<double>(indexOf(arrow)) + 1;
    const Color& color = ui.palette.of(arrow);
    const std::string id = "rail/" + std::string(kArrowKeys[indexOf(arrow)]);
    const auto above = [&](double from, double to) {
        return Rect{{track.xOf(from), labels.min.y}, {track.xOf(to), labels.max.y}};
    };
    ui.line({track.xOf(start), y}, {track.xOf(start + 1), y}, color, 4);

    const auto& factors = track.factors[indexOf(arrow)];
    const Rect whole = above(start, start + 1).shrunk(ui.px(8), 0);
    const Hit hit = arrow == Arrow::Divide
                        ? Hit{}
                        : hitTest(ui, id, whole,
                                  factors.empty() ? "Click to unfold it into its factors"
                                                  : "Its factors, in the order that they act. Click to fold them");
    if (hit.hovered) ui.fill(whole, ui.palette.field, 5);
    if (hit.clicked) toggleUnfolded(ui, arrow);
    if (factors.empty())
        ui.markup(whole.shrunk(-ui.px(8), 0), ui.pipeline().symbolOf(arrow) + (hit.hovered ? " ▸" : ""), color,
                  Font::Bold, Align::Center);
    for (size_t i = 0; i < factors.size(); ++i) {
        const double share = 1 / static_cast<double>(factors.size()), from = start + static_cast<double>(i) * share;
        ui.markup(above(from, from + share), symbolOf(factors[i].link.step), color, Font::Body, Align::Center);
        if (i > 0) ui.disc({track.xOf(from), y}, 4.5F, color);
    }
}

void drawClock(Ui& ui, Rect row) {
    const Rect key = row.cutLeft(ui.px(30));
    ui.view.playing ^= button(ui, "clock/play", key, "", "Play or pause the clock (Space)");
    const Point c = glm::round(key.center());
    const float r = ui.px(5);
    if (!ui.view.playing)
        ui.triangle(c + Point(1.2F * r, 0), c + Point(-0.7F * r, r), c + Point(-0.7F * r, -r), ui.palette.text);
    for (const float side : {-0.6F, 0.6F}) {
        if (ui.view.playing) ui.fill(Rect::around(c + Point(side * r, 0), {ui.px(3), 2 * r}), ui.palette.text);
    }
    ui.text(row.cutLeft(ui.widthOf("time", Font::Small) + ui.px(12)), "time", ui.palette.dim, Font::Small,
            Align::Center);
    if (valueField(ui, "clock/time", row, ui.view.time,
                   {.accent = ui.palette.accent, .help = "The clock, in seconds. Any field can use time"}))
        ui.view.playing = false;
}

} // namespace

std::vector<double> railStops(const Ui& ui) {
    const Track track(ui, 0, 1);
    std::vector<double> stops{1};
    for (size_t arrow = 0; arrow < 5; ++arrow) {
        const size_t count = std::max<size_t>(track.factors[arrow].size(), 1);
        for (size_t i = 1; i <= count; ++i)
            stops.push_back(static_cast<double>(arrow + 1) + static_cast<double>(i) / static_cast<double>(count));
    }
    return stops;
}

void drawRail(Ui& ui, const Rect& rect) {
    ui.views.fill(rect, ui.palette.rail);
    Rect area = rect.shrunk(ui.px(14), ui.px(2));
    if (ui.pipeline().usesTime)
        drawClock(ui, Rect::around(area.cutRight(ui.px(138)).center(), {ui.px(138), ui.px(25)}));
    const float margin = std::max(ui.px(32), area.width() / 22);
    const Track track(ui, area.min.x + margin, area.max.x - margin - ui.px(8));
    const float third = std::round(area.height() * 0.35F);
    const Rect labels = area.cutTop(third), names = area.cutBottom(third);
    const float y = std::round(area.center().y);

    for (const Arrow arrow : kArrows) drawArrow(ui, track, arrow, labels, y);
    const auto wrong = firstWrongSpace(ui.pipeline(), ui.work.focus().object, ui.work.focus().point);
    for (size_t i = 0; i < 6; ++i) {
        const auto stage = static_cast<double>(i + 1);
        const bool here = ui.view.stage == stage;
        const bool goesWrong = wrong && indexOf(*wrong) == i;
        const std::string title = (goesWrong ? "✗ " : "") + std::string(kSpaceTitles[i]);
        const Rect name = Rect::around({track.xOf(stage), names.center().y},
                                       {ui.widthOf(title, Font::Bold) + ui.px(8), names.height()});
        const Hit hit = hitTest(ui, "rail/" + std::string(kSpaceKeys[i]) + "-space", name,
                                fmt::format("Glide to this space ({})", i + 1));
        if (hit.clicked) ui.app.animator.glideTo(stage);
        ui.text(name, title,
                goesWrong             ? ui.palette.error
                : here || hit.hovered ? ui.palette.text
                                      : ui.palette.dim,
                here ? Font::Bold : Font::Body, Align::Center);
        ui.disc({track.xOf(stage), y}, 6.5F, ui.palette.text);
        ui.disc({track.xOf(stage), y}, 4.7F, ui.palette.rail);
    }

    const Hit hit = hitTest(ui, "rail", area, "Drag to carry the scene through the pipeline. ← and → go stop by stop");
    if (hit.dragging || hit.clicked) {
        double stage = track.stageAt(mousePosition().x);
        for (const double stop : railStops(ui))
            stage = std::abs(track.xOf(stop) - mousePosition().x) < ui.px(7) ? stop : stage;
        if (hit.dragging) ui.view.stage = stage;
        ui.app.animator.glideTo(stage);
        ui.memory.hintDismissed = true;
    }
    const Point handle(track.xOf(ui.view.stage), y);
    ui.disc(handle, hit.hovered || hit.held ? 11 : 10, ui.palette.text);
    ui.memory.widgets["rail/handle"] = Rect::around(handle, Point(ui.px(20)));
}

} // namespace clipspace
