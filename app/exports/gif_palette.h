// Chooses a GIF's colours. Nothing is dithered: flat areas keep their exact colour, and text stays clean.
#pragma once

#include "scene/mesh.h"

#include <unordered_map>

namespace clipspace {

/// Pixels, by 0xRRGGBB.
using ColorCounts = std::unordered_map<std::uint32_t, size_t>;
void countColors(const Image& image, ColorCounts& counts);

class GifPalette {
public:
    GifPalette(const ColorCounts& counts, size_t most);
    const std::vector<glm::ivec3>& colors() const { return colors_; }
    std::uint8_t nearestTo(const std::uint8_t* rgb);

private:
    std::vector<glm::ivec3> colors_;
    std::vector<std::uint8_t> nearest_; ///< By 0xRRGGBB, and one more than the index. 0 where it is not known yet.
};

} // namespace clipspace
