#include "wine/tests/wine.h"

namespace clipspace {
namespace {

class WineWindow : public Wine {
protected:
    void answerDialog(const std::string& title, const std::string& name) {
        ASSERT_TRUE(waitUntil([&] { return holdsText(onScreen("xdotool getactivewindow getwindowname").out, title); }));
        onScreen("xdotool sleep 0.5 type " + name + " && xdotool key Return");
    }

    void waitForTitle(const std::string& text) {
        ASSERT_TRUE(waitUntil([&] { return holdsText(title(), text); })) << title();
    }
};

TEST_F(WineWindow, AnEditIsSavedAndAnotherFileOpenedThroughTheSystemsDialogs) {
    scratch.write("other.json", R"({"objects": [{"mesh": "cone"}]})");
    launch("--size 1280x720");
    typeInto("model/0/0", "2.5");
    send("key ctrl+s", false);
    answerDialog("Save the scene", "mine");
    waitForTitle("mine.json");
    EXPECT_EQ(nlohmann::json::parse(contentsOf(scratch / "mine.json"))["objects"][0]["transform"][0]["translate"][0],
              2.5);

    send("key ctrl+o", false);
    answerDialog("Open", "other.json");
    waitForTitle("other.json");
    closeWindow();
    EXPECT_TRUE(hasExitedCleanly());
}

TEST_F(WineWindow, WorkIsRecoveredAfterAKill) {
    launch("--size 1280x720");
    typeInto("model/0/0", "2.125");
    ASSERT_TRUE(waitUntil([&] {
        return scratch.shell("grep -q 2.125 \"$WINEPREFIX\"/drive_c/users/*/AppData/Roaming/clipspace/recovery/*.json")
                   .code == 0;
    }));
    killProgram();
    ASSERT_TRUE(waitUntil([&] { return onScreen("wmctrl -l").out.empty(); }));
    launch("--size 1280x720");
    EXPECT_TRUE(waitUntil([&] { return shows("dialog/restore"); }));
}

} // namespace

} // namespace clipspace
