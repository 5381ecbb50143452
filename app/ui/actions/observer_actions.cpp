// Where the observer looks from.
#include "math/number_text.h"
#include "scene/camera_edits.h"
#include "ui/actions/action.h"

namespace clipspace {
namespace {

bool hasObserver(const Workspace& workspace) {
    return workspace.observer.camera().has_value();
}

bool observesWorld(const Workspace& workspace) {
    return hasObserver(workspace) && workspace.document.view.stage == stageOf(Space::World);
}

void easeTo(Workspace& workspace, const Orbit& orbit) {
    workspace.observer.ease();
    moveObserver(workspace.document.view, workspace.document.pipeline(), *workspace.observer.camera(), orbit);
}

void frameSelection(Workspace& workspace) {
    const Document& document = workspace.document;
    const PlacedObject* object = document.pipeline().find(document.view.selected);
    if (!object) return;
    const auto orbit = orbitFraming(document.pipeline(), document.pose(), *object, *workspace.observer.camera());
    if (orbit) easeTo(workspace, *orbit);
}

void frameEverything(Workspace& workspace) {
    workspace.document.view.viewpoints = {};
    workspace.document.view.orthographic = false;
    workspace.observer.ease();
}

Deed lookingFrom(double yaw, double pitch) {
    return [=](Workspace& workspace) {
        Orbit orbit = workspace.observer.camera()->orbit;
        orbit.yaw = yaw;
        orbit.pitch = pitch;
        workspace.document.view.orthographic = true;
        easeTo(workspace, orbit);
    };
}

void toggleParallel(Workspace& workspace) {
    workspace.document.view.orthographic = !workspace.document.view.orthographic;
}

void putCameraHere(Workspace& workspace) {
    constexpr double kPitchTooNearUp = 89;
    const ObserverCamera& observer = *workspace.observer.camera();
    Scene& scene = workspace.document.scene;

    const int decimals = 3 - orderOfMagnitude(observer.orbit.radius);
    const auto tidy = [&](const Vec3& p) {
        return Vec3(roundedTo(p.x, decimals), roundedTo(p.y, decimals), roundedTo(p.z, decimals));
    };
    const Vec3 up = std::abs(observer.orbit.pitch) < kPitchTooNearUp ? Vec3(0, 1, 0) : observer.axes()[1];
    const Mat3 worldFromDisplay(viewMirror(scene.convention));
    placeCamera(scene, worldFromDisplay * tidy(observer.eye()), worldFromDisplay * tidy(observer.orbit.target),
                worldFromDisplay * up);
    keepInDepthRange(scene, observer.distance() + observer.orbit.radius);

    workspace.document.view.viewpointAt(Space::World) = {}; // It would be looking from inside the camera.
    workspace.observer.ease();
}

} // namespace

std::vector<Action> observerActions() {
    return {
        {.id = "frame",
         .group = Group::Look,
         .label = "Frame the selection",
         .tip = "Fill the view with the selected object",
         .keys = {{Key::F}},
         .run = frameSelection,
         .isEnabled = hasObserver},
        {.id = "frame-all",
         .group = Group::Look,
         .label = "Frame everything",
         .tip = "Go back to the usual view of each space",
         .keys = {{Key::Home}},
         .run = frameEverything},
        {.id = "along-x",
         .group = Group::Look,
         .label = "From the side",
         .tip = "Along the x axis",
         .keys = {{Key::X}},
         .run = lookingFrom(-90, 0),
         .isEnabled = hasObserver},
        {.id = "along-y",
         .group = Group::Look,
         .label = "From above",
         .tip = "Along the y axis",
         .keys = {{Key::Y}},
         .run = lookingFrom(0, 90),
         .isEnabled = hasObserver},
        {.id = "along-z",
         .group = Group::Look,
         .label = "From the front",
         .tip = "Along the z axis",
         .keys = {{Key::Z}},
         .run = lookingFrom(0, 0),
         .isEnabled = hasObserver},
        {.id = "parallel",
         .group = Group::Look,
         .label = "Parallel observer",
         .tip = "Look with no perspective of the observer's own",
         .keys = {{Key::O}},
         .run = toggleParallel,
         .isEnabled = hasObserver,
         .isChecked = [](const Workspace& workspace) { return workspace.document.view.orthographic; }},
        {.id = "camera-here",
         .group = Group::Look,
         .label = "Put the camera here",
         .tip = "Move the scene's camera to where you are looking from, in world space",
         .keys = {{Key::C}},
         .run = putCameraHere,
         .isEnabled = observesWorld},
    };
}

} // namespace clipspace
