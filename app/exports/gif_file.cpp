#include "exports/gif_file.h"

#include "base/input_error.h"
#include "exports/gif_palette.h"

#include <cgif.h>

#include <memory>

namespace clipspace {

std::string encodeGif(const GifFrames& frames) {
    const size_t count = frames.centiseconds.size(), samples = std::min<size_t>(count, 12);
    size_t drawn = 0;
    const auto draw = [&](size_t frame) {
        frames.onProgress(static_cast<double>(drawn++) / static_cast<double>(count + samples));
        return frames.draw(frame);
    };
    ColorCounts counts;
    Image image;
    for (size_t i = 0; i < samples; ++i)
        countColors(image = draw(i * (count - 1) / std::max<size_t>(samples - 1, 1)), counts);
    // Entry 0 is the see-through one, and the encoder needs one more for pixels that do not change.
    GifPalette palette(counts, 254);
    std::vector<std::uint8_t> table{0, 0, 0};
    for (const glm::ivec3& color : palette.colors())
        table.insert(table.end(), {std::uint8_t(color.r), std::uint8_t(color.g), std::uint8_t(color.b)});

    std::string bytes;
    CGIF_Config config{};
    config.pGlobalPalette = table.data();
    config.numGlobalPaletteEntries = static_cast<std::uint16_t>(table.size() / 3);
    config.attrFlags = CGIF_ATTR_IS_ANIMATED | (frames.transparent ? CGIF_ATTR_HAS_TRANSPARENCY : 0);
    config.width = static_cast<std::uint16_t>(image.width);
    config.height = static_cast<std::uint16_t>(image.height);
    config.numLoops = CGIF_INFINITE_LOOP;
    config.pContext = &bytes;
    config.pWriteFn = [](void* into, const std::uint8_t* data, size_t size) {
        static_cast<std::string*>(into)->append(reinterpret_cast<const char*>(data), size);
        return 0;
    };
    std::unique_ptr<CGIF, int (*)(CGIF*)> gif(cgif_newgif(&config), cgif_close);
    bool encoded = gif != nullptr;
    for (size_t i = 0; i < count && encoded; ++i) {
        image = draw(i);
        std::vector<std::uint8_t> indices(image.pixels.size() / 4);
        for (size_t pixel = 0; pixel < indices.size(); ++pixel) {
            const std::uint8_t* rgba = &image.pixels[4 * pixel];
            indices[pixel] = frames.transparent && rgba[3] < 128 ? 0 : 1 + palette.nearestTo(rgba);
        }
        CGIF_FrameConfig frame{};
        frame.pImageData = indices.data();
        frame.delay = static_cast<std::uint16_t>(frames.centiseconds[i]);
        frame.genFlags = frames.transparent ? 0 : CGIF_FRAME_GEN_USE_TRANSPARENCY | CGIF_FRAME_GEN_USE_DIFF_WINDOW;
        encoded = cgif_addframe(gif.get(), &frame) == CGIF_OK;
    }
    if (!encoded || cgif_close(gif.release()) != CGIF_OK)
        throw InputError("The GIF could not be encoded. Try a smaller --size.");
    frames.onProgress(1);
    return bytes;
}

} // namespace clipspace
