#include "exports/png_file.h"

#ifdef CLIPSPACE_HAS_LIBPNG
#include <png.h>
#else
#include <stb_image_write.h>
#endif

namespace clipspace {

#ifdef CLIPSPACE_HAS_LIBPNG // It is several times quicker.

std::string encodePng(const Image& image) {
    png_image png{};
    png.version = PNG_IMAGE_VERSION;
    png.width = static_cast<png_uint_32>(image.width);
    png.height = static_cast<png_uint_32>(image.height);
    png.format = PNG_FORMAT_RGBA;
    png.flags = PNG_IMAGE_FLAG_FAST; // Flat colours compress well even so.
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(png);
    const std::unique_ptr<char[]> bytes(new char[size]); // Not zeroed, so the pages that go unused cost nothing.
    if (!png_image_write_to_memory(&png, bytes.get(), &size, 0, image.pixels.data(), 0, nullptr)) {
        throw std::bad_alloc();
    }
    return {bytes.get(), size};
}

#else

std::string encodePng(const Image& image) {
    std::string bytes;
    const auto add = [](void* target, void* data, int size) {
        static_cast<std::string*>(target)->append(static_cast<const char*>(data), static_cast<size_t>(size));
    };
    if (!stbi_write_png_to_func(add, &bytes, image.width, image.height, 4, image.pixels.data(), 0))
        throw std::bad_alloc();
    return bytes;
}

#endif

} // namespace clipspace
