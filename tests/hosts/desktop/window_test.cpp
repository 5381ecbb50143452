// Editing a scene in the real window.
#include "hosts/desktop/scene_window.h"

#include <fmt/format.h>

#include <chrono>
#include <thread>

namespace clipspace {
namespace {

TEST_F(SceneWindow, DraggingAFieldChangesItsNumberAndThePicture) {
    const Image before = screenshotOf("camera");
    drag("model/0/0", -80, 0);
    EXPECT_GT(countDifferingPixels(screenshotOf("camera"), before), 2000);
    EXPECT_THAT(title(), StartsWith("*"));
    EXPECT_EQ(savedSteps()[0]["translate"][0], 0.2);
}

TEST_F(SceneWindow, OneDragIsOneUndoAndOneRedo) {
    const Image before = screenshotOf("camera");
    drag("model/0/0", -80, 0);
    send("key ctrl+z");
    EXPECT_EQ(countDifferingPixels(screenshotOf("camera"), before), 0);
    EXPECT_EQ(title(), "scene.json - clipspace\n");
    send("key ctrl+shift+z");
    EXPECT_EQ(savedSteps()[0]["translate"][0], 0.2);
}

TEST_F(SceneWindow, ATypedExpressionIsSavedAsTyped) {
    typeInto("model/1/0", "15 * 3");
    EXPECT_EQ(savedSteps()[1]["rotate_y"], "15 * 3");
}

TEST_F(SceneWindow, FieldsTakeNumbersAsPeopleWriteThem) {
    typeInto("model/0/0", "0,5\t0.25f\t-1\t30°");
    const auto steps = savedSteps();
    EXPECT_EQ(steps[0]["translate"], "[0.5, 0.25, -1]"_json);
    EXPECT_EQ(steps[1]["rotate_y"], 30);
}

TEST_F(SceneWindow, ANewParameterIsNamedAndItsRangeSuitsItsFirstUse) {
    enter(moveTo("parameter/add") + " click 1", "shoulder");
    typeInto("model/1/0", "shoulder");
    EXPECT_EQ(saveAndRead()["parameters"]["shoulder"], R"({"value": 1, "min": -180, "max": 180})"_json);
}

TEST_F(SceneWindow, AnUnknownNameOffersToBecomeAParameter) {
    typeInto("model/1/0", "elbow");
    click("model/1/add-parameter");
    click("dialog/add");
    EXPECT_THAT(reported("fault"), testing::IsEmpty());
    EXPECT_EQ(saveAndRead()["parameters"]["elbow"]["max"], 180);
}

TEST_F(SceneWindow, AnErrorNamesTheObjectAndGoesWhenItIsMended) {
    typeInto("model/1/0", "2 +");
    send("key ctrl+s");
    EXPECT_THAT(reported("notice"), testing::ElementsAre(HasSubstr("First mend it ▸ Rotate y: ")));
    typeInto("model/1/0", "2 + 3");
    EXPECT_THAT(reported("notice"), testing::IsEmpty());
}

TEST_F(SceneWindow, NoTooltipCoversAnError) {
    typeInto("model/1/0", "elbow");
    send("mousemove 700 20");
    const Image uncovered = screenshotOf("model/1/add-parameter");
    const Image aboveBefore = screenshotOf("model/0/1");
    const glm::ivec4 field = placeOf("model/1/0");
    send(fmt::format("mousemove {} {}", field.x + 5, field.y + field.w - 2));
    ASSERT_TRUE(waitUntil([&] { return countDifferingPixels(screenshotOf("model/0/1"), aboveBefore) > 50; }))
        << "It goes above.";
    EXPECT_EQ(countDifferingPixels(screenshotOf("model/1/add-parameter"), uncovered), 0);
}

TEST_F(SceneWindow, TheBrowserMakesAFolderToSaveIn) {
    send("key ctrl+shift+s");
    enter(moveTo("dialog/new-folder") + " click 1", "week 3");
    send("key Return");
    EXPECT_TRUE(isFile(scratch / "week 3/scene.json"));
}

TEST_F(SceneWindow, ANameOfAnotherFormatIsNotGivenASecondEnding) {
    enter("key ctrl+e key Return", "a.jpg");
    EXPECT_TRUE(shows("dialog/choose"));
    send("key Return");
    EXPECT_TRUE(waitUntil([&] { return isFile(scratch / "a.png"); }));
    EXPECT_FALSE(isFile(scratch / "a.jpg.png"));
}

TEST_F(SceneWindow, HelpHasTheManualAndTheVersion) {
    click("menu/Help");
    EXPECT_TRUE(shows("item/" + std::string(trimmed(scratch.run("--version").out))));
    click("item/Manual");
    EXPECT_TRUE(shows("manual/Lesson files"));
}

TEST_F(SceneWindow, TabGoesOnToTheNextNumber) {
    typeInto("model/0/0", "4\t5\t6");
    EXPECT_EQ(savedSteps()[0]["translate"], "[4, 5, 6]"_json);
}

TEST_F(SceneWindow, AnEditWithNoAnswerKeepsThePicture) {
    const Image before = screenshotOf("camera");
    typeInto("projection/2", "0");
    EXPECT_THAT(reported("fault"), testing::ElementsAre("projection.perspective.near"));
    EXPECT_EQ(countDifferingPixels(screenshotOf("camera"), before), 0);
}

TEST_F(SceneWindow, QuittingLeavesNoLitter) {
    send("key ctrl+q", false);
    EXPECT_TRUE(hasExitedCleanly());
    EXPECT_FALSE(isFile(scratch / "imgui.ini"));
}

TEST_F(SceneWindow, QuittingAsksAboutUnsavedChanges) {
    typeInto("model/1/0", "70");
    send("key ctrl+q");
    click("dialog/cancel");
    send("key ctrl+q");
    send(moveTo("dialog/discard") + " click 1", false);
    EXPECT_TRUE(hasExitedCleanly());
}

TEST_F(SceneWindow, AClickInTheCamerasPicturePicksTheVertexThere) {
    const glm::ivec4 camera = placeOf("camera");
    const auto window = scratch.run("trace scene.json --json --vertex 7").json()["window"];
    send(fmt::format("mousemove {:.0f} {:.0f} click 1", camera.x + window[0].get<double>() / 640 * camera.z,
                     camera.y + (1 - window[1].get<double>() / 480) * camera.w));
    EXPECT_EQ(saveAndRead()["view"]["pick"]["vertex"], 7);
}

TEST_F(SceneWindow, AGizmosArrowMovesOneCoordinate) {
    send("key m");
    drag("handle/move y", 0, -40);
    const auto offset = savedSteps()[0]["translate"];
    EXPECT_GT(offset[1], 0.3);
    EXPECT_EQ(offset[0], 1);
}

TEST_F(SceneWindow, TheEyeCanBeDragged) {
    drag("handle/eye", 30, 0);
    EXPECT_NE(saveAndRead()["camera"]["look_at"]["eye"][0], 3);
}

TEST_F(SceneWindow, ACornerResizesTheViewport) {
    drag("camera/corner/1,1", -100, 0);
    EXPECT_LT(saveAndRead()["viewport"]["width"], 600);
}

TEST_F(SceneWindow, TheRailsHandleScrubsBetweenSpaces) {
    drag("rail/handle", 90, 0);
    EXPECT_NEAR(std::stod(reported("stage").at(0)), 2.5, 0.3);
}

TEST_F(SceneWindow, ADigitGlidesToItsSpace) {
    send("key 5");
    EXPECT_THAT(reported("stage"), testing::ElementsAre("5"));
}

TEST_F(SceneWindow, StepsAreReorderedByDragging) {
    drag("model/0", 0, 50);
    EXPECT_TRUE(savedSteps()[2].contains("translate"));
}

TEST_F(SceneWindow, AnObjectIsAddedReparentedAndRenamed) {
    click("tree/add");
    click("item/cone");
    drag("tree/1", 0, -20);
    enter("key F2", "hat");
    EXPECT_EQ(saveAndRead()["objects"][0]["children"][0]["name"], "hat");
}

TEST_F(SceneWindow, AnObjectThatCannotBeSeenOffersAFix) {
    typeInto("model/0/2", "-90");
    click("fix");
    EXPECT_FALSE(shows("fix"));
}

TEST_F(SceneWindow, TheMenuExportsThePictureThatRenderDraws) {
    typeInto("model/1/0", "70");
    send("key ctrl+e");
    click("export/view/Camera");
    click("dialog/export");
    enter("key ctrl+a", "menu.png");
    ASSERT_TRUE(waitUntil([&] { return isFile(scratch / "menu.png"); }));
    saveAndRead();
    scratch.run("render scene.json --size 1280x960 -o command.png");
    EXPECT_EQ(contentsOf(scratch / "menu.png"), contentsOf(scratch / "command.png"));
}

TEST_F(SceneWindow, TheMenuExportsTheCodeThatExportPrints) {
    click("menu/File");
    click("item/Export NumPy code…");
    enter("key ctrl+a", "menu.py");
    EXPECT_EQ(contentsOf(scratch / "menu.py"), scratch.run("export scene.json --format numpy").out);
}

TEST_F(SceneWindow, ShortcutsFollowTheKeyboardsLayout) {
    killProgram();
    ASSERT_EQ(scratch.shell(onDisplay + "setxkbmap de").code, 0);
    launch("scene.json --size 1600x900");
    drag("model/0/0", 40, 0);
    send("keydown ctrl key 29 keyup ctrl"); // The key that is Y on a US keyboard, and Z on a German one.
    EXPECT_EQ(title(), "scene.json - clipspace\n");
}

TEST_F(SceneWindow, EachTabOpens) {
    const std::map<std::string, std::string> controlOfTab{{"Code", "code/copy"},
                                                          {"Depth", "depth/fight"},
                                                          {"Clipping", "clipping/near"},
                                                          {"Pixels", "pixels/magnifier"},
                                                          {"Vertex", "strip/model"}};
    for (const auto& entry : controlOfTab) {
        click("tab/" + entry.first);
        EXPECT_TRUE(shows(entry.second)) << entry.first;
    }
}

TEST_F(SceneWindow, DrawsNothingWhenIdle) {
    std::this_thread::sleep_for(std::chrono::seconds(1));
    const auto drawn = reported("frames");
    std::this_thread::sleep_for(std::chrono::seconds(2));
    EXPECT_EQ(reported("frames"), drawn);
}

TEST_F(Window, OpensAModelAndSavesItsSceneThroughTheBrowser) {
    scratch.write("model.obj", contentsOf(kData / "obj/10-vertex-colours.obj"));
    launch("--size 1024x768");
    enter("key ctrl+o", "model.obj");
    EXPECT_EQ(title(), "model.obj - clipspace\n");
    enter("key ctrl+s", "scene");
    EXPECT_EQ(nlohmann::json::parse(contentsOf(scratch / "scene.json"))["objects"][0]["mesh"], "model.obj");
}

} // namespace

} // namespace clipspace
