#include "ui/actions/actions.h"
#include "ui/panels/panels.h"

namespace clipspace {

void drawStereoSliders(Ui& ui, Rect& column) {
    Stereo& stereo = ui.scene.stereo;
    Rect row;
    ui.text(cutSidebarRow(ui, column, row), "Separation", ui.palette.dim);
    slider(ui, "stereo/separation", row, stereo.separation, 0, 2, "The distance between the eyes.");
    ui.text(cutSidebarRow(ui, column, row), "Convergence", ui.palette.dim);
    slider(ui, "stereo/convergence", row, stereo.convergence, 0.5, 20,
           "The distance at which the two pictures coincide.");
    stereo.separation = std::clamp(stereo.separation, 0.0, 1e9);
    stereo.convergence = std::clamp(stereo.convergence, 1e-6, 1e9);
}

void drawCameraOptions(Ui& ui) {
    RenderOptions& render = ui.scene.render;
    actionMenu(ui, "Shading");
    ImGui::Separator();
    menuSwitch(ui, "Depth test", "Without it, whatever is drawn last wins", render.depthTest);
    menuSwitch(ui, "Cull back faces", "Drop the triangles that wind the other way on screen", render.cullBackFaces);
    if (!ui.scene.mistakes.empty() &&
        menuItem(ui, "Mend the scene's mistakes", "Its file asks for wrong matrices on purpose"))
        ui.scene.mistakes.clear();
    menuSwitch(ui, "Show the depth buffer", "Black is depth 0, and white is depth 1", ui.view.show.depthBuffer);
    ImGui::Separator();
    Stereo& stereo = ui.scene.stereo;
    const std::array<Choice, 3> modes{{{"One eye", "No stereo"},
                                       {"Stereo, side by side", "The left eye's picture on the left"},
                                       {"Stereo, anaglyph", "For red and cyan glasses"}}};
    for (size_t i = 0; i < modes.size(); ++i) {
        if (menuItem(ui, modes[i].label, modes[i].tip, stereo.mode == static_cast<Stereo::Mode>(i)))
            stereo.mode = static_cast<Stereo::Mode>(i);
    }
    stereo.toeIn ^= menuItem(ui, "Toe the eyes in",
                             "Turn the eyes, where off-axis frusta keep them parallel. It adds vertical parallax",
                             stereo.toeIn, stereo.mode != Stereo::Mode::Off);
}

} // namespace clipspace
