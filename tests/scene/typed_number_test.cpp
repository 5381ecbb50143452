#include "scene/typed_number.h"

#include <gtest/gtest.h>

namespace clipspace {
namespace {

TEST(TypedNumbers, EverySpellingOfALiteral) {
    const std::map<std::string, double> spellings{{"0,5", 0.5},     {",5", 0.5},   {"0.5f", 0.5}, {"-2.F", -2},
                                                  {"1e-3f", 0.001}, {" 30° ", 30}, {"30 °", 30},  {"45deg", 45},
                                                  {"−1,25", -1.25}, {"640px", 640}};
    for (const auto& entry : spellings) EXPECT_EQ(numberFromTyping(entry.first), Number{entry.second}) << entry.first;
}

TEST(TypedNumbers, TheSameSpellingsInsideAnExpression) {
    EXPECT_EQ(numberFromTyping("0,5 × π + 2.0f").value().expression, "0.5 * pi + 2.0");
}

TEST(TypedNumbers, NamesAndArgumentsAreLeftAlone) {
    EXPECT_EQ(numberFromTyping("max(1,5) * leaf + x2f").value().expression, "max(1,5) * leaf + x2f");
}

} // namespace

} // namespace clipspace
