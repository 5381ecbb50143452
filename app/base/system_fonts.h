// The fonts that a machine has, for the letters that the built-in ones lack.
#pragma once

#include "base/paths.h"

#include <vector>

namespace clipspace {

struct FontFile {
    Path path;
    int face = 0; ///< A collection holds several.

    auto operator<=>(const FontFile&) const = default;
};

class SystemFonts {
public:
    virtual ~SystemFonts() = default;
    /// Those that are likely to have the character, best first.
    virtual std::vector<FontFile> fontsFor(char32_t character) const = 0;
};

} // namespace clipspace
