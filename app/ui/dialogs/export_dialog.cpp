#include "ui/dialogs/export_dialog.h"

#include "math/number_text.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/number_field.h"
#include "workspace/file_commands.h"

namespace clipspace {
namespace {

using Format = ExportChoices::Format;

void startExport(Workspace& workspace, const ExportChoices& choices, const Path& path) {
    PictureOrder order{.view = choices.view,
                       .theme = choices.theme,
                       .size = choices.size,
                       .transparent = choices.transparent,
                       .output = path};
    if (choices.format == Format::Gif) order.motion = choices.motion;
    const bool needsLesson = order.motion == MotionKind::Step || order.view >= PictureOf::App;
    if (needsLesson && workspace.player.hasLesson()) order.lessonStep = workspace.player.index();
    workspace.pictureExport = workspace.host.startExport(order, workspace.document);
}

void browseToExport(Workspace& workspace, const ExportChoices& choices) {
    constexpr std::array<std::string_view, 3> kExtensions{".png", ".svg", ".gif"};
    chooseFileToSave(workspace, "Export the picture",
                     suggestedName(workspace.document, kExtensions[indexOf(choices.format)]),
                     [choices](Workspace& later, const Path& path) { startExport(later, choices, path); });
}

Rect cutLabelledRow(const Canvas& canvas, Rect& area, std::string_view label) {
    Rect row = area.cutTop(canvas.px(36)).shrunk(0, canvas.px(5));
    canvas.text(row.cutLeft(canvas.px(90)), label, canvas.palette.dim);
    return row;
}

/// The choices are in the enum's order.
template <typename Enum>
void chooseInRow(Gui& gui, const std::string& id, Rect row, const Choices& choices, Enum& value) {
    if (const auto chosen = segmented(gui, id, row, choices, indexOf(value))) value = static_cast<Enum>(*chosen);
}

} // namespace

ExportDialog::ExportDialog(ExportChoices& choices, const Document& document, Theme theme)
    : choices_(choices), document_(document) {
    choices_.theme = theme;
    if (document.source().lesson) choices_.view = PictureOf::Slide;
    choices_.motion = document.source().lesson ? MotionKind::Step : MotionKind::Sweep;
}

std::string_view ExportDialog::obstacle() const {
    if (choices_.format == Format::Svg && choices_.view == PictureOf::App) return "The whole window has no SVG.";
    if (choices_.view == PictureOf::Slide && !document_.source().lesson) return "No lesson is open.";
    if (choices_.format != Format::Gif) return "";
    if (choices_.motion == MotionKind::Sweep && choices_.view == PictureOf::Camera) {
        return "The rail moves only the observer.";
    }
    if (choices_.motion == MotionKind::Step && !document_.source().lesson) return "No lesson is open.";
    if (choices_.motion == MotionKind::Clock && !document_.pipeline().usesTime) return "Nothing here depends on time.";
    return "";
}

void ExportDialog::drawSize(const Editor& editor, Rect row) {
    Gui& gui = editor.gui;
    Vec2& size = choices_.size;
    const auto field = [&](const std::string& id, double& length, std::string_view help) {
        const FieldLook look{.unit = Unit::Pixels, .accent = gui.palette.accent, .help = help};
        length = valueField(editor, id, row.cutLeft(gui.px(72)), length, look).value_or(length);
    };
    field("export/size/0", size.x, "The width, in pixels");
    gui.text(row.cutLeft(gui.px(22)), "×", gui.palette.dim, Font::Body, Align::Center);
    if (choices_.view == PictureOf::Camera) { // Any other shape would stretch the picture.
        size.y = size.x * editor.scene().window.y / editor.scene().window.x;
        gui.text(row.cutLeft(gui.px(72)), fixedText(size.y, 0), gui.palette.dim, Font::Mono);
    } else {
        field("export/size/1", size.y, "The height, in pixels");
    }
    size = glm::clamp(glm::round(size), 1.0, double{kLargestImageSide});

    if (checkbox(gui, "export/transparent", row.shrunk(gui.px(16), 0), "Transparent", "Leave the background out",
                 choices_.transparent)) {
        choices_.transparent = !choices_.transparent;
    }
}

void ExportDialog::draw(Gui& gui, Requests& requests, Rect area, Rect buttons) {
    const Choices views{
        {"Camera", "The explained window, with the models only"},
        {"Observer", "The scene from outside, at this stage"},
        {"Whole window", "With its panels"},
        {"Slide", "The lesson's step, with its figures, board and text"},
    };
    const Choices formats{{"PNG", "Pixels"}, {"SVG", "Vectors, with text as text"}, {"GIF", "A looping animation"}};
    const Choices themes{
        {"Dark", "For a dark slide"}, {"Light", "For paper, or a light slide"}, {"High contrast", "For a projector"}};
    const Choices motions{
        {"The rail", "Through all six spaces"},
        {"This step", "The lesson's step, as it plays"},
        {"The clock", "Four seconds from now"},
    };
    gui.text(area.cutTop(gui.px(28)), "Export a picture", gui.palette.text, Font::Bold);
    chooseInRow(gui, "export/view", cutLabelledRow(gui, area, "Of"), views, choices_.view);
    chooseInRow(gui, "export/format", cutLabelledRow(gui, area, "As"), formats, choices_.format);
    chooseInRow(gui, "export/theme", cutLabelledRow(gui, area, "Theme"), themes, choices_.theme);
    drawSize({gui, document_, requests}, cutLabelledRow(gui, area, "Size"));
    if (choices_.format == Format::Gif) {
        chooseInRow(gui, "export/motion", cutLabelledRow(gui, area, "Moving"), motions, choices_.motion);
    }

    if (obstacle().empty() && defaultButton(gui, buttons, "dialog/export", "Export…")) {
        requests.perform([choices = choices_](Workspace& workspace) { browseToExport(workspace, choices); });
        close();
    }
    drawCancelButton(gui, buttons);
    gui.text(buttons, obstacle(), gui.palette.warning);
}

} // namespace clipspace
