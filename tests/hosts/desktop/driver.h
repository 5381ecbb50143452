#pragma once

#include "support/support.h"

namespace clipspace {

/// The real program in its own Xvfb, driven by real mouse and key events.
class Window : public testing::Test {
protected:
    void SetUp() override;
    void TearDown() override;

    void launch(const std::string& arguments);
    /// Any command, and without waiting for its window.
    void launchOther(const std::string& command);
    void killProgram();
    bool hasExitedCleanly();

    /// Runs xdotool, then waits until the window has nothing more to draw.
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

    static bool waitUntil(const std::function<bool()>& condition);

    Scratch scratch;
    std::string onDisplay;

private:
    long frames() const;
};

} // namespace clipspace
