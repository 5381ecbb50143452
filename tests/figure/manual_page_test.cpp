#include "figure/manual_page.h"
#include "support/support.h"

namespace clipspace {
namespace {

TEST(ManualPages, ParagraphsAreJoinedAndCodeStaysText) {
    const ManualPage page =
        parseManualPage("# Title\n\nSee [the\nlab](a.md) and **`look_at`**.\n\n| A | B |\n|---|---|\n| x\\|y | z |\n");
    EXPECT_EQ(page.title, "Title");
    ASSERT_EQ(page.blocks.size(), 3U);
    EXPECT_EQ(page.blocks[0].cells[0], "See the lab and **look\\_at**.");
    EXPECT_EQ(page.blocks[1].kind, ManualPage::Block::Kind::TableHead);
    EXPECT_THAT(page.blocks[2].cells, testing::ElementsAre("x|y", "z"));
}

} // namespace

} // namespace clipspace
