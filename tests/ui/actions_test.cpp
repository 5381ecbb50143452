#include "ui/actions/action.h"

#include <gtest/gtest.h>

namespace clipspace {
namespace {

TEST(ActionTable, NoTwoHaveOneId) {
    std::set<std::string> ids;
    for (const Action& action : allActions()) EXPECT_TRUE(ids.insert(action.id).second) << action.id;
}

TEST(ActionTable, EachInAMenuHasALabelAndATip) {
    for (const Action& action : allActions()) {
        if (action.group == Group::None) continue;
        EXPECT_FALSE(action.label.empty() || action.tip.empty()) << action.id;
    }
}

} // namespace

} // namespace clipspace
