// The window with no mouse.
#include "hosts/desktop/scene_window.h"

namespace clipspace {
namespace {

TEST_F(SceneWindow, TabReachesEveryFieldAndButton) {
    std::set<std::string> reached;
    do {
        send("key Tab");
    } while (reached.insert(focus()).second);
    EXPECT_THAT(reached,
                testing::IsSupersetOf({"menu/File", "present", "tree/add", "tree/0", "parameter/add", "model/0/0",
                                       "model/2/more", "view/8", "projection/kind", "viewport/5", "rail/view",
                                       "observer/show", "camera/options", "tab/Code", "strip/object/x"}));
}

TEST_F(SceneWindow, TheFocusCanBeSeenUntilEscape) {
    const Image plain = screenshotOf("menu/File");
    send("key Tab");
    EXPECT_GT(countDifferingPixels(screenshotOf("menu/File"), plain), 50);
    send("key Escape");
    EXPECT_EQ(countDifferingPixels(screenshotOf("menu/File"), plain), 0);
}

TEST_F(SceneWindow, ArrowsGoBetweenFieldsAndTypingGoesIntoThem) {
    tabTo("model/0/0");
    enter("key Right", "7");
    EXPECT_EQ(focus(), "model/0/1");
    enter("key Down", "45");
    const auto steps = savedSteps();
    EXPECT_EQ(steps[0]["translate"][1], 7);
    EXPECT_EQ(steps[1]["rotate_y"], 45);
}

TEST_F(SceneWindow, AMenuTakesTheFocusAndGivesItBack) {
    tabTo("tree/add");
    send("key Return");
    EXPECT_EQ(focus(), "item/Model from a file…");
    send("key Down key Return");
    EXPECT_EQ(focus(), "tree/add");
    EXPECT_EQ(saveAndRead()["objects"].size(), 2U);
}

TEST_F(SceneWindow, ArrowsOpenAndCloseASubmenu) {
    tabTo("menu/View");
    send("key Return");
    send("key Up");
    send("key Right");
    EXPECT_EQ(focus(), "item/2");
    send("key Left");
    EXPECT_EQ(focus(), "item/Decimals");
    send("key Escape");
    EXPECT_EQ(focus(), "menu/View");
}

TEST_F(SceneWindow, EnterPressesTheDialogsButtonThatHasTheFocus) {
    typeInto("model/1/0", "77");
    send("key ctrl+q");
    tabTo("dialog/cancel");
    send("key Return");
    EXPECT_THAT(title(), StartsWith("*"));
}

TEST_F(SceneWindow, AFileIsOpenedFromTheBrowsersList) {
    scratch.write("other.json", R"({"objects": []})");
    send("key ctrl+o");
    tabTo("file/other.json");
    send("key Return");
    EXPECT_EQ(title(), "other.json - clipspace\n");
}

TEST_F(Window, TheFocusScrollsALongListAlong) {
    std::string objects = "{}";
    for (int i = 1; i < 40; ++i) objects += ", {}";
    scratch.write("many.json", R"({"objects": [)" + objects + "]}");
    launch("many.json --size 1366x740");
    tabTo("tree/0");
    send("key --repeat 30 Down");
    EXPECT_EQ(focus(), "tree/30");
}

} // namespace

} // namespace clipspace
