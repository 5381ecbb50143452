// Presenting a lesson in the real window.
#include "hosts/desktop/driver.h"

namespace clipspace {
namespace {

class Lecture : public Window {
protected:
    void SetUp() override {
        Window::SetUp();
        launch("lesson:order --size 1600x900");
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

TEST_F(Lecture, EscapeEndsItAndASecondDoesNoHarm) {
    send("key Escape key Escape");
    EXPECT_THAT(reported("presenting"), testing::ElementsAre("0"));
}

} // namespace

} // namespace clipspace
