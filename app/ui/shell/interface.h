// The whole interface, drawn into any framebuffer: the window and `render` run the same code.
// It needs a current OpenGL context.
#pragma once

#include "ui/dialogs/export_dialog.h"
#include "ui/drawing/compositor.h"
#include "ui/drawing/imgui_compat.h"
#include "ui/shell/input_queue.h"
#include "ui/shell/panels.h"

namespace clipspace {

class Interface {
public:
    Interface(Workspace& workspace, const Quality& quality);

    /// Evaluates the scene, handles the next of the input, draws, and applies what the panels asked for.
    void frame(const Surface& surface, double now);

    /// For a host's own events. It is done in the next frame, once what is being typed has been taken.
    void request(Deed deed) { hostsDeeds_.push_back(std::move(deed)); }
    bool hasRequests() const { return !hostsDeeds_.empty(); }

    /// When the next frame is needed even if there is no input.
    double wakeAt() const { return gui_.wakeAt(); }
    bool isButtonHeld() const;
    /// As the last frame left it.
    const Gui& gui() const { return gui_; }
    bool awaitsNewCharacters() const { return easel_.awaitsNewCharacters(); }

    InputQueue input;

private:
    void takePrompt();
    std::unique_ptr<Dialog> dialogFor(Page page);
    bool waitsForKeyboard() const;
    bool acceptsShortcut(const KeyPress& press) const;
    void putDownEverything();
    void takeShortcuts(const Actions& actions);
    void drawPanels(const Frame& frame);

    Workspace& workspace_;
    std::string clipboardText_;
    compat::Clipboard clipboard_;
    Easel easel_;
    Compositor compositor_;
    Renderer renderer_;
    Gui gui_;
    Panels panels_;
    std::unique_ptr<Dialog> dialog_;
    ExportChoices exportChoices_;
    std::vector<Deed> hostsDeeds_;
};

} // namespace clipspace
