#include "models/image_file.h"

#include "base/files.h"
#include "base/input_error.h"
#include "base/text_decoding.h"
#include "scene/scene.h"

#include <fmt/core.h>
#include <png.h>
#include <stb_image.h>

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
    png_image png{};
    png.version = PNG_IMAGE_VERSION;
    png.width = static_cast<png_uint_32>(image.width);
    png.height = static_cast<png_uint_32>(image.height);
    png.format = PNG_FORMAT_RGBA;
    png.flags = PNG_IMAGE_FLAG_FAST; // Flat colours compress well even so.
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(png);
    const std::unique_ptr<char[]> bytes(new char[size]); // Not zeroed, so the pages that go unused cost nothing.
    if (!png_image_write_to_memory(&png, bytes.get(), &size, 0, image.pixels.data(), 0, nullptr))
        throw std::bad_alloc();
    return {bytes.get(), size};
}

} // namespace clipspace
