#include "hosts/desktop/window/window_host.h"

#include "hosts/desktop/system/platform.h"
#include "hosts/desktop/window/child_export.h"
#include "hosts/desktop/window/full_screen.h"
#include "hosts/desktop/window/system_dialog.h"
#include "workspace/workspace.h"

#include <GLFW/glfw3.h>

namespace clipspace {

WindowHost::WindowHost(const System& desktop)
    : Host(desktop, {.home = homeFolder(),
                     .settingsFile = settingsFolder() / "settings.json",
                     .recoveryFolder = stateFolder() / "recovery"}) {}

std::string WindowHost::clipboardText() {
    const char* text = glfwGetClipboardString(nullptr);
    return text ? text : "";
}

void WindowHost::setClipboardText(const std::string& text) {
    glfwSetClipboardString(nullptr, text.c_str());
}

std::vector<std::string> WindowHost::monitorNames() const {
    return FullScreen::monitorNames();
}

std::string_view WindowHost::shortcutKeyName() const {
    return kUsesCommandKey ? "Cmd" : "Ctrl";
}

std::unique_ptr<PictureExport> WindowHost::startExport(const PictureOrder& order, const Document& document) {
    return std::make_unique<ChildExport>(system, order, document);
}

bool WindowHost::chooseFile(const FilePrompt& prompt) {
    const SystemDialog show = systemDialogFor(prompt, glfwGetCurrentContext());
    if (!show) return false;
    if (dialog_) return true; // One is open already.
    asked_ = prompt;
    dialog_.emplace(system.jobs, [show](Progress&) { return show(); });
    return true;
}

Deed WindowHost::takeAnswer() {
    if (!dialog_ || !dialog_->isDone()) return {};
    const std::optional<Path> chosen = dialog_->take();
    dialog_.reset();
    if (!chosen) return {};
    return [prompt = asked_, path = *chosen](Workspace& workspace) {
        if (prompt.purpose == FilePrompt::Purpose::Save && !contains(prompt.extensions, extensionOf(path))) {
            throw notWritten(path, "its name must end in " + prompt.extensions[0]);
        }
        prompt.then(workspace, path);
    };
}

} // namespace clipspace
