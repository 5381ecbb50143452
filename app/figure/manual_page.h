// A page of the manual, from its Markdown. It reads only what the manual uses.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace clipspace {

struct ManualPage {
    struct Block {
        enum class Kind { Heading, Paragraph, Bullet, Code, TableHead, TableRow };

        Kind kind;
        std::vector<std::string> cells; ///< In markup. Only a table's row has more than one.
    };

    std::string title;
    std::vector<Block> blocks;
};

ManualPage parseManualPage(std::string_view markdown);

} // namespace clipspace
