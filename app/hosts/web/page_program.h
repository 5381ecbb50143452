// The program as the page's scripts see it. The browser owns the loop, so they call in for each event and each frame.
#pragma once

#include "hosts/web/page_host.h"
#include "ui/shell/frame_pacer.h"
#include "workspace/address_bar.h"

#include <emscripten/val.h>

namespace clipspace {

class PageProgram {
public:
    /// `stored` lists {name, bytes} from earlier visits, and `ownParcel` is what an exported page holds.
    PageProgram(emscripten::val services, const emscripten::val& stored, std::string ownParcel,
                const std::string& fragment);

    /// Call these when WebGL comes and goes. The first returns false if there is no WebGL 2.
    bool startDrawing();
    void stopDrawing() { screen_.reset(); }

    /// Draws if there is anything new, and returns how many seconds may pass before the next call.
    double tick(double now, int width, int height, float pixelRatio);
    /// Loads and exports hold the page up, so they wait until a frame has said that they are under way.
    bool hasWork() const { return workspace_.awaitsNews(); }
    void work() { jobs_.runAll(); }
    /// The tab may be about to close.
    void keepEverything(double now);

    void movePointer(float x, float y);
    void removePointer();
    void setButton(int button, bool isDown, const Modifiers& held);
    void turnWheel(float x, float y);
    /// `name` is as in the DOM's KeyboardEvent.key.
    void setKey(const std::string& name, bool isDown, const Modifiers& held);
    void repeatKey(const std::string& name, const Modifiers& held);
    void typeCharacter(unsigned character);
    /// Any other is left to the browser.
    bool usesKey(const std::string& name, const Modifiers& held) const;

    /// `files` lists {name, bytes}, which were picked in answer to a prompt or else dropped.
    void takeFiles(const emscripten::val& files, bool werePicked);
    void goToAddress(const std::string& fragment);
    void runAction(const std::string& id);
    void choose(unsigned choice);
    void showError(const std::string& text);

    /// What the page shows of the program outside its canvas, and what it needs to know to pass input on.
    emscripten::val status() const;
    std::string report() const { return screen_ ? screen_->pacer.report() : ""; }

private:
    /// All that is lost with the WebGL context.
    struct Screen {
        explicit Screen(Workspace& workspace) : shown(workspace, Quality()), pacer(workspace, shown) {}

        Interface shown;
        FramePacer pacer;
        Surface surface;
    };

    static System systemWith(PageFiles& files, const emscripten::val& stored, QueuedJobs& jobs, const Browser& browser);
    void request(Deed deed);
    InputQueue& input() { return screen_ ? screen_->shown.input : unheard_; }

    Browser browser_;
    PageFiles files_{browser_};
    QueuedJobs jobs_;
    PageHost host_;
    Workspace workspace_{host_, startingDocument()};
    AddressBar addressBar_;

    std::optional<Screen> screen_;
    InputQueue unheard_; ///< For input while there is no screen.
};

} // namespace clipspace
