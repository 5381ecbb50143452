#include "ui/dialogs/export_dialog.h"

#include "ui/actions/actions.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/widgets.h"
#include "workspace/motion.h"

#include <fmt/core.h>

namespace clipspace {

namespace {

constexpr std::array<std::string_view, 3> kExtensions{".png", ".svg", ".gif"};
constexpr size_t kSvg = 1, kGif = 2, kCameraView = 0, kWholeWindow = 2;

void startExport(Ui& ui, const Path& path) {
    const Memory::Export& chosen = ui.memory.exportChoices;
    Command flags{"--view",  std::string(kPictureOfKeys[chosen.view]),
                  "--theme", std::string(kThemeKeys[chosen.theme]),
                  "--size",  fmt::format("{:.0f}x{:.0f}", chosen.size.x, chosen.size.y)};
    if (chosen.transparent) flags.emplace_back("--transparent");
    if (chosen.format == kGif) flags.insert(flags.end(), {"--animate", std::string(kMotionKeys[chosen.motion])});
    const bool playsStep = chosen.format == kGif && static_cast<MotionKind>(chosen.motion) == MotionKind::Step;
    const bool fromLesson = ui.app.player.lesson() && (playsStep || chosen.view == kWholeWindow);
    ui.app.attempt([&] {
        ui.app.exporting.emplace(ui.work, fromLesson ? std::optional(ui.app.player.index()) : std::nullopt, flags,
                                 path);
    });
}

/// Why the choices make no picture, or nothing.
std::string_view obstacleTo(const Ui& ui, const Memory::Export& chosen) {
    if (chosen.format == kSvg && chosen.view == kWholeWindow) return "The whole window has no SVG.";
    if (chosen.format != kGif) return "";
    switch (static_cast<MotionKind>(chosen.motion)) {
    case MotionKind::Sweep: return chosen.view == kCameraView ? "The rail moves only the observer." : "";
    case MotionKind::Step: return ui.app.player.lesson() ? "" : "No lesson is open.";
    case MotionKind::Clock: break;
    }
    return ui.pipeline().usesTime ? "" : "Nothing here depends on time.";
}

} // namespace

void drawExportDialog(Ui& ui, Rect area, Rect buttons) {
    Memory::Export& chosen = ui.memory.exportChoices;
    ui.text(area.cutTop(ui.px(28)), "Export a picture", ui.palette.text, Font::Bold);
    Rect row;
    const auto startRow = [&](std::string_view label) -> Rect& {
        row = area.cutTop(ui.px(36)).shrunk(0, ui.px(5));
        ui.text(row.cutLeft(ui.px(90)), label, ui.palette.dim);
        return row;
    };
    chosen.view = segmented(ui, "export/view", startRow("Of"),
                            {{"Camera", "The explained window, with the models only"},
                             {"Observer", "The scene from outside, at this stage"},
                             {"Whole window", "With its panels"}},
                            chosen.view);
    chosen.format = segmented(
        ui, "export/format", startRow("As"),
        {{"PNG", "Pixels"}, {"SVG", "Vectors, with text as text"}, {"GIF", "A looping animation"}}, chosen.format);
    chosen.theme = segmented(
        ui, "export/theme", startRow("Theme"),
        {{"Dark", "For a dark slide"}, {"Light", "For paper, or a light slide"}, {"Projector", "High contrast"}},
        chosen.theme);
    startRow("Size");
    for (int axis = 0; axis < 2; ++axis) {
        if (axis == 0 || chosen.view != kCameraView)
            valueField(ui, fmt::format("export/size/{}", axis), row.cutLeft(ui.px(72)), chosen.size[axis],
                       {.unit = Unit::Pixels,
                        .accent = ui.palette.accent,
                        .help = axis == 0 ? "The width, in pixels" : "The height, in pixels"});
        if (axis == 0) ui.text(row.cutLeft(ui.px(22)), "×", ui.palette.dim, Font::Body, Align::Center);
    }
    if (chosen.view == kCameraView) { // Any other shape would stretch the picture.
        chosen.size.y = chosen.size.x * ui.scene.window.y / ui.scene.window.x;
        ui.text(row.cutLeft(ui.px(72)), fmt::format("{:.0f}", chosen.size.y), ui.palette.dim, Font::Mono);
    }
    chosen.size = glm::clamp(glm::round(chosen.size), 1.0, double{kLargestImageSide});
    checkbox(ui, "export/transparent", row.shrunk(ui.px(16), 0), "Transparent", "Leave the background out",
             chosen.transparent);
    if (chosen.format == kGif)
        chosen.motion = segmented(ui, "export/motion", startRow("Moving"),
                                  {{"The rail", "Through all six spaces"},
                                   {"This step", "The lesson's step, as it plays"},
                                   {"The clock", "Four seconds from now"}},
                                  chosen.motion);

    const std::string_view obstacle = obstacleTo(ui, chosen);
    if (obstacle.empty() && (buttonAtRight(ui, "dialog/export", buttons, "Export…", "Choose the file", Look::Primary)))
        return browse(ui, Dialog::Kind::SaveFile, "Export the picture", {std::string(kExtensions[chosen.format])},
                      startExport);
    if (buttonAtRight(ui, "dialog/cancel", buttons, "Cancel", "Esc")) ui.memory.dialog = {};
    ui.text(buttons, obstacle, ui.palette.warning);
}

} // namespace clipspace
