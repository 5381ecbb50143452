#include "figure/framing.h"
#include "math/number_text.h"
#include "scene/camera_edits.h"
#include "ui/actions/actions.h"
#include "ui/panels/panels.h"

namespace clipspace {
namespace {

bool hasObserver(Ui& ui) {
    return ui.memory.observer.last.has_value();
}

void easeTo(Ui& ui, const Orbit& orbit) {
    ui.easeObserver();
    moveObserver(ui.view, ui.pipeline(), *ui.memory.observer.last, orbit);
}

void frameSelection(Ui& ui) {
    const PlacedObject* object = ui.pipeline().find(ui.view.selected);
    const RailPose pose = poseAt(ui.pipeline(), ui.view, ui.work.focus().object, ui.view.stage);
    if (const auto orbit = object ? orbitFraming(ui.pipeline(), pose, *object, *ui.memory.observer.last) : std::nullopt)
        easeTo(ui, *orbit);
}

void lookAlong(Ui& ui, const Vec2& angles) {
    Orbit orbit = ui.memory.observer.last->orbit;
    orbit.yaw = angles.x;
    orbit.pitch = angles.y;
    ui.view.orthographic = true;
    easeTo(ui, orbit);
}

void putCameraHere(Ui& ui) {
    const ObserverCamera& observer = *ui.memory.observer.last;
    const Mat3 mirror(viewMirror(ui.scene.convention));
    const auto tidy = [&](Vec3 v) {
        for (int i = 0; i < 3; ++i)
            v[i] = roundedTo(v[i], 3 - static_cast<int>(std::floor(std::log10(observer.orbit.radius))));
        return mirror * v;
    };
    placeCamera(ui.scene, tidy(observer.eye()), tidy(observer.orbit.target),
                mirror * (std::abs(observer.orbit.pitch) < 89 ? Vec3(0, 1, 0) : observer.axes()[1]));
    keepInDepthRange(ui.scene, observer.distance() + observer.orbit.radius);
    ui.view.viewpoints[indexOf(Space::World)] = {}; // It would be looking from inside the camera.
    ui.easeObserver();
}

void stepAlongRail(Ui& ui, int way) {
    std::vector<double> stops = railStops(ui);
    if (way < 0) std::reverse(stops.begin(), stops.end());
    const auto next = std::find_if(stops.begin(), stops.end(),
                                   [&](double stop) { return way * (stop - ui.app.animator.destination()) > 1e-6; });
    if (next != stops.end()) ui.app.animator.glideTo(*next);
}

void zoomInterface(Ui& ui, double step) {
    double& zoom = ui.presenting() ? ui.app.settings.presentationZoom : ui.app.settings.zoom;
    zoom = step == 0 ? 1 : std::clamp(roundedTo(zoom + step, 2), 0.6, 3.0);
}

void addLookActions(std::vector<Action>& actions) {
    actions.push_back({"frame",
                       "Look",
                       "Frame the selection",
                       "Fill the view with the selected object",
                       {{GLFW_KEY_F, 0}},
                       frameSelection,
                       hasObserver});
    actions.push_back({"frame-all",
                       "Look",
                       "Frame everything",
                       "Go back to the usual view of each space",
                       {{GLFW_KEY_HOME, 0}},
                       [](Ui& ui) {
                           ui.view.viewpoints = {};
                           ui.view.orthographic = false;
                           ui.easeObserver();
                       }});
    actions.push_back({"along-x",
                       "Look",
                       "From the side",
                       "Along the x axis",
                       {{GLFW_KEY_X, 0}},
                       [](Ui& ui) {
                           lookAlong(ui, {-90, 0});
                       },
                       hasObserver});
    actions.push_back({"along-y",
                       "Look",
                       "From above",
                       "Along the y axis",
                       {{GLFW_KEY_Y, 0}},
                       [](Ui& ui) {
                           lookAlong(ui, {0, 90});
                       },
                       hasObserver});
    actions.push_back({"along-z",
                       "Look",
                       "From the front",
                       "Along the z axis",
                       {{GLFW_KEY_Z, 0}},
                       [](Ui& ui) {
                           lookAlong(ui, {0, 0});
                       },
                       hasObserver});
    actions.push_back({"parallel",
                       "Look",
                       "Parallel observer",
                       "Look with no perspective of the observer's own",
                       {{GLFW_KEY_O, 0}},
                       [](Ui& ui) { ui.view.orthographic ^= true; },
                       hasObserver,
                       [](Ui& ui) { return ui.view.orthographic; }});
    actions.push_back({"camera-here",
                       "Look",
                       "Put the camera here",
                       "Move the scene's camera to where you are looking from, in world space",
                       {{GLFW_KEY_C, 0}},
                       putCameraHere,
                       [](Ui& ui) { return hasObserver(ui) && ui.view.stage == 2; }});
}

} // namespace

void addViewActions(std::vector<Action>& actions) {
    for (size_t i = 0; i < 6; ++i) {
        const std::string title(kSpaceTitles[i]);
        const auto stage = static_cast<double>(i + 1);
        actions.push_back({std::string(kSpaceKeys[i]),
                           "Spaces",
                           title == "NDC" ? title : title + " space",
                           "Glide there",
                           {{GLFW_KEY_1 + static_cast<int>(i), 0}},
                           [stage](Ui& ui) { ui.app.animator.glideTo(stage); }});
    }
    actions.push_back(
        {"rail-on", "", "On along the rail", "", {{GLFW_KEY_RIGHT, 0}}, [](Ui& ui) { stepAlongRail(ui, 1); }});
    actions.push_back(
        {"rail-back", "", "Back along the rail", "", {{GLFW_KEY_LEFT, 0}}, [](Ui& ui) { stepAlongRail(ui, -1); }});
    actions.push_back({"play",
                       "",
                       "Play or pause the clock",
                       "",
                       {{GLFW_KEY_SPACE, 0}},
                       [](Ui& ui) { ui.view.playing ^= true; },
                       [](Ui& ui) { return ui.pipeline().usesTime; }});
    addLookActions(actions);

    const std::array<Choice, 3> shadings{
        {{"Solid", "Lit faces"}, {"Wireframe", "Only the triangles' edges"}, {"Solid and wireframe", "Both"}}};
    for (size_t i = 0; i < shadings.size(); ++i) {
        const auto shading = static_cast<Shading>(i);
        actions.push_back(
            {"shading-" + std::to_string(i), "Shading", shadings[i].label, shadings[i].tip, {}, [shading](Ui& ui) {
                 ui.scene.render.shading = shading;
             }});
        actions.back().checked = [shading](Ui& ui) { return ui.scene.render.shading == shading; };
    }
    const std::array<Choice, 3> themes{
        {{"Dark", "The dark theme"}, {"Light", "The light theme"}, {"High contrast", "The theme for a projector"}}};
    for (size_t i = 0; i < themes.size(); ++i) {
        const auto theme = static_cast<Theme>(i);
        actions.push_back({std::string(kThemeKeys[i]), "Theme", themes[i].label, themes[i].tip, {}, [theme](Ui& ui) {
                               ui.app.settings.theme = theme;
                           }});
        actions.back().checked = [theme](Ui& ui) { return ui.app.settings.theme == theme; };
    }
    actions.push_back({"larger",
                       "Zoom",
                       "Larger text",
                       "Scale everything up",
                       {{GLFW_KEY_EQUAL, kCommand}, {GLFW_KEY_EQUAL, kCommand | GLFW_MOD_SHIFT}},
                       [](Ui& ui) { zoomInterface(ui, 0.1); }});
    actions.push_back(
        {"smaller", "Zoom", "Smaller text", "Scale everything down", {{GLFW_KEY_MINUS, kCommand}}, [](Ui& ui) {
             zoomInterface(ui, -0.1);
         }});
    actions.push_back({"usual-size", "Zoom", "Usual size", "Undo the scaling", {{GLFW_KEY_0, kCommand}}, [](Ui& ui) {
                           zoomInterface(ui, 0);
                       }});
    actions.push_back(
        {"keys", "Help", "Keys and mouse", "Every key, and what the mouse does", {{GLFW_KEY_F1, 0}}, [](Ui& ui) {
             ui.memory.dialog = {Dialog::Kind::Keys};
         }});
}

} // namespace clipspace
