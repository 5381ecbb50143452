#include "io/image_file.h"

#include "base/files.h"
#include "base/input_error.h"
#include "base/text_decoding.h"
#include "scene/scene.h"

#include <fmt/core.h>
#include <stb_image.h>
#include <stb_image_write.h>

namespace clipspace {

Image readImage(const Path& path) {
    const std::string bytes = readFile(path, {1U << 30U, "an image file is 1 GiB"});
    const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
    const auto size = static_cast<int>(bytes.size());
    Image image;
    int channels = 0;
    if (!stbi_info_from_memory(data, size, &image.width, &image.height, &channels)) {
        const std::string foreign = recognizeForeignFile(bytes);
        throw InputError(fmt::format("{}: It cannot be read as an image. {}", textOf(path),
                                     foreign.empty() ? "Save it as PNG or JPEG." : foreign));
    }
    if (image.width > kLargestImageSide || image.height > kLargestImageSide) {
        throw InputError(fmt::format("{}: It is {} × {} pixels. The limit for an image is 16,384 a side.", textOf(path),
                                     image.width, image.height));
    }
    const std::unique_ptr<stbi_uc, void (*)(void*)> pixels(
        stbi_load_from_memory(data, size, &image.width, &image.height, &channels, 4), stbi_image_free);
    if (!pixels || image.width < 1 || image.height < 1)
        throw InputError(textOf(path) + ": The image is damaged or cut off. Save it again.");
    image.pixels.assign(pixels.get(), pixels.get() + size_t{4} * static_cast<size_t>(image.width) *
                                                         static_cast<size_t>(image.height));
    for (size_t alpha = 3; alpha < image.pixels.size(); alpha += 4) image.seeThrough |= image.pixels[alpha] < 255;
    return image;
}

std::string encodePng(const Image& image) {
    std::string bytes;
    const auto append = [](void* to, void* data, int size) {
        static_cast<std::string*>(to)->append(static_cast<const char*>(data), static_cast<size_t>(size));
    };
    if (!stbi_write_png_to_func(append, &bytes, image.width, image.height, 4, image.pixels.data(), 4 * image.width))
        throw std::bad_alloc();
    return bytes;
}

} // namespace clipspace
