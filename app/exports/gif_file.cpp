#include "exports/gif_file.h"

#include "base/input_error.h"
#include "exports/gif_palette.h"

#include <gif_lib.h>

#include <algorithm>
#include <utility>

namespace clipspace {

namespace {

/// Entry 0 of the palette is see-through. In an opaque GIF it stands for a pixel that has not changed.
class GifWriter {
public:
    GifWriter(const Image& first, const std::vector<glm::ivec3>& colors, bool transparent)
        : width_(first.width), height_(first.height), transparent_(transparent) {
        const auto append = [](GifFileType* gif, const GifByteType* data, int size) {
            static_cast<std::string*>(gif->UserData)
                ->append(reinterpret_cast<const char*>(data), static_cast<size_t>(size));
            return size;
        };
        int error = 0;
        gif_.reset(EGifOpen(&bytes_, append, &error));
        require(gif_ != nullptr);
        std::array<GifColorType, 256> table{};
        for (size_t i = 0; i < colors.size(); ++i) {
            table[i + 1] = {GifByteType(colors[i].r), GifByteType(colors[i].g), GifByteType(colors[i].b)};
        }
        const ColorMapObject map{256, 8, false, table.data()};
        EGifSetGifVersion(gif_.get(), true);
        require(EGifPutScreenDesc(gif_.get(), width_, height_, 8, 0, &map) &&
                EGifPutExtensionLeader(gif_.get(), APPLICATION_EXT_FUNC_CODE) &&
                EGifPutExtensionBlock(gif_.get(), 11, "NETSCAPE2.0") &&
                EGifPutExtensionBlock(gif_.get(), 3, "\1\0\0") && // Loop for ever.
                EGifPutExtensionTrailer(gif_.get()));
    }

    void add(std::vector<GifByteType> indices, int centiseconds) {
        shown_.resize(indices.size());
        for (size_t i = 0; i < indices.size() && !transparent_; ++i) {
            if (std::exchange(shown_[i], indices[i]) == indices[i]) indices[i] = 0;
        }
        const GraphicsControlBlock control{transparent_ ? DISPOSE_BACKGROUND : DISPOSE_DO_NOT, false, centiseconds, 0};
        std::array<GifByteType, 4> packed{};
        EGifGCBToExtension(&control, packed.data());
        require(EGifPutExtension(gif_.get(), GRAPHICS_EXT_FUNC_CODE, 4, packed.data()) &&
                EGifPutImageDesc(gif_.get(), 0, 0, width_, height_, false, nullptr) &&
                EGifPutLine(gif_.get(), indices.data(), static_cast<int>(indices.size())));
    }

    std::string finish() {
        gif_.reset();
        return std::move(bytes_);
    }

private:
    static void require(bool succeeded) {
        if (!succeeded) throw InputError("The GIF could not be encoded. Try a smaller --size.");
    }

    int width_, height_;
    bool transparent_;
    std::string bytes_;
    std::vector<GifByteType> shown_;
    std::unique_ptr<GifFileType, void (*)(GifFileType*)> gif_{nullptr,
                                                              [](GifFileType* gif) { EGifCloseFile(gif, nullptr); }};
};

std::vector<GifByteType> paletteIndicesOf(const Image& image, GifPalette& palette, bool transparent) {
    std::vector<GifByteType> indices(image.pixels.size() / 4);
    for (size_t pixel = 0; pixel < indices.size(); ++pixel) {
        const std::uint8_t* rgba = &image.pixels[4 * pixel];
        const bool isClear = transparent && rgba[3] < 128;
        indices[pixel] = isClear ? 0 : 1 + palette.nearestTo(rgba);
    }
    return indices;
}

} // namespace

std::string encodeGif(const GifFrames& frames) {
    // The palette is chosen from a few frames, spread from the first to the last.
    const size_t count = frames.centiseconds.size();
    const size_t samples = std::min<size_t>(count, 12);
    size_t drawn = 0;
    const auto draw = [&](size_t frame) {
        frames.onProgress(static_cast<double>(drawn++) / static_cast<double>(count + samples));
        return frames.draw(frame);
    };

    ColorCounts counts;
    Image sample;
    for (size_t i = 0; i < samples; ++i) {
        sample = draw(i * (count - 1) / std::max<size_t>(samples - 1, 1));
        countColors(sample, counts);
    }
    GifPalette palette(counts, 255);

    GifWriter writer(sample, palette.colors(), frames.transparent);
    for (size_t i = 0; i < count; ++i) {
        writer.add(paletteIndicesOf(draw(i), palette, frames.transparent), frames.centiseconds[i]);
    }
    frames.onProgress(1);
    return writer.finish();
}

} // namespace clipspace
