// Whatever the user made is on disk, in the recovery file or one undo away, until they say to discard it.
#include "hosts/desktop/scene_window.h"

namespace clipspace {
namespace {

class OwnLesson : public Window {
protected:
    void SetUp() override {
        Window::SetUp();
        writeLesson("First words.");
        launch("mine.json --size 1600x900");
        send("key Next");
        typeInto("parameter/angle", "77");
    }

    void writeLesson(const std::string& words) const {
        scratch.write(
            "mine.json",
            R"({"parameters": {"angle": 10}, "objects": [{"mesh": "cube", "transform": [{"rotate_y": "angle"}]}],
            "lesson": {"steps": [{"title": "One", "text": ")" +
                words + R"("},
                                 {"title": "Two", "text": "", "set": {"angle": 20}, "controls": ["angle"]},
                                 {"title": "Three", "text": ""}]}})");
    }

    std::vector<double> savedAngles() {
        send("key ctrl+s");
        const LoadedDocument saved = documentAt(scratch / "mine.json");
        std::vector<double> angles;
        for (const LessonStep& step : saved.lesson.value().steps) angles.push_back(step.scene.parameters[0].value);
        return angles;
    }
};

TEST_F(OwnLesson, SavingKeepsEveryStepAndChangesOnlyTheOneEdited) {
    EXPECT_THAT(title(), StartsWith("*"));
    EXPECT_THAT(savedAngles(), testing::ElementsAre(10, 77, 20));
    EXPECT_EQ(title(), "mine.json - clipspace\n");
}

TEST_F(OwnLesson, AnEditOutlastsPageUp) {
    send("key Prior");
    EXPECT_THAT(title(), StartsWith("*"));
    EXPECT_THAT(savedAngles(), testing::ElementsAre(10, 77, 20));
}

TEST_F(OwnLesson, AnEditOutlastsAReloadOfTheWording) {
    writeLesson("Better words.");
    ASSERT_TRUE(waitUntil([&] { return reported("notice") == std::vector<std::string>{"Reloaded mine.json."}; }));
    EXPECT_THAT(savedAngles(), testing::ElementsAre(10, 77, 20));
    EXPECT_THAT(contentsOf(scratch / "mine.json"), HasSubstr("Better words."));
}

TEST_F(OwnLesson, AnEditOutlastsAKill) {
    ASSERT_TRUE(waitUntil([&] { return hasRecoveryFileWith("77"); }));
    killProgram();
    launch("--size 1600x900");
    click("dialog/restore");
    EXPECT_THAT(savedAngles(), testing::ElementsAre(10, 77, 20));
}

TEST_F(OwnLesson, ClosingAsks) {
    closeWindow();
    EXPECT_TRUE(waitUntil([&] { return shows("dialog/save"); }));
}

TEST_F(SceneWindow, ABareRTakesNothingBack) {
    typeInto("model/1/0", "77");
    send("key r");
    EXPECT_TRUE(shows("handle/rotate y"));
    EXPECT_EQ(savedSteps()[1]["rotate_y"], 77);
}

TEST_F(SceneWindow, AfterAResetTheWorkIsStillRecoverableAndQuittingAsks) {
    typeInto("model/1/0", "77");
    click("reset");
    send("sleep 1 key ctrl+q");
    EXPECT_TRUE(hasRecoveryFileWith("77"));
    click("dialog/bring-back");
    EXPECT_EQ(savedSteps()[1]["rotate_y"], 77);
}

TEST_F(SceneWindow, SavingTakesWhatIsBeingTyped) {
    send(moveTo("model/1/0") + " click 1 type 77");
    EXPECT_EQ(savedSteps()[1]["rotate_y"], 77);
}

TEST_F(SceneWindow, ClosingAsksAboutWhatIsBeingTyped) {
    send(moveTo("model/1/0") + " click 1 type 77");
    closeWindow();
    ASSERT_TRUE(waitUntil([&] { return shows("dialog/save"); }));
    send("key Return", false);
    EXPECT_TRUE(hasExitedCleanly());
    EXPECT_THAT(contentsOf(scratch / "scene.json"), HasSubstr("77"));
}

TEST_F(SceneWindow, WorkSurvivesAKillEvenWhileAFieldIsUnreadable) {
    typeInto("model/0/0", "2 +");
    typeInto("model/1/0", "77");
    ASSERT_TRUE(waitUntil([&] { return hasRecoveryFileWith("77"); }));
    killProgram();
    launch("--size 1600x900");
    click("dialog/restore");
    EXPECT_EQ(reported("fault").size(), 1U);
    typeInto("model/0/0", "2");
    EXPECT_EQ(savedSteps()[1]["rotate_y"], 77);
}

TEST_F(Window, TheFirstReleasesRecoveryFileIsOfferedThoughItsProcessIdIsInUse) {
    scratch.write(".state/clipspace/recovery/1.json", contentsOf(kData / "scenes/trs.json"));
    launch("--size 1600x900");
    click("dialog/restore");
    EXPECT_EQ(title(), "*recovered - clipspace\n");
}

TEST_F(SceneWindow, SettingsSurviveAKill) {
    click("menu/View");
    click("item/Light");
    EXPECT_TRUE(waitUntil([&] { return scratch.shell("grep -q light .config/clipspace/settings.json").code == 0; }));
}

TEST_F(SceneWindow, AMinimisedWindowComesBackToAsk) {
    const auto isMinimised = [&] { return onScreen("xdotool search --onlyvisible --name clipspace").code != 0; };
    typeInto("model/1/0", "77");
    send("windowminimize --sync $W", false);
    ASSERT_TRUE(waitUntil(isMinimised));
    closeWindow();
    EXPECT_TRUE(waitUntil([&] { return !isMinimised() && shows("dialog/save"); }));
}

} // namespace

} // namespace clipspace
