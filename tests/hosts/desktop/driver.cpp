#include "hosts/desktop/driver.h"

#include <fmt/format.h>

#include <chrono>
#include <thread>

namespace clipspace {

bool Window::waitUntil(const std::function<bool()>& condition) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes(1);
    while (std::chrono::steady_clock::now() < deadline) {
        if (condition()) return true;
        std::this_thread::sleep_for(std::chrono::milliseconds(20));
    }
    return false;
}

void Window::SetUp() {
    scratch.shell("Xvfb -displayfd 3 -screen 0 " + screenSize +
                  "x24 -noreset -nolisten tcp 3>display >xvfb.log 2>&1 & echo $! >xvfb.pid");
    ASSERT_TRUE(
        waitUntil([&] { return isFile(scratch / "display") && contentsOf(scratch / "display").ends_with('\n'); }));
    onDisplay = "export DISPLAY=:" + contentsOf(scratch / "display");
    onScreen("openbox --sm-disable --startup \"touch '$PWD/managed'\" >openbox.log 2>&1 &");
    ASSERT_TRUE(waitUntil([&] { return isFile(scratch / "managed"); }));
}

void Window::TearDown() {
    killProgram();
    scratch.shell("kill $(cat xvfb.pid)");
    EXPECT_THAT(contentsOf(scratch / "stderr"),
                Not(testing::ContainsRegex("OpenGL error|Sanitizer|runtime error|Assert")));
}

void Window::launchOther(const std::string& command, const std::string& title) {
    scratch.shell(onDisplay + "rm -f report code; (" + command +
                  " 2>>stderr & echo $! >pid; wait $!; echo $? >code) >/dev/null 2>&1 &");
    const auto isActive = [&] {
        window_ = trimmed(onScreen("xdotool getactivewindow").out);
        return holdsText(onScreen("xdotool getwindowname $W").out, title);
    };
    ASSERT_TRUE(waitUntil(isActive)) << contentsOf(scratch / "stderr");
}

void Window::launch(const std::string& arguments) {
    launchOther("'" CLIPSPACE_PROGRAM "' " + arguments + " --report report", "clipspace");
    ASSERT_TRUE(waitUntil([&] { return frames() > 0; })) << contentsOf(scratch / "stderr");
    send("mousemove 700 20");
}

void Window::killProgram() {
    scratch.shell("test -f code || kill -9 $(cat pid)");
    waitUntil([&] { return isFile(scratch / "code"); });
}

bool Window::hasExitedCleanly() {
    return waitUntil([&] { return isFile(scratch / "code") && !contentsOf(scratch / "code").empty(); }) &&
           contentsOf(scratch / "code") == "0\n";
}

std::vector<std::string> Window::reported(const std::string& word) const {
    std::vector<std::string> lines;
    for (const std::string& line : split(isFile(scratch / "report") ? contentsOf(scratch / "report") : "", '\n')) {
        if (line.starts_with(word + "\t")) lines.push_back(line.substr(word.size() + 1));
    }
    return lines;
}

long Window::frames() const {
    const auto lines = reported("frames");
    return lines.empty() ? 0 : std::stol(lines[0]);
}

void Window::send(const std::string& commands, bool wait) {
    // Without a locale, as on a bare system, xdotool cannot type beyond ASCII.
    ASSERT_EQ(onScreen("LC_ALL=C.UTF-8 xdotool " + replacedAll(commands, "mousemove ", "mousemove --window $W ")).code,
              0)
        << commands;
    if (!wait) return;
    // A press of Shift, which does nothing, is the last event in the queue: a settled frame after it has seen the rest.
    const long before = frames();
    scratch.shell(onDisplay + "xdotool key shift");
    ASSERT_TRUE(waitUntil([&] {
        return frames() > before + 1 && reported("settled") == std::vector<std::string>{"1"};
    })) << commands
        << contentsOf(scratch / "stderr");
}

glm::ivec4 Window::placeOf(const std::string& control) const {
    const auto lines = reported("control\t" + control);
    const auto fields = split(lines.empty() ? "0\t0\t0\t0" : lines[0], '\t');
    return {std::stoi(fields[0]), std::stoi(fields[1]), std::stoi(fields[2]), std::stoi(fields[3])};
}

std::string Window::moveTo(const std::string& control) const {
    const glm::ivec4 place = placeOf(control);
    EXPECT_GT(place.z, 0) << "The window has no control " << control;
    return fmt::format("mousemove {} {}", place.x + place.z / 2, place.y + place.w / 2);
}

void Window::drag(const std::string& control, int dx, int dy) {
    send(moveTo(control) + " mousedown 1");
    send(fmt::format("mousemove_relative -- {} {}", dx / 2, dy / 2));
    send(fmt::format("mousemove_relative -- {} {} mouseup 1", dx - dx / 2, dy - dy / 2));
}

void Window::typeInto(const std::string& control, const std::string& text) {
    enter(moveTo(control) + " click 1", text);
}

void Window::enter(const std::string& before, const std::string& text) {
    send(before + " type -- " + quote(text) + " && xdotool key Return");
}

std::string Window::title() const {
    return onScreen("xdotool getwindowname $W").out;
}

Image Window::screenshotOf(const std::string& control) const {
    const glm::ivec4 place = placeOf(control);
    onScreen(fmt::format("xwd -id $W | /usr/bin/convert xwd:- -crop {}x{}+{}+{} shot.png", place.z, place.w, place.x,
                         place.y));
    return imageAt(scratch / "shot.png");
}

nlohmann::json Window::saveAndRead() {
    send("key ctrl+s");
    return nlohmann::json::parse(contentsOf(scratch / "scene.json"));
}

void Window::tabTo(const std::string& control) {
    for (int presses = 0; presses < 150 && focus() != control; ++presses) send("key Tab");
    ASSERT_EQ(focus(), control);
}

void Window::closeWindow() {
    ASSERT_EQ(onScreen("wmctrl -i -c $W").code, 0);
}

bool Window::hasRecoveryFileWith(const std::string& text) const {
    return scratch.shell("grep -qF -e " + quote(text) + " .state/clipspace/recovery/*.json").code == 0;
}

} // namespace clipspace
