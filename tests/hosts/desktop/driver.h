#pragma once

#include "base/words.h"
#include "support/support.h"

namespace clipspace {

/// The real program under a window manager in its own Xvfb, driven by real mouse and key events.
class Window : public testing::Test {
protected:
    void SetUp() override;
    void TearDown() override;

    void launch(const std::string& arguments);
    /// Any command, whose window has this in its title.
    void launchOther(const std::string& command, const std::string& title);
    void killProgram();
    bool hasExitedCleanly();

    /// Runs xdotool, whose "mousemove" counts from the window's corner, then waits until there is nothing more to draw.
    void send(const std::string& commands, bool wait = true);
    void click(const std::string& control) { send(moveTo(control) + " click 1"); }
    void drag(const std::string& control, int dx, int dy);
    void typeInto(const std::string& control, const std::string& text);
    /// Runs xdotool commands, then at once types the text and presses Enter.
    void enter(const std::string& before, const std::string& text);

    /// The lines of the window's report that start with this word, without it.
    std::vector<std::string> reported(const std::string& word) const;
    bool shows(const std::string& control) const { return placeOf(control).z > 0; }
    glm::ivec4 placeOf(const std::string& control) const;
    std::string moveTo(const std::string& control) const;
    std::string title() const;
    Image screenshotOf(const std::string& control) const;
    nlohmann::json saveAndRead();

    /// Presses Tab until the focus is on the control.
    void tabTo(const std::string& control);
    std::string focus() const { return joined(reported("focus"), ""); }
    /// As the window manager's close button does.
    void closeWindow();
    /// Runs a command on the display. "$W" in it is the window.
    Outcome onScreen(const std::string& command) const {
        return scratch.shell(onDisplay + "W=" + window_ + "; " + command);
    }
    bool hasRecoveryFileWith(const std::string& text) const;

    static bool waitUntil(const std::function<bool()>& condition);

    Scratch scratch;
    std::string onDisplay;
    std::string screenSize = "1920x1080"; ///< A fixture's constructor may change it.

private:
    long frames() const;

    std::string window_;
};

} // namespace clipspace
