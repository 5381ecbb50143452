// Shading, themes, the size of the text, and help.
#include "math/number_text.h"
#include "ui/actions/action.h"

namespace clipspace {
namespace {

Action shadingAction(Shading shading, std::string label, std::string tip) {
    return {.id = "shading-" + std::string(kShadingKeys[indexOf(shading)]),
            .group = Group::Shading,
            .label = std::move(label),
            .tip = std::move(tip),
            .run = [shading](Workspace& workspace) { workspace.document.scene.render.shading = shading; },
            .isChecked =
                [shading](const Workspace& workspace) { return workspace.document.scene.render.shading == shading; }};
}

Action themeAction(Theme theme, std::string label, std::string tip) {
    return {.id = std::string(kThemeKeys[indexOf(theme)]),
            .group = Group::Theme,
            .label = std::move(label),
            .tip = std::move(tip),
            .run = [theme](Workspace& workspace) { workspace.settings.theme = theme; },
            .isChecked = [theme](const Workspace& workspace) { return workspace.settings.theme == theme; }};
}

double& zoomInUse(Workspace& workspace) {
    return workspace.presentation.isOn ? workspace.settings.presentationZoom : workspace.settings.zoom;
}

Deed zoomingBy(double step) {
    return [step](Workspace& workspace) {
        double& zoom = zoomInUse(workspace);
        zoom = std::clamp(roundedTo(zoom + step, 2), 0.6, 3.0);
    };
}

void copyVersion(Workspace& workspace) {
    workspace.host.setClipboardText("clipspace " CLIPSPACE_VERSION);
    workspace.notices.news("Copied the version.");
}

} // namespace

std::vector<Action> appearanceActions() {
    return {
        shadingAction(Shading::Solid, "Solid", "Lit faces"),
        shadingAction(Shading::Wireframe, "Wireframe", "Only the triangles' edges"),
        shadingAction(Shading::Both, "Solid and wireframe", "Both"),
        themeAction(Theme::Dark, "Dark", "The dark theme"),
        themeAction(Theme::Light, "Light", "The light theme"),
        themeAction(Theme::Projector, "High contrast", "The theme for a projector"),
        {.id = "larger",
         .group = Group::Zoom,
         .label = "Larger text",
         .tip = "Scale everything up",
         .keys = {{Key::Plus, kControl}, {Key::Plus, kControlShift}},
         .run = zoomingBy(0.1)},
        {.id = "smaller",
         .group = Group::Zoom,
         .label = "Smaller text",
         .tip = "Scale everything down",
         .keys = {{Key::Minus, kControl}},
         .run = zoomingBy(-0.1)},
        {.id = "usual-size",
         .group = Group::Zoom,
         .label = "Usual size",
         .tip = "Undo the scaling",
         .keys = {{Key::Digit0, kControl}},
         .run = [](Workspace& workspace) { zoomInUse(workspace) = 1; }},
        {.id = "keys",
         .group = Group::Help,
         .label = "Keys and mouse",
         .tip = "Every key, and what the mouse does",
         .keys = {{Key::F1}},
         .run = showing(Page::Keys)},
        {.id = "manual",
         .group = Group::Help,
         .label = "Manual",
         .tip = "The window, lessons, labs, commands and files",
         .run = showing(Page::Manual)},
        {.id = "version",
         .group = Group::Version,
         .label = "clipspace " CLIPSPACE_VERSION,
         .tip = "Copy the version, for a report of a fault",
         .run = copyVersion},
    };
}

} // namespace clipspace
