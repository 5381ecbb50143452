#include "base/words.h"
#include "hosts/desktop/driver.h"

#include <fmt/core.h>

#include <thread>

namespace clipspace {
namespace {

class Editing : public Window {
protected:
    void start() {
        scratch.write("scene.json", contentsOf(kData / "scenes/trs.json"));
        launch("scene.json --size 1600x900");
    }
};

TEST_F(Editing, DragAFieldSeeThePictureChangeUndoSaveAndQuit) {
    start();
    const Image before = screenshotOf("camera");
    drag("model/0/0", -80, 0);
    EXPECT_GT(countDifferingPixels(screenshotOf("camera"), before), 2000);
    EXPECT_THAT(title(), StartsWith("*"));
    send("key ctrl+z");
    EXPECT_EQ(countDifferingPixels(screenshotOf("camera"), before), 0) << "One gesture is one undo.";
    EXPECT_EQ(title(), "scene.json - clipspace\n");
    send("key ctrl+shift+z");
    typeInto("model/1/0", "15 * 3");
    const auto steps = saveAndRead()["objects"][0]["transform"];
    EXPECT_EQ(steps[0]["translate"][0], 0.2);
    EXPECT_EQ(steps[1]["rotate_y"], "15 * 3");
    send("key Escape key ctrl+q", false);
    EXPECT_TRUE(hasExitedCleanly());
    EXPECT_FALSE(isFile(scratch / "imgui.ini"));
}

TEST_F(Window, AClickerAloneRunsALessonForwardAndBack) {
    launch("lesson:order --size 1600x900");
    send("key F5");
    EXPECT_THAT(reported("presenting"), testing::ElementsAre("1"));
    const Image first = screenshotOf("observer");
    std::vector<std::string> visited;
    for (std::string at; (at = reported("step").at(0)) != (visited.empty() ? "" : visited.back()); send("key Next"))
        visited.push_back(at);
    EXPECT_THAT(visited, testing::IsSupersetOf({"1\t2", "2\t0", "2\t1", "2\t2", "6\t2"}))
        << "Step 2 asks, answers and explains.";
    EXPECT_GT(countDifferingPixels(screenshotOf("observer"), first), 2000);

    send("key period");
    EXPECT_FALSE(shows("observer"));
    send("key period");
    for (auto at = visited.rbegin(); at != visited.rend(); ++at, send("key Prior"))
        EXPECT_EQ(reported("step").at(0), *at);
    EXPECT_EQ(countDifferingPixels(screenshotOf("observer"), first), 0);

    drag("observer", 120, 40);
    EXPECT_GT(countDifferingPixels(screenshotOf("observer"), first), 2000);
    send("key r mousemove 700 20");
    EXPECT_EQ(countDifferingPixels(screenshotOf("observer"), first), 0) << "One key restores the step.";
    send("key Escape key Escape");
    EXPECT_THAT(reported("presenting"), testing::ElementsAre("0"));
}

TEST_F(Window, SavingAStudentsFileChangesThePicture) {
    ASSERT_EQ(scratch.run("lab new lab --language python --solution").code, 0);
    const auto save = [&](const std::string& file, const std::string& text, const std::string& task,
                          const std::string& status) {
        scratch.write(file, text);
        ASSERT_TRUE(waitUntil([&] { return reported("task\t" + task) == std::vector{status}; }))
            << task << " " << status;
        send("mousemove 700 20");
    };
    const std::string code = contentsOf(scratch / "lab/transforms.py"),
                      shader = contentsOf(scratch / "lab/vertex.glsl");
    launch("lab open lab --size 1600x900");
    const Image right = screenshotOf("camera");
    EXPECT_FALSE(shows("pick/wrong"));

    save("lab/transforms.py", replacedAll(code, "-m[:3, :3] @ eye", "-eye"), "look_at", "fail");
    EXPECT_GT(countDifferingPixels(screenshotOf("camera"), right), 5000);
    click("pick/wrong");
    EXPECT_THAT(reported("stage"), testing::ElementsAre("3")) << "View space is the first to go wrong.";

    save("lab/transforms.py", replacedAll(code, "w = (eye - center)", "while True: pass\n    w = 1"), "look_at",
         "timeout");
    EXPECT_EQ(countDifferingPixels(screenshotOf("camera"), right), 0) << "The reference stands in.";
    save("lab/transforms.py", code + "def (", "look_at", "error");
    EXPECT_TRUE(shows("lab/output"));
    save("lab/transforms.py", code, "look_at", "pass");
    save("lab/vertex.glsl", replacedAll(shader, " * uModel", ""), "vertex_shader", "fail");
    EXPECT_GT(countDifferingPixels(screenshotOf("camera"), right), 5000);
    send("key ctrl+q", false);
    EXPECT_TRUE(hasExitedCleanly());
}

TEST_F(Editing, TheMenuExportsWhatTheCommandsDo) {
    start();
    typeInto("model/1/0", "70");
    send("key ctrl+e");
    click("export/view/Camera");
    click("dialog/export");
    enter("key ctrl+a", "menu.png");
    ASSERT_TRUE(waitUntil([&] { return isFile(scratch / "menu.png"); }));
    click("menu/File");
    click("item/Export NumPy code…");
    enter("key ctrl+a", "menu.py");
    saveAndRead();
    scratch.run("render scene.json --size 1280x960 -o command.png");
    EXPECT_EQ(contentsOf(scratch / "menu.png"), contentsOf(scratch / "command.png"));
    EXPECT_EQ(contentsOf(scratch / "menu.py"), scratch.run("export scene.json --format numpy").out);
}

TEST_F(Editing, AnEditWithNoAnswerKeepsThePictureAndQuittingAsks) {
    start();
    const Image before = screenshotOf("camera");
    typeInto("projection/2", "0");
    EXPECT_THAT(reported("fault"), testing::ElementsAre("projection.perspective.near"));
    EXPECT_EQ(countDifferingPixels(screenshotOf("camera"), before), 0);
    send("key ctrl+q");
    click("dialog/cancel");
    send("key ctrl+q");
    send(moveTo("dialog/discard") + " click 1", false);
    EXPECT_TRUE(hasExitedCleanly());
}

TEST_F(Editing, PickScrubAndDragAGizmo) {
    start();
    const glm::ivec4 camera = placeOf("camera");
    const auto window = scratch.run("trace scene.json --json --vertex 7").json()["window"];
    send(fmt::format("mousemove {:.0f} {:.0f} click 1", camera.x + window[0].get<double>() / 640 * camera.z,
                     camera.y + (1 - window[1].get<double>() / 480) * camera.w));
    send("key m");
    drag("handle/move y", 0, -40);
    drag("handle/eye", 30, 0);
    drag("camera/corner/1,1", -100, 0);
    drag("rail/handle", 90, 0);
    const auto saved = saveAndRead();
    EXPECT_EQ(saved["view"]["pick"]["vertex"], 7);
    EXPECT_GT(saved["objects"][0]["transform"][0]["translate"][1], 0.3);
    EXPECT_EQ(saved["objects"][0]["transform"][0]["translate"][0], 1);
    EXPECT_NE(saved["camera"]["look_at"]["eye"][0], 3);
    EXPECT_LT(saved["viewport"]["width"], 600);
    EXPECT_TRUE(saved["view"]["stage"] > 2.2 && saved["view"]["stage"] < 2.8);
    send("key 5");
    EXPECT_THAT(reported("stage"), testing::ElementsAre("5"));
}

TEST_F(Editing, TheTreeAndTheStepsCanBeRearrangedAndAProblemFixed) {
    start();
    drag("model/0", 0, 50);
    click("tree/add");
    click("item/cone");
    drag("tree/1", 0, -20);
    enter("key F2", "hat");
    typeInto("model/0/2", "-90");
    click("fix");
    EXPECT_FALSE(shows("fix"));
    const auto object = saveAndRead()["objects"][0];
    EXPECT_TRUE(object["transform"][2].contains("translate"));
    EXPECT_EQ(object["children"][0]["name"], "hat");
}

TEST_F(Editing, ShortcutsFollowTheKeyboardsLayout) {
    ASSERT_EQ(scratch.shell(onDisplay + "setxkbmap de").code, 0);
    start();
    drag("model/0/0", 40, 0);
    send("keydown ctrl key 29 keyup ctrl"); // The key that is Y on a US keyboard, and Z on a German one.
    EXPECT_EQ(title(), "scene.json - clipspace\n");
}

TEST_F(Editing, UnsavedWorkSurvivesAKillAndDamagedSettings) {
    start();
    typeInto("model/1/0", "77");
    ASSERT_TRUE(waitUntil([&] {
        return entriesOf(scratch / ".state/clipspace/recovery").size() == 2 &&
               extensionOf(entriesOf(scratch / ".state/clipspace/recovery")[0]) == ".json";
    }));
    killProgram();
    scratch.write(".config/clipspace/settings.json", "{\"theme\": ");
    launch("--size 1600x900");
    click("dialog/restore");
    EXPECT_EQ(saveAndRead()["objects"][0]["transform"][1]["rotate_y"], 77);
}

TEST_F(Window, OpensAndSavesThroughTheBrowserAndDrawsNothingWhenIdle) {
    scratch.write("model.obj", contentsOf(kData / "obj/10-vertex-colours.obj"));
    launch("--size 1024x768");
    enter("key ctrl+o", "model.obj");
    EXPECT_EQ(title(), "model.obj - clipspace\n");
    for (const std::string tab : {"Code", "Depth", "Clipping", "Pixels"}) click("tab/" + tab);
    enter("mousemove 700 20 key ctrl+s", "scene");
    EXPECT_EQ(nlohmann::json::parse(contentsOf(scratch / "scene.json"))["objects"][0]["mesh"], "model.obj");
    click("notice/0");
    send("mousemove 700 20");
    std::this_thread::sleep_for(std::chrono::seconds(1));
    const auto drawn = reported("frames");
    std::this_thread::sleep_for(std::chrono::seconds(2));
    EXPECT_EQ(reported("frames"), drawn);
}

} // namespace
} // namespace clipspace
