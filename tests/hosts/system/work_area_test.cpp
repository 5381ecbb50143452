#include "hosts/desktop/window/work_area.h"
#include "support/support.h"
#include "workspace/settings.h"

namespace clipspace {
namespace {

// A 1920×1080 laptop at 125%, whose task bar is at the bottom.
const WorkArea kLaptop{.corner = {0, 0}, .size = {1920, 1020}};
const WindowBorders kScaledFrame{.leftAndTop = {9, 38}, .rightAndBottom = {9, 9}};

TEST(WorkArea, ANewWindowHasAllOfItsFrameInSight) {
    const WindowPlace place = kLaptop.placeFor({2000, 1125}, kScaledFrame).value();
    EXPECT_EQ(place.corner, glm::ivec2(19, 48));
    EXPECT_EQ(place.size, glm::ivec2(1882, 953));
    EXPECT_TRUE(place.isMaximized);
}

TEST(WorkArea, APlaceWhoseTitleBarIsOffTheScreenIsNotGoneBackTo) {
    EXPECT_FALSE(kLaptop.holds({.corner = {100, 10}, .size = {800, 600}}, kScaledFrame));
    EXPECT_TRUE(kLaptop.holds({.corner = {100, 38}, .size = {800, 600}}, kScaledFrame));
}

} // namespace

} // namespace clipspace
