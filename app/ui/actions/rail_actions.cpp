// Moving along the rail, and the clock.
#include "ui/actions/action.h"

namespace clipspace {
namespace {

constexpr double kSameStop = 1e-6;

std::vector<double> stopsOf(const Document& document) {
    return railStops(document.pipeline(), document.view, document.focus().object);
}

void glideToNextStop(Workspace& workspace) {
    const std::vector<double> stops = stopsOf(workspace.document);
    const auto next = std::upper_bound(stops.begin(), stops.end(), workspace.animator.destination() + kSameStop);
    if (next != stops.end()) workspace.animator.glideTo(*next);
}

void glideToStopBefore(Workspace& workspace) {
    const std::vector<double> stops = stopsOf(workspace.document);
    const auto here = std::lower_bound(stops.begin(), stops.end(), workspace.animator.destination() - kSameStop);
    if (here != stops.begin()) workspace.animator.glideTo(*std::prev(here));
}

void toggleClock(Workspace& workspace) {
    workspace.document.view.playing = !workspace.document.view.playing;
}

Action spaceAction(Space space) {
    return {.id = std::string(kSpaceKeys[indexOf(space)]),
            .group = Group::Spaces,
            .label = headingOf(space),
            .tip = "Glide there",
            .keys = {{keyAfter(Key::Digit1, static_cast<int>(indexOf(space)))}},
            .run = [space](Workspace& workspace) { workspace.animator.glideTo(stageOf(space)); }};
}

} // namespace

std::vector<Action> railActions() {
    std::vector<Action> actions;
    for (const Space space : kSpaces) actions.push_back(spaceAction(space));
    actions.push_back({.id = "rail-on", .label = "On along the rail", .keys = {{Key::Right}}, .run = glideToNextStop});
    actions.push_back(
        {.id = "rail-back", .label = "Back along the rail", .keys = {{Key::Left}}, .run = glideToStopBefore});
    actions.push_back({.id = "play",
                       .label = "Play or pause the clock",
                       .keys = {{Key::Space}},
                       .run = toggleClock,
                       .isEnabled = [](const Workspace& workspace) { return workspace.document.pipeline().usesTime; }});
    return actions;
}

} // namespace clipspace
