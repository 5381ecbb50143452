// The magnifier, what the rasteriser makes of one pixel, and the rasteriser's switches.
#include "math/number_text.h"
#include "ui/tabs/magnifier.h"
#include "ui/tabs/tabs.h"
#include "ui/widgets/buttons.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

std::string threeNumbers(const Vec3& v) {
    return fmt::format("{}, {}, {}", fixedText(v.x, 3), fixedText(v.y, 3), fixedText(v.z, 3));
}

std::string describeFragment(const Document& document, const Fragment& fragment, double storedDepth) {
    const Pipeline& pipeline = document.pipeline();
    const Focus& focus = document.focus();
    const std::array<Vec4, 3> corners = focus.object->mesh->triangle(static_cast<size_t>(focus.triangle), kIdentity);
    const Vec3 weights = pipeline.render.perspectiveCorrect ? fragment.weights : fragment.screenWeights;
    const Vec3 position(weights[0] * corners[0] + weights[1] * corners[1] + weights[2] * corners[2]);

    const double depth = (pipeline.glWindowFromGlNdc() * Vec4(0, 0, fragment.ndcDepth, 1)).z;
    const bool isHidden = pipeline.render.depthTest && depth > storedDepth + 1e-4;
    return fmt::format("Its fragment has depth {}{}.\n"
                       "Weights of A, B, C on screen: {}\n"
                       "With perspective correction: {}\n"
                       "Interpolated object position: ({})",
                       fixedText(depth, 5), isHidden ? ", and is hidden by something nearer" : "",
                       threeNumbers(fragment.screenWeights), threeNumbers(fragment.weights), threeNumbers(position));
}

std::string describePixel(const Document& document, const glm::ivec2& pixel, double stored) {
    const Pipeline& pipeline = document.pipeline();
    const Mat4 windowFromGl = *inverseOf(glWindowFromWindow(pipeline.convention, pipeline.window.y));
    const Vec4 center = windowFromGl * Vec4(Vec2(pixel) + 0.5, 0, 1);

    const std::string text =
        fmt::format("**Pixel ({}, {})**, centred at ({}, {}). The depth buffer holds {}.\n", std::floor(center.x),
                    std::floor(center.y), exactText(center.x), exactText(center.y), fixedText(stored, 5));

    const std::optional<Fragment> fragment = pickedFragmentAt(document, pixel);
    if (!fragment) return text + "The picked triangle misses its centre, so it leaves no fragment here.";
    return text + describeFragment(document, *fragment, stored);
}

void drawRasterSwitches(const Editor& editor, Rect column) {
    Gui& gui = editor.gui;
    const auto nextRow = [&] { return column.cutTop(gui.px(27)); };
    const auto offer = [&](const std::string& id, bool RenderOptions::*setting, const char* label, const char* tip) {
        if (checkbox(gui, id, nextRow(), label, tip, editor.scene().render.*setting)) editor.edits.flip(setting);
    };
    offer("pixels/perspective", &RenderOptions::perspectiveCorrect, "Perspective-correct",
          "Off, values are interpolated evenly across the screen, and textures bend");
    offer("pixels/depth-test", &RenderOptions::depthTest, "Depth test", "Off, whatever is drawn last wins");
    offer("pixels/cull", &RenderOptions::cullBackFaces, "Cull back faces",
          "Drop the triangles that wind the other way on screen");

    if (checkbox(gui, "pixels/cpu", nextRow(), "CPU wireframe",
                 "Every edge, worked out on the CPU with one combined matrix, laid over the GPU's picture. Meshes past "
                 "20,000 triangles are left out",
                 editor.view().show.cpuWireframe)) {
        editor.edits.flip(&Overlays::cpuWireframe);
    }
    if (editor.view().pixel &&
        button(gui, "pixels/follow", nextRow(), "Follow the vertex", "Keep the magnifier on the picked vertex")) {
        editor.edits.set(&ViewState::pixel, std::nullopt);
    }
}

} // namespace

void drawPixelsTab(const Editor& editor, GpuReadings& gpu, Rect area) {
    const Gui& gui = editor.gui;
    drawRasterSwitches(editor, area.cutRight(gui.px(176)).shrunk(0, gui.px(4)));
    const Rect words =
        area.cutRight(std::min(gui.px(560), std::round(area.width() * 0.6F))).shrunk(gui.px(18), gui.px(6));
    if (!canMagnify(editor.pipeline())) {
        gui.paragraph(words, "The magnifier needs a window of at most 4096 × 4096 pixels.", gui.palette.text);
        return;
    }
    const glm::ivec2 pixel = drawMagnifier(editor, gpu, area.shrunk(0, gui.px(3)));
    const RenderTarget& picture = gpu.exactPicture(editor.document, gui.palette.picture);
    gui.paragraph(words, describePixel(editor.document, pixel, gpu.depthAt(picture, pixel)), gui.palette.text);
}

} // namespace clipspace
