// A student's code in the real window.

#include "base/words.h"
#include "hosts/desktop/driver.h"
#include "scene/mesh.h"
#include "support/support.h"

namespace clipspace {
namespace {

class LabWindow : public Window {
protected:
    void SetUp() override {
        Window::SetUp();
        ASSERT_EQ(scratch.run("lab new lab --language python --solution").code, 0);
        launch("lab open lab --size 1600x900");
        ASSERT_FALSE(shows("pick/wrong"));
        rightPicture = screenshotOf("camera");
    }

    /// Saves the file with one change, and waits for the task's new status.
    void change(const std::string& file, const std::string& from, const std::string& to, const std::string& task,
                const std::string& status) {
        scratch.write("lab/" + file, replacedAll(contentsOf(scratch / "lab" / file), from, to));
        ASSERT_TRUE(waitUntil([&] { return reported("task\t" + task) == std::vector{status}; }))
            << task << " " << status;
        send("mousemove 700 20");
    }

    int wrongPixels() const { return countDifferingPixels(screenshotOf("camera"), rightPicture); }

    Image rightPicture;
};

TEST_F(LabWindow, AWrongMatrixChangesThePictureAndItsSpaceIsNamed) {
    change("transforms.py", "-m[:3, :3] @ eye", "-eye", "look_at", "fail");
    EXPECT_GT(wrongPixels(), 5000);
    EXPECT_TRUE(shows("lab/promise"));
    click("pick/wrong");
    EXPECT_THAT(reported("stage"), testing::ElementsAre("3"));
}

TEST_F(LabWindow, TheReferenceStandsInForAnEndlessLoop) {
    change("transforms.py", "w = (eye - center)", "while True: pass\n    w = 1", "look_at", "timeout");
    EXPECT_EQ(wrongPixels(), 0);
    send("key ctrl+q", false);
    EXPECT_TRUE(hasExitedCleanly());
}

TEST_F(LabWindow, ASyntaxErrorIsShownUntilItIsMended) {
    change("transforms.py", "def look_at(", "def (look_at(", "look_at", "error");
    EXPECT_TRUE(shows("lab/output"));
    change("transforms.py", "def (look_at(", "def look_at(", "look_at", "pass");
    EXPECT_FALSE(shows("lab/output"));
}

TEST_F(LabWindow, AWrongShaderDrawsThePicture) {
    change("vertex.glsl", " * uModel", "", "vertex_shader", "fail");
    EXPECT_GT(wrongPixels(), 5000);
}

} // namespace

} // namespace clipspace
