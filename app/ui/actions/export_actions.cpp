#include "exports/text_exports.h"
#include "ui/actions/actions.h"
#include "workspace/motion.h"

namespace clipspace {

namespace {

Action textExport(TextFormat format, std::string label, std::string tip, const std::string& extension) {
    const auto write = [format](Ui& ui, const Path& path) {
        ui.app.attempt([&] {
            writeFileAtomically(path, exportText(format, ui.work.document().title(), ui.pipeline(), ui.work.focus()));
            ui.app.notices.add(Notices::Level::News, "Exported " + textOf(path.filename()) + ".");
        });
    };
    return {
        "export-" + std::string(kTextFormatKeys[static_cast<size_t>(format)]),
        "Export",
        std::move(label),
        std::move(tip),
        {},
        [=](Ui& ui) { browse(ui, Dialog::Kind::SaveFile, "Export the picked object's pipeline", {extension}, write); }};
}

} // namespace

void addExportActions(std::vector<Action>& actions) {
    actions.push_back({"export",
                       "Export",
                       "Export a picture…",
                       "PNG, SVG or a looping GIF",
                       {{GLFW_KEY_E, kCommand}},
                       [](Ui& ui) {
                           ui.memory.exportChoices.theme = static_cast<size_t>(ui.app.settings.theme);
                           ui.memory.exportChoices.motion =
                               static_cast<size_t>(ui.app.player.lesson() ? MotionKind::Step : MotionKind::Sweep);
                           ui.memory.dialog = {Dialog::Kind::Export};
                       },
                       [](Ui& ui) { return !ui.app.exporting; }});
    actions.push_back(textExport(TextFormat::Latex, "Export LaTeX…",
                                 "Every matrix in symbols and numbers, and the picked vertex", ".tex"));
    actions.push_back(
        textExport(TextFormat::Glm, "Export GLM code…", "A C++ program that builds the same matrices", ".cpp"));
    actions.push_back(
        textExport(TextFormat::Gl, "Export classic OpenGL code…", "A C++ program that uses the matrix stack", ".cpp"));
    actions.push_back(
        textExport(TextFormat::Numpy, "Export NumPy code…", "A Python program that builds the same matrices", ".py"));
}

} // namespace clipspace
