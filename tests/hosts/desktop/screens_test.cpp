// The window on a small screen and on a large one.
#include "hosts/desktop/driver.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

class Laptop : public Window {
protected:
    Laptop() { screenSize = "1366x768"; }
};

TEST_F(Laptop, EveryMatrixAndItsFieldsShowAtTheFirstStart) {
    launch("");
    const Outcome height = onScreen("eval $(xdotool getwindowgeometry --shell $W); echo $HEIGHT");
    EXPECT_LT(std::stoi(height.out), 768 - 15) << "The title bar is on the screen too.";
    for (const std::string field :
         {"model/0/0", "view/8", "projection/3", "viewport/5", "strip/model/0", "strip/viewport/15"}) {
        ASSERT_TRUE(shows(field)) << field;
        EXPECT_LE(placeOf(field).y + placeOf(field).w, std::stoi(height.out)) << field;
    }
}

TEST_F(Window, TheTreeGrowsWithTheWindowAndCanBeDragged) {
    std::string objects = "{}";
    for (int i = 1; i < 40; ++i) objects += ", {}";
    scratch.write("many.json", R"({"objects": [)" + objects + "]}");
    launch("many.json");
    EXPECT_TRUE(shows("tree/12"));
    EXPECT_FALSE(shows("tree/20"));
    drag("splitter/tree", 0, 200);
    EXPECT_TRUE(shows("tree/20"));
}

TEST_F(Window, ComesBackWhereItWasLeft) {
    const auto geometry = [&] { return onScreen("xdotool getwindowgeometry $W | tail -n 2").out; };
    launch("");
    send("windowsize --sync $W 1234 765 windowmove --sync $W 111 99");
    const std::string left = geometry();
    ASSERT_THAT(left, HasSubstr("1234x765"));
    send("key ctrl+q", false);
    ASSERT_TRUE(hasExitedCleanly());
    launch("");
    EXPECT_EQ(geometry(), left);
}

TEST_F(Window, NamesInOtherAlphabetsHaveTheirOwnLetters) {
    // Two letters that could not be drawn would both be the same replacement.
    const std::vector<std::string> letters{"模", "型", "ア", "モ", "한", "글", "ש", "ל", "ქ", "ა", "\uFFFD"};
    nlohmann::json scene{{"objects", {{{"name", "selected"}}}}};
    for (const std::string& letter : letters) scene["objects"].push_back({{"name", letter}});
    scratch.write("names.json", scene.dump());
    launch("names.json --size 1600x900");
    const Image replacement = screenshotOf(fmt::format("tree/{}", letters.size()));
    for (size_t row = 1; row < letters.size(); ++row) {
        EXPECT_GT(countDifferingPixels(screenshotOf(fmt::format("tree/{}", row)), replacement), 20) << letters[row - 1];
    }
}

} // namespace

} // namespace clipspace
