#include "models/image_file.h"

#include "base/text_decoding.h"
#include "scene/scene.h"

#include <fmt/format.h>
#include <stb_image.h>

namespace clipspace {

Image readImage(const Files& files, const Path& path) {
    return decodeImage(files.read(path, kImageFileLimit), textOf(path));
}

Image decodeImage(std::string_view bytes, const std::string& name) {
    const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
    const auto size = static_cast<int>(bytes.size());

    Image image;
    int channelsInFile = 0;
    if (!stbi_info_from_memory(data, size, &image.width, &image.height, &channelsInFile)) {
        const std::string foreign = recognizeForeignFile(bytes);
        throw InputError(fmt::format("{}: It cannot be read as an image. {}", name,
                                     foreign.empty() ? "Save it as PNG or JPEG." : foreign));
    }
    if (image.width > kLargestImageSide || image.height > kLargestImageSide) {
        throw InputError(fmt::format("{}: It is {} × {} pixels. The limit for an image is 16,384 a side.", name,
                                     image.width, image.height));
    }

    const std::unique_ptr<stbi_uc, void (*)(void*)> rgba(
        stbi_load_from_memory(data, size, &image.width, &image.height, &channelsInFile, 4), stbi_image_free);
    if (!rgba || image.width < 1 || image.height < 1) {
        throw InputError(name + ": The image is damaged or cut off. Save it again.");
    }
    const size_t pixelCount = static_cast<size_t>(image.width) * static_cast<size_t>(image.height);
    image.pixels.assign(rgba.get(), rgba.get() + 4 * pixelCount);
    for (size_t alpha = 3; alpha < image.pixels.size(); alpha += 4) {
        if (image.pixels[alpha] < 255) image.seeThrough = true;
    }
    return image;
}

} // namespace clipspace
