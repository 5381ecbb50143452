// Presenting a lesson in the real window.
#include "hosts/desktop/driver.h"

namespace clipspace {
namespace {

class Lecture : public Window {
protected:
    void SetUp() override {
        Window::SetUp();
        launch(quote(kData / "version-1/order.json") + " --size 1600x900");
        send("key F5");
        ASSERT_THAT(reported("presenting"), testing::ElementsAre("1"));
    }

    /// The step and its phase.
    std::string place() const { return reported("step").at(0); }
};

TEST_F(Lecture, AClickerAloneRunsALessonForwardAndBack) {
    const Image first = screenshotOf("observer");
    std::vector<std::string> visited;
    while (visited.empty() || place() != visited.back()) {
        visited.push_back(place());
        send("key Next");
    }
    EXPECT_THAT(visited, testing::IsSupersetOf({"1\t2", "2\t0", "2\t1", "2\t2", "6\t2"}))
        << "Step 2 asks, answers and explains.";
    EXPECT_GT(countDifferingPixels(screenshotOf("observer"), first), 2000);

    for (; !visited.empty(); visited.pop_back()) {
        EXPECT_EQ(place(), visited.back());
        send("key Prior");
    }
    EXPECT_EQ(countDifferingPixels(screenshotOf("observer"), first), 0);
}

TEST_F(Lecture, OneKeyBlanksTheScreenAndBringsItBack) {
    send("key period");
    EXPECT_FALSE(shows("observer"));
    send("key period");
    EXPECT_TRUE(shows("observer"));
}

TEST_F(Lecture, OneKeyRestoresTheStep) {
    const Image first = screenshotOf("observer");
    drag("observer", 120, 40);
    EXPECT_GT(countDifferingPixels(screenshotOf("observer"), first), 2000);
    send("key r mousemove 700 20");
    EXPECT_EQ(countDifferingPixels(screenshotOf("observer"), first), 0);
}

TEST_F(Lecture, EnterAndSpaceAdvanceToo) {
    send("key Return");
    EXPECT_EQ(place(), "2\t0");
    send("key space");
    EXPECT_EQ(place(), "2\t1");
}

class LectureWithSlider : public Window {
protected:
    void SetUp() override {
        Window::SetUp();
        scratch.write("mine.json", R"({"parameters": {"angle": 10}, "objects": [{"mesh": "cube"}],
            "lesson": {"steps": [{"title": "", "text": "", "controls": ["angle"]}, {"title": "", "text": ""}]}})");
        launch("mine.json --present");
    }

    bool isTyping() const { return reported("typing").at(0) == "1"; }
};

TEST_F(LectureWithSlider, OneClickDoesNotStartTyping) {
    click("parameter/angle");
    EXPECT_FALSE(isTyping());
}

TEST_F(LectureWithSlider, TheClickerWorksWhileAFieldIsTypedIn) {
    send(moveTo("parameter/angle") + " click --repeat 2 --delay 60 1");
    ASSERT_TRUE(isTyping());
    send("key Next");
    EXPECT_THAT(reported("step"), testing::ElementsAre("2\t2"));
}

TEST_F(LectureWithSlider, TheClickerWorksThroughADialog) {
    send("key F1");
    send("key Next");
    EXPECT_THAT(reported("step"), testing::ElementsAre("2\t2"));
    EXPECT_FALSE(shows("dialog/close"));
}

TEST_F(LectureWithSlider, AnErrorDoesNotOutlastItsStep) {
    enter(moveTo("parameter/angle") + " click --repeat 2 --delay 60 1", "oops");
    ASSERT_EQ(reported("notice").size(), 1U);
    send("key Next");
    EXPECT_THAT(reported("notice"), testing::IsEmpty());
}

TEST_F(Window, AChallengeIsMetByDraggingAPointOfItsFigure) {
    launch("lesson:homogeneous --step 10 --size 1280x720");
    click("lesson/explain");
    ASSERT_EQ(reported("solved").at(0), "0");
    for (int pull = 0; pull < 60 && reported("solved").at(0) == "0"; ++pull) {
        drag("grip/h_x,h_w", 14, pull < 14 ? 8 : 0);
    }
    EXPECT_EQ(reported("solved").at(0), "1");
}

TEST_F(LectureWithSlider, AStepIsWordedInTheWindowAndThatIsUndone) {
    send("key Escape");
    click("menu/Lessons");
    click("item/Word this step…");
    send("type Hello");
    click("dialog/save");
    EXPECT_THAT(contentsOf(scratch / "mine.json"), HasSubstr(R"("title": "Hello")"));
    send("key ctrl+z");
    EXPECT_THAT(contentsOf(scratch / "mine.json"), Not(HasSubstr("Hello")));
}

TEST_F(Lecture, EscapeEndsItAndASecondDoesNoHarm) {
    send("key Escape key Escape");
    EXPECT_THAT(reported("presenting"), testing::ElementsAre("0"));
}

} // namespace

} // namespace clipspace
