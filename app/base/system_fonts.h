// The fonts that a machine has, for the letters that the built-in ones lack.
#pragma once

#include "base/paths.h"

#include <cstdint>
#include <optional>
#include <tuple>
#include <vector>

namespace clipspace {

struct FontFile {
    Path path;
    int face = 0; ///< A collection holds several.

    bool operator<(const FontFile& other) const { return std::tie(path, face) < std::tie(other.path, other.face); }
};

/// A character as tall as its line.
struct GlyphPicture {
    int width = 0;
    int height = 0;
    float advance = 0;
    std::vector<std::uint8_t> coverage; ///< Top row first.
};

class SystemFonts {
public:
    virtual ~SystemFonts() = default;
    /// Those that are likely to have the character, best first.
    virtual std::vector<FontFile> fontsFor(char32_t character) const = 0;
    /// For a machine that will not hand its fonts over, as a browser will not.
    virtual std::optional<GlyphPicture> paint(char32_t /*character*/, int /*lineHeight*/) const { return std::nullopt; }
};

} // namespace clipspace
