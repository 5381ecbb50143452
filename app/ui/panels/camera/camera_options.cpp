#include "ui/panels/camera/camera_options.h"

#include "base/words.h"
#include "ui/panels/sidebar/sidebar_row.h"
#include "ui/widgets/slider.h"

namespace clipspace {
namespace {

/// Any value from `least` up may be typed, past the slider's ends.
void drawStereoSlider(const Editor& editor, Rect& column, const Parameter& shown, double Stereo::*setting, double least,
                      std::string_view tip) {
    constexpr double kLargestDistance = 1e9;
    const SidebarRow row = cutSidebarRow(editor.gui, column);
    editor.gui.text(row.label, shown.name, editor.gui.palette.dim);
    const SliderInput input = slider(editor, "stereo/" + lowerCase(shown.name), row.fields, shown, tip);
    if (input.newValue) editor.edits.set(setting, std::clamp(*input.newValue, least, kLargestDistance));
}

} // namespace

void drawStereoSliders(const Editor& editor, Rect& column) {
    const Stereo& stereo = editor.scene().stereo;
    drawStereoSlider(editor, column, {.name = "Separation", .value = stereo.separation, .min = 0, .max = 2},
                     &Stereo::separation, 0, "The distance between the eyes.");
    drawStereoSlider(editor, column, {.name = "Convergence", .value = stereo.convergence, .min = 0.5, .max = 20},
                     &Stereo::convergence, 1e-6, "The distance at which the two pictures coincide.");
}

void fillCameraOptions(const Editor& editor, const Actions& actions, Menu& menu) {
    const Scene& scene = editor.scene();
    Edits& edits = editor.edits;
    actions.addGroups(menu, {Group::Shading});
    menu.separator();

    if (menu.option("Depth test", "Without it, whatever is drawn last wins", scene.render.depthTest)) {
        edits.flip(&RenderOptions::depthTest);
    }
    if (menu.option("Cull back faces", "Drop the triangles that wind the other way on screen",
                    scene.render.cullBackFaces)) {
        edits.flip(&RenderOptions::cullBackFaces);
    }
    if (!scene.mistakes.empty() &&
        menu.item("Mend the scene's mistakes", "Its file asks for wrong matrices on purpose")) {
        edits.set(&Scene::mistakes, {});
    }
    if (menu.option("Show the depth buffer", "Black is depth 0, and white is depth 1",
                    editor.view().show.depthBuffer)) {
        edits.flip(&Overlays::depthBuffer);
    }
    menu.separator();

    const Choices modes{
        {"One eye", "No stereo"},
        {"Stereo, side by side", "The left eye's picture on the left"},
        {"Stereo, anaglyph", "For red and cyan glasses"},
    };
    if (const auto mode = menu.choose(modes, indexOf(scene.stereo.mode))) {
        edits.set(&Stereo::mode, static_cast<Stereo::Mode>(*mode));
    }
    if (menu.item({.label = "Toe the eyes in",
                   .tip = "Turn the eyes, where off-axis frusta keep them parallel. It adds vertical parallax",
                   .isChecked = scene.stereo.toeIn,
                   .isEnabled = scene.stereo.mode != Stereo::Mode::Off})) {
        edits.flip(&Stereo::toeIn);
    }
}

} // namespace clipspace
