#include "ui/widgets/drag_steps.h"

#include <gtest/gtest.h>

namespace clipspace {
namespace {

TEST(Dragging, EachUnitHasItsOwnStep) {
    EXPECT_EQ(draggedValue(1, -80, Unit::Length, {}), 0.2);
    EXPECT_EQ(draggedValue(30, 7, Unit::Degrees, {}), 33.5);
    EXPECT_EQ(draggedValue(640, 7, Unit::Pixels, {}), 647);
}

TEST(Dragging, ShiftIsTenTimesFinerButNeverSplitsAPixel) {
    EXPECT_EQ(draggedValue(1, 7, Unit::Length, kShift), 1.007);
    EXPECT_EQ(draggedValue(640, 17, Unit::Pixels, kShift), 642);
}

TEST(Dragging, ControlSnaps) {
    EXPECT_EQ(draggedValue(1, 20, Unit::Length, kControl), 1.25);
    EXPECT_EQ(draggedValue(30, 20, Unit::Degrees, kControl), 45);
}

TEST(Dragging, ATinyNumberTakesTinySteps) {
    EXPECT_EQ(draggedValue(0.001, 2, Unit::Length, {}), 0.0011);
}

TEST(Sliding, StopsAtTheEnds) {
    EXPECT_EQ(slidValue(10, 0.25, 0, 200, {}), 60);
    EXPECT_EQ(slidValue(10, -3, 0, 200, {}), 0);
}

} // namespace

} // namespace clipspace
