#include "models/obj/cut_out.h"

#include <algorithm>

namespace clipspace {

Image cutOutBy(const Image* colors, const Image& mask) {
    Image cut{.width = std::max(mask.width, colors ? colors->width : 1),
              .height = std::max(mask.height, colors ? colors->height : 1),
              .seeThrough = true};
    cut.pixels.resize(size_t{4} * cut.width * cut.height, 255);
    for (int y = 0; y < cut.height; ++y) {
        for (int x = 0; x < cut.width; ++x) {
            const auto firstByteIn = [&](const Image& image) {
                const size_t row = y * image.height / cut.height;
                const size_t column = x * image.width / cut.width;
                return 4 * (row * image.width + column);
            };
            std::uint8_t* texel = &cut.pixels[firstByteIn(cut)];
            if (colors) std::copy_n(&colors->pixels[firstByteIn(*colors)], 3, texel);
            texel[3] = mask.pixels[firstByteIn(mask) + (mask.seeThrough ? 3 : 1)];
        }
    }
    return cut;
}

} // namespace clipspace
