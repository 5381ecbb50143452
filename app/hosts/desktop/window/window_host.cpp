#include "hosts/desktop/window/window_host.h"

#include "hosts/desktop/system/platform.h"
#include "hosts/desktop/window/child_export.h"
#include "hosts/desktop/window/full_screen.h"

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

} // namespace clipspace
