#include "ui/drawing/text_direction.h"

#include <gtest/gtest.h>

namespace clipspace {
namespace {

TEST(TextDirection, OnlyTheHebrewRunIsReversed) {
    EXPECT_EQ(inDrawingOrder("x: \u05D0\u05D1 \u05D2, y"), "x: \u05D2 \u05D1\u05D0, y");
    EXPECT_EQ(inDrawingOrder("한글 é"), "한글 é");
}

} // namespace

} // namespace clipspace
