#include "ui/actions.h"
#include "ui/panels.h"

namespace clipspace {

void drawCameraOptions(Ui& ui) {
    RenderOptions& render = ui.scene.render;
    actionMenu(ui, "Shading");
    ImGui::Separator();
    menuSwitch(ui, "Depth test", "Without it, whatever is drawn last wins", render.depthTest);
    menuSwitch(ui, "Cull back faces", "Drop the triangles that wind the other way on screen", render.cullBackFaces);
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
